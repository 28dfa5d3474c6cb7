#include "mark/exercise/written_part.hpp"

#include <fmt/format.h>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/number/spelling.hpp"
#include "read/markup/prose.hpp"

namespace fftrace {

RubricLine RubricLine::parse(std::string_view text) {
  const std::size_t colon = std::min(text.find(':'), text.size());
  const std::string number = replaced(trimmed(text.substr(0, colon)), ",", ".");
  const std::vector<std::string_view> parts = split(number, '.');
  const std::string words = printable(trimmed(text.substr(std::min(colon + 1, text.size()))));
  constexpr std::size_t most_digits = 6;
  const bool is_number = parts.size() <= 2 && all_of(parts, [](std::string_view digits) {
                           return all_digits(digits) && digits.size() <= most_digits;
                         });
  if (!is_number || words.empty()) {
    refuse("a line of a rubric is like '3: states the recurrence', with its points first; not {}",
           in_quotes(text));
  }
  return {std::stod(number), words};
}

std::string RubricLine::text() const {
  return fmt::format("{}: {}", decimal_text(points, 6), words);
}

double WrittenPart::points() const {
  double total = 0;
  for (const RubricLine& line : rubric) total += line.points;
  return total;
}

std::vector<Block> paragraphs_of(std::string_view prose) {
  std::vector<Block> paragraphs;
  for (const std::string_view line : split(prose, '\n')) {
    if (!line.empty()) paragraphs.emplace_back(Paragraph{read_prose(line)});
  }
  return paragraphs;
}

std::string tidy_prose(std::string_view typed) {
  std::vector<std::string> paragraphs;
  for (const std::string_view line : split(typed, '\n')) {
    if (!trimmed(line).empty()) paragraphs.push_back(printable(trimmed(line)));
  }
  return joined(paragraphs, "\n");
}

}  // namespace fftrace
