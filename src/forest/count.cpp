#include "forest/count.hpp"

#include <gmpxx.h>

#include "forest/inside.hpp"

namespace tulipa {

std::string count(const Forest& forest, Budget& budget) {
  if (forest.empty()) return "0";
  if (forest.cyclic()) return "inf";
  // Most counts fit a word, and then no node needs memory of its own.
  bool overflow = false;
  const auto small =
      inside<std::uint64_t>(forest, 0, 1, budget, [&](auto& sum, NodeId, const Edge&, auto a, auto b) {
        overflow = overflow || __builtin_mul_overflow(a, b, &a) || __builtin_add_overflow(sum, a, &sum);
      });
  if (!overflow) return std::to_string(small[forest.root]);

  std::size_t limbs = 0;
  const auto add = [&](mpz_class& sum, NodeId, const Edge&, const mpz_class& a, const mpz_class& b) {
    // A copying RCG can square its count with each token.
    const std::size_t needed = mpz_size(a.get_mpz_t()) + mpz_size(b.get_mpz_t());
    if (sum == 0) budget.check((limbs += needed) * sizeof(mp_limb_t));
    mpz_addmul(sum.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
  };
  return inside<mpz_class>(forest, 0, 1, budget, add)[forest.root].get_str();
}

}  // namespace tulipa
