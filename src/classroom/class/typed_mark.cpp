#include "classroom/class/typed_mark.hpp"

#include <fmt/format.h>

#include "core/base/text.hpp"

namespace fftrace {

// Scripts count on the first two coming first.
std::vector<std::string> mark_columns(std::size_t questions) {
  std::vector<std::string> columns = {"score", "comment"};
  for (std::size_t k = 0; k < questions; ++k) columns.push_back(question_column(k));
  columns.insert(columns.end(), {"penalty", "penalty_reason"});
  for (std::size_t k = 0; k < questions; ++k) columns.push_back(question_column(k) + "_comment");
  return columns;
}

std::string question_column(std::size_t question) { return fmt::format("q{}", question + 1); }

std::optional<std::size_t> question_of_column(const std::string& column) {
  const std::size_t number =
      column.starts_with('q') ? whole_number(column.substr(1)).value_or(0) : 0;
  return number > 0 ? std::optional(number - 1) : std::nullopt;
}

std::string text_in(const MarkColumns& said, const std::string& column) {
  return said.contains(column) ? said.at(column) : "";
}

std::string TypedMark::who() const { return in_quotes(trimmed(student + " " + id)); }

std::string TypedMark::in_words() const {
  std::vector<std::string> parts;
  if (said.contains("score")) parts.push_back(printable(said.at("score")));
  if (said.contains("comment")) parts.push_back(in_quotes(said.at("comment")));
  for (const auto& [column, text] : said) {
    if (!is_one_of(column, {"score", "comment"})) parts.push_back(column + " " + in_quotes(text));
  }
  return joined(parts, " with ");
}

}  // namespace fftrace
