#pragma once

#include "check/program/verdict/examination.hpp"
#include "core/base/json.hpp"
#include "show/explain/explanation.hpp"

// An examination, in words and as JSON.
namespace fftrace::program {

/// With the right working for the smallest failing input.
Explanation explain_examination(const Examination& examination);
Json examination_json(const Examination& examination);

/// "the input (0, 1, 0, 0)", or "the factors (1, 0) and (0, 1)".
Phrase input_words(const Examination& examination);
/// All that it computes, as one paragraph.
Phrase computes_words(const Examination& examination);

}  // namespace fftrace::program
