#pragma once

#include "check/program/source/ways.hpp"

// What the text of a program says of the inputs that it is for.
namespace fftrace::program {

/// The largest named constant that could be a length, such as the 8 of `#define N 8`; or 0. With a
/// `user`, only the constants that this function uses count.
std::size_t size_named_in(const CodeFile& source, const Function* user = nullptr);

/// Whether it has any means to learn how long its input is.
bool knows_its_length(const CodeFile& source, const Function& function, const Calling& calling);

/// By its name, or by a comment such as "x is a real signal".
bool says_input_is_real(const CodeFile& source, const Function& function);

}  // namespace fftrace::program
