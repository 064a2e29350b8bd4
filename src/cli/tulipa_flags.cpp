// The flags that only TuLiPA's scripts use. docs/tulipa-flags.md says where they differ.
#include <fmt/core.h>

#include <memory>

#include "cli/parse_run.hpp"
#include "select/tokenizer.hpp"
#include "select/transducer.hpp"

namespace tulipa {
namespace {

using Split = std::function<std::vector<std::string>(std::string_view sentence)>;

void ignore(const std::string& /*value*/) {}

/// TuLiPA's `whitespace` drops these marks where they stand alone, even if the lexicon has them.
std::vector<std::string> words_but_punctuation(std::string_view sentence) {
  std::vector<std::string> words;
  for (const std::string_view word : split_at_spaces(sentence)) {
    if (word.size() > 1 || word.find_first_of(",.!?;") != 0) words.emplace_back(word);
  }
  return words;
}

/// The parser gets the tokens with spaces between them, and the output has the sentence as it came.
void split_before_parsing(ParseRun& run, Split split) {
  run.analyse = [split = std::move(split), analyse = run.analyse](std::string_view sentence,
                                                                  const std::atomic<bool>* cancelled) {
    std::string spaced;
    for (const std::string& token : split(sentence)) spaced.append(token) += ' ';
    Analysis analysis = analyse(spaced, cancelled);
    analysis.sentence = sentence;
    return analysis;
  };
}

void add_tokenizers(FlagTable& flags, ParseRun& run) {
  const auto split = std::make_shared<Split>();
  flags.add("-builtinTokenizer NAME",
            "german: --tokenizer standard; pre: --tokenizer whitespace; whitespace: the same, less , . ! ? ;",
            [&run, split](const std::string& name) {
              const std::size_t choice = read_choice(lower_case(name), {"german", "pre", "whitespace"});
              // As in TuLiPA, a file wins.
              if (run.options.tokenizer == Tokenizer::whitespace && *split) return;
              run.options.tokenizer = choice == 0 ? Tokenizer::standard : Tokenizer::whitespace;
              if (choice == 2) *split = words_but_punctuation;
            });
  flags.add("-fileTokenizer FILE", "split sentences with this finite-state transducer",
            [&run, split](const std::string& path) {
              run.options.tokenizer = Tokenizer::whitespace;
              *split = [transducer = Transducer(read_text(path), path)](std::string_view sentence) {
                return transducer.tokenize(sentence);
              };
            });
  run.after_loading.emplace_back([&run, split] {
    if (*split) split_before_parsing(run, *split);
  });
}

void add_refusals(FlagTable& flags) {
  for (const char* name : {"-rrg", "-rrgbrin", "-edgemismatch", "-brack2XML", "-omitPrint"}) {
    flags.add(name, "", [](const std::string&) {
      throw Error("this is for Role and Reference Grammar, which tulipa does not parse; use TuLiPA-frames");
    });
  }
}

}  // namespace

void add_tulipa_flags(FlagTable& flags, ParseRun& run) {
  flags.group("TuLiPA's flags")
      .add("-x", "--format xml", [&](const std::string&) { run.format = &find_format("xml"); })
      .add("-xg", "--format xmg", [&](const std::string&) { run.format = &find_format("xmg"); })
      .toggle("-v", "--stats", run.stats)
      .text("-t PROGRAM", "keep only the readings that this tagger gives, as lines WORD CATEGORY LEMMA",
            run.options.tagger_program)
      .add("-n", "list no scope readings",
           [&](const std::string&) {
             run.after_loading.emplace_back([&] { run.export_options.max_readings = 0; });
           })
      .add("-z N", "accepted: the conversion needs no bound on its depth, so no parse is lost",
           [](const std::string& depth) { read_count(depth == "-1" ? "0" : depth); })
      .add("-tag2rcg,-cyktag,-full,-earley,-q2,-tag,-global",
           "accepted: they choose an algorithm, not a result", ignore);
  add_tokenizers(flags, run);
  add_refusals(flags);
}

}  // namespace tulipa
