#pragma once

#include <string>
#include <string_view>

namespace fftrace {

/// Takes a command's argument off the front of `text`: what a {group} holds, or else one token.
std::string_view take_latex_argument(std::string_view& text);
/// The same for an [optional] one; empty if there is none.
std::string_view take_latex_option(std::string_view& text);
/// Takes the name that follows a backslash: its letters, or else one character.
std::string_view take_latex_name(std::string_view& text);

/// The source without its comments, and with what \newcommand and \def define written out.
std::string with_macros_expanded(std::string_view source);

}  // namespace fftrace
