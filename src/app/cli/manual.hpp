#pragma once

#include <string>
#include <vector>

#include "app/cli/command.hpp"

// Made from the same table as --help, so that they cannot fall behind it.
namespace fftrace {

std::string man_page(const std::vector<Command>& commands);

/// For bash, and for zsh through its bashcompinit.
std::string completion_script(const std::vector<Command>& commands);

}  // namespace fftrace
