// For tests of what a user is told.
#pragma once

#include <string>

#include "tulipa/error.hpp"

namespace tulipa::test {

/// The message of the Error that `action` throws.
template <class Action>
std::string error_of(Action action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace tulipa::test
