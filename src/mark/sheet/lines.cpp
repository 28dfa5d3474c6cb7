#include "mark/sheet/lines.hpp"

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"
#include "mark/exercise/labelled_lines.hpp"
#include "mark/exercise/worksheet.hpp"
#include "mark/sheet/characters.hpp"
#include "read/markup/latex_source.hpp"

namespace fftrace {
namespace {

void check_version(std::string_view after_mark) {
  const std::string_view digits = after_mark.substr(0, after_mark.find_first_not_of("0123456789"));
  if (whole_number(digits) > worksheet_version) {
    refuse("this worksheet is of version {}, and this fftrace reads up to version {}", digits,
           worksheet_version);
  }
}

/// Without Markdown's marks for code and emphasis, its escapes, and what it strikes out.
std::string without_markdown(std::string_view line) {
  std::string text;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const std::string_view pair = line.substr(at, 2);
    const char before = at > 0 ? line[at - 1] : ' ';
    const auto digit_at = [&](std::size_t place) {
      return place < line.size() && is_digit(line[place]);
    };
    const bool is_power = (is_letter(before) || is_digit(before) || before == ')') &&
                          (digit_at(at + 2) || line.substr(at, 3) == "**(");
    // Within a number it is Mathematica's mark of precision: 2.5`20 is not 2.520.
    const bool is_precision = digit_at(at + 1) && (is_digit(before) || before == '.');
    if (pair == "~~" && line.find("~~", at + 2) != std::string_view::npos) {
      at = line.find("~~", at + 2) + 1;
    } else if (pair == "__" || (pair == "**" && !is_power)) {
      ++at;
    } else if (pair == "**") {
      text += line.substr(at++, 2);
    } else if (line[at] != '`' || is_precision) {
      text += line[at];
    }
  }
  return text;
}

/// What is copied from a terminal may come with its colours, such as ESC[31m.
std::string without_colours(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t end =
        text.substr(at, 2) == "\x1b[" ? text.find_first_not_of("0123456789;", at + 2) : text.size();
    if (end < text.size() && text[end] == 'm') {
      at = end;
    } else {
      plain += text[at];
    }
  }
  return plain;
}

std::size_t end_of_header_label(std::string_view line) {
  return std::min({line.find_first_of("=:\t"), line.find("＝"), line.size()});
}

}  // namespace

SheetLines lines_of_text(std::string_view text) {
  if (text.size() > limits::worksheet_bytes)
    refuse("it passes the limit of {} bytes for a worksheet's text", limits::worksheet_bytes);
  std::string plain = without_colours(text);
  if (plain.find_first_of("\\$") != std::string::npos) plain = read_latex(plain).text;
  SheetLines lines;
  std::size_t number = 1;
  bool is_in_sheet = false;
  std::size_t earlier_sheets = 0;  // how many of the lines, where several sheets share a file
  for (const std::string_view source_line : split(plain, '\n')) {
    for (const std::string_view line : split(source_line, added_break)) {
      if (const std::size_t mark = line.find(worksheet_mark); mark != std::string_view::npos) {
        check_version(line.substr(mark + worksheet_mark.size()));
        // What stands above the mark of a Markdown sheet is its statement.
        if (trimmed(line.substr(0, mark)) == "#") lines.resize(earlier_sheets);
        is_in_sheet = true;
      }
      if (is_in_sheet && trimmed(line) == "```") earlier_sheets = lines.size();
      // A name is kept as it was typed, whatever signs it has.
      const bool is_header = !header_key_of_line(line).empty() && !contains(line, "**");
      std::string kept = is_header ? std::string(line) : without_markdown(line);
      std::replace(kept.begin(), kept.end(), joined_line_end, ' ');
      lines.push_back({trimmed(line).starts_with("```") ? "" : std::move(kept), number});
      number += static_cast<std::size_t>(std::count(line.begin(), line.end(), joined_line_end));
      if (lines.size() > limits::worksheet_lines + 1)
        refuse("it passes the limit of {} lines for a worksheet", limits::worksheet_lines);
    }
    ++number;
  }
  return lines;
}

SheetLines lines_of_grid(const Grid& grid) {
  if (grid.rows() > limits::worksheet_lines)
    refuse("it passes the limit of {} lines for a worksheet", limits::worksheet_lines);
  std::string text;
  for (std::size_t row = 0; row < grid.rows() && text.size() <= limits::worksheet_bytes; ++row) {
    for (std::size_t column = 0; column < grid.width(row); ++column)
      text += (column > 0 ? "\t" : "") +
              replaced(replaced(grid.cell(row, column), "\n", " "), "\t", " ");
    text += '\n';
  }
  return lines_of_text(text);
}

std::string header_key_of_line(std::string_view line) {
  constexpr std::size_t longest = 24;
  line = line.substr(std::min(line.find_first_not_of(" \t"), line.size()));
  const std::size_t end = end_of_header_label(line);
  return end < std::min(line.size(), longest) && !line.starts_with('#')
             ? header_key(line.substr(0, end))
             : "";
}

std::string sheet_header(const SheetLines& lines, std::string_view key) {
  for (const SheetLine& line : lines) {
    if (header_key_of_line(line.text) != key) continue;
    std::string_view value = trimmed(line.text);
    std::size_t start = end_of_header_label(value);
    if (start < value.size()) next_character(value, start);
    value = without_comment(value.substr(start));
    value = value.substr(0, value.find('\t'));
    if (!is_left_blank(value)) return printable(shortened(value, 200));
  }
  return "";
}

bool is_left_blank(std::string_view value) {
  return replaced(trimmed(value), "…", "").find_first_not_of(" .?_-()[],\n") == std::string::npos;
}

}  // namespace fftrace
