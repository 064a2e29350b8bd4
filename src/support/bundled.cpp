#include "support/bundled.hpp"

#include <filesystem>

namespace tulipa {

std::optional<std::string> bundled_folder(std::string_view name) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  for (fs::path place = fs::read_symlink("/proc/self/exe", ignored); place.has_relative_path();) {
    place = place.parent_path();
    const fs::path folder = place / "share/tulipa" / name;
    if (fs::is_directory(folder, ignored)) return fs::canonical(folder, ignored).string();
  }
  const fs::path installed = fs::path{TULIPA_INSTALLED_DATA} / name;
  if (fs::is_directory(installed, ignored)) return installed.string();
  return std::nullopt;
}

}  // namespace tulipa
