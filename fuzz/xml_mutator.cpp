// A change to single bytes nearly always makes XML ill-formed, and then it tests only Xerces. So half of the
// changes to XML move whole elements and attribute values, which reach our readers.
#include <cstdint>
#include <random>
#include <string>
#include <string_view>
#include <vector>

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

namespace {

using Parts = std::vector<std::string_view>;

Parts elements_of(std::string_view text) {
  Parts elements;
  std::vector<std::size_t> open;
  for (auto at = text.find('<'), end = text.find('>', at); end != text.npos;
       at = text.find('<', end), end = text.find('>', at)) {
    if (text[at + 1] == '?' || text[at + 1] == '!') continue;
    if (text[at + 1] != '/') open.push_back(at);
    if (open.empty() || (text[at + 1] != '/' && text[end - 1] != '/')) continue;
    elements.push_back(text.substr(open.back(), end + 1 - open.back()));
    open.pop_back();
  }
  return elements;
}

Parts values_of(std::string_view text) {
  Parts values;
  for (auto at = text.find("=\""); at != text.npos; at = text.find("=\"", at + 1)) {
    values.push_back(text.substr(at + 2, text.find('"', at + 2) - at - 2));
  }
  return values;
}

}  // namespace

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t most,
                                               unsigned seed) {
  std::minstd_rand random{seed};
  const std::string_view text{reinterpret_cast<const char*>(data), size};
  if (!text.starts_with('<') || random() % 2 == 0) return LLVMFuzzerMutate(data, size, most);
  const Parts parts = random() % 2 == 0 ? elements_of(text) : values_of(text);
  if (parts.empty()) return LLVMFuzzerMutate(data, size, most);

  // A part is dropped, or replaced by another, or gets another beside it.
  const std::string_view place = parts[random() % parts.size()];
  const std::string_view other = random() % 4 == 0 ? std::string_view{} : parts[random() % parts.size()];
  std::string changed{text};
  changed.replace(place.data() - text.data(), random() % 3 == 0 ? 0 : place.size(), other);
  return changed.copy(reinterpret_cast<char*>(data), most);
}
