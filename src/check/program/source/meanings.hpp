#pragma once

#include "check/program/source/ways.hpp"

// What a parameter stands for, by its name and its type.
namespace fftrace::program {

/// An argument for each parameter.
using ArgumentList = std::vector<Argument>;

struct Meanings {
  std::vector<ArgumentList> readings;  ///< The likeliest first; none if it cannot be called.
  bool is_guess = false;
};

Meanings meanings_of(const Function& function, const Calling& calling);

/// Whether the name, in any case, holds one of the pieces, which spaces part.
bool has_in_name(const std::string& name, std::string_view pieces);
bool names_inverse(const std::string& function);
Sense sense_of_flag(const std::string& name);

/// Whether these two are named as the real and the imaginary parts of one thing.
bool name_parts(const std::string& first, const std::string& second);

}  // namespace fftrace::program
