#pragma once

#include <map>
#include <string>
#include <vector>

#include "mark/exercise/assignment.hpp"
#include "mark/exercise/labelled_lines.hpp"

// Which line of a sheet answers which field.
namespace fftrace {

struct WrittenAnswers {
  std::map<std::string, const LabelledLine*> by_label;
  std::vector<std::string> notes;  ///< On lines that are unknown, repeated or not asked for.
};

/// The result points into `lines`.
WrittenAnswers find_answers(const Assignment& assignment, const std::vector<LabelledLine>& lines);

/// Whether a label stands for the student's name, the exercise or the seed.
bool is_heading(std::string_view label);

/// Whether a text is two or more numbers and nothing else.
bool is_bare_vector(const std::string& text);

/// What a sheet's line for "name", "exercise" or "seed" says.
std::string sheet_heading(const std::vector<LabelledLine>& lines, std::string_view key);

/// Whether a value is empty or a placeholder such as "..." or "?".
bool is_left_blank(std::string_view value);

}  // namespace fftrace
