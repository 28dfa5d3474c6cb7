#pragma once

#include "check/program/source/ways.hpp"

// Which of a file's functions are worth running. Only running one shows what it is.
namespace fftrace::program {

/// How well a function says that it is wanted: by its parameters alone, by a flag that would make
/// it the inverse, by its name, or by being the one that the user named. The best comes last.
enum class Claim { none, shape, by_flag, loose, close, exact, named };

struct Candidate {
  const CodeFile* source;
  const Function* function;
  Claim claim;
  Goal goal;  ///< Beside a forward transform, an inverse is tested as one.

  /// Whether the other is a helper of this one.
  [[nodiscard]] bool calls(const Candidate& other) const;
};

Claim best_claim_in(const CodeFile& source, const Calling& calling);

/// The best claims first. Refuses, with what it found, if there is none.
std::vector<Candidate> candidates_in(const std::vector<CodeFile>& sources, const Calling& calling);

/// Of an inverse such as `ifft`, the `fft` that is called just as it is; or null.
const Function* forward_of(const CodeFile& source, const Function& inverse);

}  // namespace fftrace::program
