// The one exception that the library throws for bad input.
#pragma once

#include <stdexcept>

namespace tulipa {

/// A bad file or a bad option. `what()` names the cause, after `file:line:column: ` where there is a place.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace tulipa
