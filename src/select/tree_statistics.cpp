#include "select/tree_statistics.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <tuple>

#include "support/table_file.hpp"

namespace tulipa {
namespace {

constexpr TableFormat kFormat{"tulipa-trees", 1, "a file of tree statistics, as `tulipa train` writes it"};
/// Written for the category of a tuple that has no anchor node.
constexpr std::string_view kNoCategory = "_";

Symbol category_of(const AnchoredTuple& anchored) {
  const auto first = std::ranges::find_if(anchored.words, &Word::anchor);
  return first == anchored.words.end() ? Symbol::none : first->category;
}

}  // namespace

TreeStatistics::TreeStatistics(std::span<const TreeCount> counts) {
  for (const TreeCount& count : counts) add(count);
}

TreeStatistics TreeStatistics::read(const std::string& path, const Symbols& symbols) {
  TreeStatistics statistics;
  for (TableFile file{path, kFormat}; file.next_before_end();) {
    if (file.size() != 4 || file[0] != "tree")
      file.fail(0, "expected `tree CATEGORY NAME COUNT`, with tabs between");
    if (file.number(3) < 0) file.fail(3, "a count cannot be negative");
    if (const auto category = file[1] == kNoCategory ? Symbol::none : symbols.find(file[1])) {
      statistics.add({*category, symbols.find(file[2]).value_or(Symbol::none), file.number(3)});
    }
  }
  return statistics;
}

void TreeStatistics::add(const TreeCount& count) {
  counts_[{count.category, count.tuple}] += count.count;
  totals_[count.category] += count.count;
}

void TreeStatistics::add(const AnchoredTuple& anchored, double count) {
  add({category_of(anchored), anchored.tuple->name, count});
}

void TreeStatistics::add(const TreeStatistics& other) {
  for (const auto& [key, count] : other.counts_) add({key.first, key.second, count});
}

std::string TreeStatistics::write(const Symbols& symbols) const {
  std::vector<std::tuple<std::string_view, double, std::string_view>> rows;
  rows.reserve(counts_.size());
  for (const auto& [key, count] : counts_) {
    rows.emplace_back(key.first == Symbol::none ? kNoCategory : symbols[key.first], -count,
                      symbols[key.second]);
  }
  std::ranges::sort(rows);
  std::string text = kFormat.header();
  for (const auto& [category, count, tuple] : rows) {
    text += fmt::format("tree\t{}\t{}\t{:.12g}\n", category, tuple, -count);
  }
  return text + "end\n";
}

double TreeStatistics::count(const AnchoredTuple& anchored) const {
  const auto found = counts_.find({category_of(anchored), anchored.tuple->name});
  return found == counts_.end() ? 0 : found->second;
}

double TreeStatistics::cost(const AnchoredTuple& anchored) const {
  // Counts may be fractions of one sentence or hundreds of thousands, so the smoothing is a share.
  constexpr double kLeastShare = 1e-4;
  const auto total = totals_.find(category_of(anchored));
  if (total == totals_.end() || total->second <= 0) return 0;
  return -std::log((count(anchored) / total->second + kLeastShare) / (1 + kLeastShare));
}

std::vector<bool> TreeStatistics::most_frequent(const Selection& selection, std::size_t most) const {
  using Choice = std::pair<double, std::string_view>;
  const auto choice_of = [&](const AnchoredTuple& anchored) {
    return Choice{-count(anchored), selection.grammar->symbols[anchored.tuple->name]};
  };
  std::map<std::pair<std::uint32_t, Symbol>, std::vector<Choice>> choices;
  for (const AnchoredTuple& anchored : selection.tuples) {
    choices[{anchored.token, category_of(anchored)}].push_back(choice_of(anchored));
  }
  for (auto& [word, own] : choices) {
    std::ranges::sort(own);
    own.erase(std::unique(own.begin(), own.end()), own.end());
    if (own.front().first < 0 && own.size() > most) own.resize(most);
  }
  std::vector<bool> kept;
  kept.reserve(selection.tuples.size());
  for (const AnchoredTuple& anchored : selection.tuples) {
    kept.push_back(
        anchored.variants.front().entry == nullptr ||
        std::ranges::binary_search(choices[{anchored.token, category_of(anchored)}], choice_of(anchored)));
  }
  return kept;
}

}  // namespace tulipa
