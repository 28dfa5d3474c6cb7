#pragma once

#include "core/base/names.hpp"
#include "mark/feedback/submission.hpp"

// The words that every report shares.
namespace fftrace {

/// "8 / 10"
Phrase out_of(double score, double most);

/// What to tell a student about one field, as sentences.
std::vector<Phrase> remarks_on(const FieldMark& field);

/// The leading mistake of each field, without repeats.
enum class Causes { likeliest, only_sure };
std::vector<MistakeId> mistakes_made(const Marks& marks, Causes causes);
std::vector<MistakeId> mistakes_made(const Submission& submission, Causes causes);

/// The mistakes made, each as `named`, and whatever a person should look into.
std::string remarks_for_grader(const Submission& submission,
                               std::string_view (*named)(MistakeId) = name_of<MistakeId>);

}  // namespace fftrace
