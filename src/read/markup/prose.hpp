#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/number/phrase.hpp"

// A teacher's words, with LaTeX between dollar signs. docs/written.md lists the subset.
namespace fftrace {

/// A formula that is not wholly in the subset stays as it was typed. "\$" is a dollar sign.
Phrase read_prose(std::string_view text);

/// The formulas that stay so, with their dollar signs.
std::vector<std::string> formulas_left_as_text(std::string_view text);

/// Plain text as prose that reads the same.
std::string as_prose(std::string_view plain);

}  // namespace fftrace
