#pragma once

#include <optional>
#include <string>
#include <string_view>

// The ways in which people say which question follows.
namespace fftrace {

struct QuestionHeading {
  std::size_t number;
  bool is_firm;      ///< False for a number that may be a book's or a step's, as in "3.2" or "2)".
  std::string rest;  ///< What else stands on its line.
};

/// "Question 2", "## Problem II", "Q2: even = (1, 2)", "Aufgabe 2".
std::optional<QuestionHeading> worded_heading(std::string_view line);

/// "2.", "(2)", "II)", "# 2".
std::optional<QuestionHeading> bare_heading(std::string_view line);

/// 2 for "q2", "hw3-problem_2" or "2".
std::optional<std::size_t> question_in_name(std::string_view stem);

}  // namespace fftrace
