#pragma once

#include "check/program/verdict/survey.hpp"
#include "core/base/json.hpp"
#include "show/explain/explanation.hpp"

// An examination, in words and as JSON.
namespace fftrace::program {

/// With the right working for the smallest failing input.
Explanation explain_examination(const Examination& examination, bool with_steps = false);
Json examination_json(const Examination& examination);

/// The examination that decides, below a list of the file's transforms if it has several.
Explanation explain_survey(const Survey& survey, bool with_steps = false);
Json survey_json(const Survey& survey);

/// "the input (0, 1, 0, 0)", or "the factors (1, 0) and (0, 1)".
Phrase input_words(const Examination& examination);
/// Where its own steps go wrong; empty if that is not known.
Phrase fault_words(const Examination& examination);
/// All that it computes, as one paragraph.
Phrase computes_words(const Examination& examination);

}  // namespace fftrace::program
