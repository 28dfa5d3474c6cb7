#pragma once

#include "mark/scoring/judging.hpp"

namespace fftrace {

/// One wrong idea, however many fields it shows in.
struct Misconception {
  Finding finding;
  std::vector<std::size_t> fields;  ///< Places among the judged fields.
};

/// Settles each field's likeliest cause in the light of the whole sheet. A field that only repeats
/// an earlier one's mistake becomes `follow_through`.
std::vector<Misconception> settle_causes(std::vector<Judged>& fields);

}  // namespace fftrace
