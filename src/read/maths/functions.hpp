#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "read/maths/quantity.hpp"

namespace fftrace {

/// An operator or a function of single numbers, such as "+", "cos" or "delta". None if there is no
/// such one for so many arguments.
std::optional<Quantity> apply_function(std::string_view name, std::span<const Quantity> arguments,
                                       Calculator& calculator);

}  // namespace fftrace
