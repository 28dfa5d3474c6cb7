#pragma once

#include "mark/scoring/judging.hpp"

namespace fftrace {

/// One wrong idea, however many fields it shows in.
struct Misconception {
  Finding finding;
  std::vector<std::size_t> fields;  ///< Places in `Judgement::fields`.
  bool is_kept_to = true;           ///< No other field shows that the student knows better.
};

/// Settles each field's likeliest cause in the light of the whole sheet. A field that only repeats
/// an earlier one's mistake becomes `follow_through`.
std::vector<Misconception> settle_causes(const Scheme& path, Judgement& judgement);

}  // namespace fftrace
