// The grammars and schemata that come with tulipa, wherever it was built or installed.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace tulipa {

/// The path of `xmg-grammars` or `schemata`: in the `share/tulipa` nearest above the running program, else in
/// the one that the build was configured to install.
std::optional<std::string> bundled_folder(std::string_view name);

}  // namespace tulipa
