#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "show/explain/explanation.hpp"

// What a question asks to have shown, explained or designed. Only a person marks that.
namespace fftrace {

/// On a worksheet, all that follows this label under a question is its written answer.
constexpr std::string_view written_label = "written answer";

struct RubricLine {
  double points = 0;
  std::string words;

  /// From "3: states the recurrence".
  static RubricLine parse(std::string_view text);
  [[nodiscard]] std::string text() const;
};

/// Its texts are prose: they may hold formulas, and have a line for each paragraph.
struct WrittenPart {
  std::string prompt;  ///< Stands after the fields, if the question's text does not say it all.
  std::string answer;
  std::vector<RubricLine> rubric;

  [[nodiscard]] bool is_asked() const { return !rubric.empty(); }
  [[nodiscard]] double points() const;
};

std::vector<Block> paragraphs_of(std::string_view prose);

/// Prose as someone typed it, made printable and without its empty lines.
std::string tidy_prose(std::string_view typed);

}  // namespace fftrace
