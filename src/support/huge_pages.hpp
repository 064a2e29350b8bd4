// A large forest is read all over, and with small pages a quarter of the time goes to translating addresses.
#pragma once

#include <cstddef>
#include <vector>

namespace tulipa {

/// Asks for huge pages under memory that has not been written yet, if it is large and the system has them.
void advise_huge_pages(void* memory, std::size_t bytes);

/// An empty vector with room for so many.
template <class T>
std::vector<T> with_room_for(std::size_t size) {
  std::vector<T> array;
  array.reserve(size);
  advise_huge_pages(array.data(), size * sizeof(T));
  return array;
}

}  // namespace tulipa
