#pragma once

#include <functional>
#include "check/answer/check.hpp"

namespace fftrace {

/// An answer before it is read.
struct WrittenAnswer {
  std::string text;  ///< Empty if it is no text, as a spreadsheet is not.
  std::function<Operand(const Context&)> read = {};  ///< For a file or a table. It may refuse.
};

/// Judges the answer in whichever layout fits it best, and at whichever length the plan allows. Any
/// reading but the plain one is named in the answer's notes. If none fits, the plain one's error
/// stands.
Check check_written(const Plan& plan, const WrittenAnswer& written,
                    std::optional<double> tolerance = std::nullopt);

}  // namespace fftrace
