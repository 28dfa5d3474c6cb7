#pragma once

#include "core/base/names.hpp"
#include "mark/feedback/submission.hpp"

// The words that every report shares.
namespace fftrace {

/// "8 / 10"
Phrase out_of(double score, double most);

/// Each remark once: bare if every question makes it, and otherwise after the questions that do.
std::vector<std::string> by_question(const std::vector<std::vector<std::string>>& remarks);

/// What to tell a student about one field, as sentences.
std::vector<Phrase> remarks_on(const FieldMark& field);

/// The leading mistake of each field, without repeats.
enum class Causes { likeliest, only_sure };
std::vector<MistakeId> mistakes_made(const Marks& marks, Causes causes);
std::vector<MistakeId> mistakes_made(const Submission& submission, Causes causes);

/// "rubric 1" for the line at index 0.
std::string rubric_label(std::size_t line);

/// "penalty of 2: a day late"
std::string penalty_text(const Submission& submission);

/// The mistakes made, each as `named`, and whatever a person should look into.
std::string remarks_for_grader(const Submission& submission,
                               std::string_view (*named)(MistakeId) = name_of<MistakeId>);

}  // namespace fftrace
