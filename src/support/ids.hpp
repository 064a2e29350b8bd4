// Things are numbered and kept in flat arrays. This is what all such code shares.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace tulipa {

/// The id of nothing.
inline constexpr std::uint32_t kNone = UINT32_MAX;

template <class T>
std::size_t bytes_of(const std::vector<T>& array) {
  return array.capacity() * sizeof(T);
}

}  // namespace tulipa
