#pragma once

#include "check/program/source/ways.hpp"

// Which of a file's functions is the one to test.
namespace fftrace::program {

/// How well a function says that it is the one: by its parameters alone, by a flag that would make
/// it the inverse, or by its name. The best comes last.
enum class Claim { none, shape, by_flag, loose, close, exact };

Claim best_claim_in(const CodeFile& source, const Calling& calling);

/// Refuses, with what it found, unless there is just one.
const Function& function_to_test(const CodeFile& source, const Calling& calling);

/// Of an inverse such as `ifft`, the `fft` that is called just as it is; or null.
const Function* forward_of(const CodeFile& source, const Function& inverse);

/// A library's transform that the function calls, such as "fft"; or "".
std::string library_called(const CodeFile& source, const Function& function);

}  // namespace fftrace::program
