// The flags that only TuLiPA's scripts use. docs/tulipa-flags.md says where they differ.
#include <fmt/core.h>

#include "cli/parse_run.hpp"

namespace tulipa {
namespace {

void ignore(const std::string& /*value*/) {}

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
      .add("-tag2rcg,-cyktag,-full,-earley,-q2,-tag,-global",
           "accepted: they choose an algorithm, not a result", ignore);
  add_refusals(flags);
}

}  // namespace tulipa
