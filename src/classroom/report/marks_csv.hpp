#pragma once

#include "mark/feedback/submission.hpp"

namespace fftrace {

/// Tells Excel that a file is UTF-8.
constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

/// Someone's text, made so that no spreadsheet runs it as a formula.
std::string inert_text(std::string_view text);

/// A cell, in quotes if it needs them.
std::string csv_cell(std::string_view text, bool always_quoted = false);

/// A row for everyone, for Excel.
std::string marks_csv(const ClassMarks& marks);

}  // namespace fftrace
