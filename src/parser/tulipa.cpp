// The public classes, over the analysis.
#include "tulipa/tulipa.hpp"

#include "forest/derived_tree.hpp"
#include "parser/analysis.hpp"
#include "semantics/flat.hpp"

namespace tulipa {

struct ParseData {
  std::shared_ptr<const Analysis> analysis;
  Derivation derivation;
};

std::string Parse::derivation() const {
  return bracket(data_->analysis->selection, data_->derivation);
}

std::string Parse::derived_tree() const {
  const Selection& selection = data_->analysis->selection;
  return bracket(selection, derive(selection, data_->derivation));
}

std::vector<std::string> Parse::semantics() const {
  const Selection& selection = data_->analysis->selection;
  return literal_texts(selection, data_->derivation, derive(selection, data_->derivation));
}

std::vector<std::string> Result::tokens() const {
  std::vector<std::string> tokens;
  for (const Token& token : analysis_->selection.tokens) tokens.push_back(token.text);
  return tokens;
}

std::vector<std::string> Result::unknown_words() const {
  std::vector<std::string> words;
  for (const std::uint32_t token : analysis_->selection.unknown)
    words.push_back(analysis_->selection.tokens[token].text);
  return words;
}

bool Result::accepted() const {
  return analysis_->accepted();
}

std::string Result::count() const {
  return analysis_->count;
}

std::optional<std::string> Result::limit() const {
  return analysis_->limit;
}

std::vector<Parse> Result::parses(std::size_t most) const {
  std::vector<Parse> parses;
  Derivations derivations(*analysis_);
  while (parses.size() < most) {
    auto derivation = derivations.next();
    if (!derivation) break;
    parses.emplace_back(std::make_shared<ParseData>(ParseData{analysis_, std::move(*derivation)}));
  }
  return parses;
}

struct Parser::Impl : Analyser {
  using Analyser::Analyser;
};

Parser::Parser(Grammar grammar, Options options)
    : impl_(std::make_shared<Impl>(std::move(grammar), std::move(options))) {}

Result Parser::parse(std::string_view sentence) const {
  return Result{std::make_shared<Analysis>(impl_->analyse(sentence))};
}

}  // namespace tulipa
