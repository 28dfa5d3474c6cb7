#pragma once

#include <map>
#include <string>

#include "core/number/plain_text.hpp"
#include "mark/exercise/assignment.hpp"
#include "show/explain/explanation.hpp"
#include "show/explain/writer.hpp"

// What is handed out for an assignment.
namespace fftrace {

/// Every worksheet says this in a comment, followed by its version.
constexpr std::string_view worksheet_mark = "fftrace worksheet, version ";
constexpr std::size_t worksheet_version = 1;

/// What stands after the "=" of each label; "name" is the student's.
using Answers = std::map<std::string, std::string>;

/// The task in words, with what is given.
Explanation statement_of(const Assignment& assignment);
/// The same, with a table of what is asked.
Explanation overview_of(const Assignment& assignment);

/// A field's right value, set as a formula.
Phrase field_value(const Writer& write, const Field& field);

/// The right answers, as someone would type them.
Answers key_of(const Assignment& assignment);

/// The sheet to fill in and hand back: `label = value` lines under the task in "#" comments.
std::string worksheet_text(const Assignment& assignment, const Answers& answers,
                           Charset charset = Charset::unicode);
std::string worksheet_markdown(const Assignment& assignment, const Answers& answers);

/// For paper: with lines to write on, or with the answers.
Explanation printed_worksheet(const Assignment& assignment, bool with_answers);

/// The task, all of its working, and the answers.
Explanation solution_of(const Assignment& assignment);

/// "2 points", "0.5 points".
std::string points_text(double points);

}  // namespace fftrace
