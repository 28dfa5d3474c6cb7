#pragma once

#include <map>
#include <string>

#include "core/number/plain_text.hpp"
#include "mark/exercise/homework.hpp"
#include "show/explain/explanation.hpp"
#include "show/explain/writer.hpp"

// An assignment in words: its task, its answers and its working.
namespace fftrace {

/// What stands after the "=" of each label; "name" is the student's.
using Answers = std::map<std::string, std::string>;

/// The task in words, with what is given.
Explanation task_in_words(const Assignment& assignment);
/// The same, with a table of what is asked.
Explanation overview_of(const Assignment& assignment);

/// A field's right value, set as a formula.
Phrase field_value(const Writer& write, const Field& field);

/// One value, as someone would type it.
std::string as_typed(const Value& value, const Writer& write);

/// The right answers, as someone would type them.
Answers key_of(const Assignment& assignment);
std::string key_of(const Field& field, const Writer& write);

/// The model answer, and what each line of the rubric is worth.
std::vector<Block> answer_and_rubric(const WrittenPart& written);

/// The task, all of its working, and the answers.
Explanation solution_of(const Assignment& assignment);

/// "the whole transform (4 points)"
Phrase prompt_for(const Field& field);
Phrase prompt_for(const WrittenPart& written);

/// "Question 2: Two dice"
std::string question_name(const Homework& homework, std::size_t index);
/// The same with its points.
Phrase question_heading(const AssignedHomework& assigned, std::size_t index);
/// What stands above the first question.
Explanation top_of(const AssignedHomework& assigned);
/// What `describe` says of each question, under its heading.
Explanation for_each_question(const AssignedHomework& assigned,
                              Explanation (*describe)(const Assignment&));

/// "2 points", "0.5 points".
std::string points_text(double points);

}  // namespace fftrace
