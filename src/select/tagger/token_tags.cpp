#include "select/tagger/token_tags.hpp"

#include <algorithm>

#include "support/unicode.hpp"

namespace tulipa {
namespace {

/// A sequence counts only if the best is at most e^kBeam times as likely.
constexpr double kBeam = 5;
constexpr std::string_view kNot = "n't";

bool is_not(std::string_view word) {
  return lower_case(plain_quotes(word)) == kNot;
}

void add_tag(std::vector<std::string>& tags, std::string_view tag) {
  if (!tag.empty() && std::ranges::find(tags, tag) == tags.end()) tags.emplace_back(tag);
}

}  // namespace

TokenTags tag_tokens(const Tagger& tagger, std::span<const Token> tokens, std::size_t sequences,
                     Budget& budget) {
  std::vector<std::string> words;
  std::vector<std::size_t> word_of_token;
  for (const Token& token : tokens) {
    word_of_token.push_back(words.size());
    // A lexicon may list `couldn't`, but treebanks split it.
    const std::string word = plain_quotes(token.text);
    const bool split = word.size() > kNot.size() && word.ends_with(kNot) && !tagger.knows(word);
    words.push_back(split ? word.substr(0, word.size() - kNot.size()) : word);
    if (split) words.emplace_back(kNot);
  }
  TokenTags tags(tokens.size());
  const std::vector<Tagging> taggings = tagger.best(words, sequences, budget);
  for (const Tagging& tagging : taggings) {
    if (tagging.cost > taggings.front().cost + kBeam) break;
    for (std::size_t token = 0; token < tokens.size(); ++token) {
      add_tag(tags[token], tagging.tags[word_of_token[token]]);
    }
  }
  return tags;
}

TaggedText TaggedText::read(std::string_view line) {
  TaggedText text;
  const std::string normal = normalise(line);
  for (std::string_view rest = trim(normal); !rest.empty(); rest = trim(rest)) {
    const std::string_view chunk = rest.substr(0, rest.find_first_of(" \t\r\n"));
    rest.remove_prefix(chunk.size());
    const std::size_t slash = chunk.rfind('/');
    const bool tagged = slash != std::string_view::npos && slash > 0;
    text.words.emplace_back(tagged ? chunk.substr(0, slash) : chunk);
    std::vector<std::string>& tags = text.tags.emplace_back();
    for (std::size_t begin = slash + 1; tagged && begin < chunk.size();) {
      const std::string_view tag = chunk.substr(begin, chunk.find('|', begin) - begin);
      add_tag(tags, tag);
      begin += tag.size() + 1;
    }
  }
  return text;
}

std::string TaggedText::write() const {
  std::string line;
  for (std::size_t at = 0; at < words.size(); ++at) {
    std::string word = words[at];
    std::ranges::replace(word, ' ', '_');
    line += (at == 0 ? "" : " ") + word;
    for (const std::string& tag : tags[at]) line += (&tag == tags[at].data() ? '/' : '|') + tag;
    if (tags[at].empty() && word.find('/', 1) != std::string::npos) line += '/';
  }
  return line;
}

std::string running_text(std::span<const std::string> words) {
  std::string text;
  for (const std::string& word : words) text += (text.empty() || is_not(word) ? "" : " ") + word;
  return text;
}

std::vector<WordRange> align(std::span<const Token> tokens, std::span<const std::string> words) {
  std::string letters;
  std::vector<std::uint32_t> word_of_letter;
  for (std::uint32_t word = 0; word < words.size(); ++word) {
    for (const char letter : words[word]) {
      if (letter != ' ') letters += letter;
    }
    word_of_letter.resize(letters.size(), word);
  }
  std::vector<WordRange> ranges;
  std::size_t done = 0;
  for (const Token& token : tokens) {
    const std::size_t begin = token.text.empty() ? std::string::npos : letters.find(token.text, done);
    if (begin == std::string::npos) {
      const std::uint32_t end = ranges.empty() ? 0 : ranges.back().end;
      ranges.push_back({end, end});
      continue;
    }
    done = begin + token.text.size();
    ranges.push_back({word_of_letter[begin], word_of_letter[done - 1] + 1});
  }
  return ranges;
}

TokenTags tags_of_tokens(const TaggedText& text, std::span<const Token> tokens) {
  TokenTags tags;
  std::uint32_t done = 0;
  for (const WordRange& range : align(tokens, text.words)) {
    tags.push_back(range.begin >= done && range.begin < range.end ? text.tags[range.begin]
                                                                  : TokenTags::value_type{});
    done = range.end;
  }
  return tags;
}

}  // namespace tulipa
