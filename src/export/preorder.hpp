#pragma once

#include "support/preorder.hpp"
