// The tags that each token may have, from the tagger or from the input.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "select/selection.hpp"
#include "select/tagger/tagger.hpp"

namespace tulipa {

/// By token. A token with no tag may be anything.
using TokenTags = std::vector<std::vector<std::string>>;

/// The tags of the best `sequences`, of those that are not far less likely than the first.
TokenTags tag_tokens(const Tagger& tagger, std::span<const Token> tokens, std::size_t sequences,
                     Budget& budget);

/// `word/TAG word/TAG|TAG word`.
struct TaggedText {
  std::vector<std::string> words;
  /// By word.
  TokenTags tags;

  static TaggedText read(std::string_view line);
  std::string write() const;
};

/// The words as running text: with spaces, but `ca n't` is `can't`.
std::string running_text(std::span<const std::string> words);

/// The words that a token overlaps, [begin, end).
struct WordRange {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
};

/// By token, for tokens that were made from a text with these words, however it was spaced.
std::vector<WordRange> align(std::span<const Token> tokens, std::span<const std::string> words);

/// A token gets the tags of the word that it starts.
TokenTags tags_of_tokens(const TaggedText& text, std::span<const Token> tokens);

}  // namespace tulipa
