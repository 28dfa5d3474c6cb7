#pragma once

#include "mark/questions/homework_marker.hpp"

// Cuts a file into parts that may each answer one question, without looking at their values.
namespace fftrace {

struct Section {
  SheetLines lines;
  std::optional<std::size_t> number = {};  ///< From 1, as its heading has it.
  bool is_firm = false;                    ///< The heading surely means that question.
  std::string exercise = {};               ///< The id that it says it is for.
};

/// The id that a line such as "exercise = fft-4" gives; "" for a remark such as "Exercise: FFTs".
std::string exercise_named_on(const SheetLine& line);

bool is_same_id(std::string_view a, std::string_view b);

/// At each `exercise` line, and nowhere else.
std::vector<Section> cut_at_exercises(const SheetLines& lines);

/// At "Question 2", at a question's title, and at `exercise` lines.
std::vector<Section> cut_at_headings(const SheetLines& lines, const Homework& homework);

/// The ways to cut what has no such headings: at bare numbers, where the labels start again, and
/// into paragraphs.
std::vector<std::vector<Section>> guessed_cuts(const SheetLines& lines,
                                               const HomeworkMarker& marker);

}  // namespace fftrace
