#pragma once

#include <span>
#include <string>

#include "app/cli/command.hpp"

namespace fftrace {

/// Sorts the words after a command's name into operands and options.
Arguments parse_arguments(const Command& command, std::span<const std::string> words);

/// A command's usage, examples and options.
std::string help_for(const Command& command);

/// The commands, with a few examples to start from.
std::string overview(const std::vector<Command>& commands);

}  // namespace fftrace
