#pragma once

#include "core/base/error.hpp"
#include "read/maths/operand.hpp"
#include "read/text/tokens.hpp"

namespace fftrace {

/// For a text that is neither MATLAB nor Python.
class NoProgram : public Error {
 public:
  explicit NoProgram(const Error& error) : Error(error) {}
};

/// The vector that lines of MATLAB or Python give to fft, or else the last that they make. If they
/// fit both languages and the two differ, a note says which was taken.
Operand read_program(std::string_view text, const Context& context);

// These go by the text's tokens as a book's.

/// Whether it has something that only a program has, such as a range, "np." or a variable.
bool looks_like_code(Tokens words, std::string_view text);
/// Whether it is NumPy's, with an operator that means something else in a list of numbers.
bool has_python_operator(Tokens words, std::string_view text);
/// Adds a note to "[1, 0]*2", which Python would repeat.
Operand with_note_on_python(Operand list, Tokens words);

}  // namespace fftrace
