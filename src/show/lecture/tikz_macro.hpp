#pragma once

#include <string>
#include <vector>

#include "show/figure/scene.hpp"

// TikZ that is short enough to read: shapes of one kind and colour share a command.
namespace fftrace {

/// The definitions that those macros need.
std::string tikz_shorthands();

/// Defines \NAME. With more frames than one, \NAME{2} draws the second, and what they share is
/// written once. There may be up to nine, all of one size.
std::string tikz_macro(const std::string& name, const std::vector<const Scene*>& frames);

}  // namespace fftrace
