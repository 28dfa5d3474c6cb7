#include "mark/exercise/worksheet_reader.hpp"

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

constexpr std::size_t longest_label = 40;

/// A line without Markdown's bullets, quote marks and numbering.
std::string_view without_bullet(std::string_view line) {
  for (const std::string_view bullet : {"> ", "- ", "* ", "+ ", "• "}) {
    if (line.starts_with(bullet)) line = trimmed(line.substr(bullet.size()));
  }
  const std::size_t digits = std::min(line.find_first_not_of("0123456789"), line.size());
  const bool numbered = digits > 0 && is_one_of(line.substr(digits, 2), {". ", ") "});
  return numbered ? trimmed(line.substr(digits + 2)) : line;
}

/// A value without Markdown's code and emphasis marks round it, or its escapes.
std::string without_markup(std::string_view value) {
  std::string text;
  for (std::size_t at = 0; at < value.size(); ++at) {
    // Within a number it is Mathematica's mark of precision: 2.5`20 is not 2.520.
    const bool is_in_number = at > 0 && at + 1 < value.size() && is_digit(value[at + 1]) &&
                              (is_digit(value[at - 1]) || value[at - 1] == '.');
    if (value[at] != '`' || is_in_number) text += value[at];
  }
  for (const std::string_view escaped : {"\\*", "\\_"})
    text = replaced(text, escaped, escaped.substr(1));
  value = trimmed(text);
  while (value.starts_with('*') || value.starts_with("__"))
    value = trimmed(value.substr(value[0] == '*' ? 1 : 2));
  while (value.ends_with("**") || value.ends_with("__"))
    value = trimmed(value.substr(0, value.size() - 2));
  return std::string(value);
}

std::optional<LabelledLine> labelled(std::string_view line, const LabelTest& is_known) {
  line = without_bullet(line);
  if (line.starts_with('|')) {  // a row of a Markdown table
    std::vector<std::string_view> cells =
        split(line.substr(1, line.size() - (line.size() > 1 && line.ends_with('|') ? 2 : 1)), '|');
    if (cells.size() < 2 || !is_known(cells[0])) return std::nullopt;
    return LabelledLine{without_markup(cells[0]), without_markup(cells.back())};
  }
  // "=" always makes a label; a colon or a tab does so only after a known one.
  const std::size_t equals = std::min(line.find('='), line.find("＝"));
  const std::size_t other = line.find_first_of(":\t");
  const std::size_t end = other < equals && is_known(line.substr(0, other)) ? other : equals;
  if (end > longest_label || label_key(line.substr(0, end)).empty()) return std::nullopt;
  std::string_view value = line.substr(end + (line[end] == '\xEF' ? 3 : 1));
  if (value.starts_with('=')) value.remove_prefix(1);
  // A question's number may stand before the label: "(c) odd", "Q4: odd".
  std::string_view label = trimmed(line.substr(0, end));
  const std::size_t space = label.find(' ');
  const bool is_numbered = space < 6 && space > 0 && contains(").:", label.substr(space - 1, 1));
  if (is_numbered && !is_known(label)) label.remove_prefix(space);
  return LabelledLine{without_markup(label), without_markup(value)};
}

/// Whether a value is plainly not finished at the end of its line.
bool is_unfinished(std::string_view value) {
  const auto count = [&](std::string_view kinds) {
    return std::count_if(value.begin(), value.end(), [&](char c) { return holds(kinds, c); });
  };
  return value.empty() || count("([{") > count(")]}") ||
         holds(std::string_view(",+-="), value.back());
}

void check_version(std::string_view after_mark) {
  const std::string_view digits = after_mark.substr(0, after_mark.find_first_not_of("0123456789"));
  if (whole_number(digits) > worksheet_version) {
    refuse("this worksheet is of version {}, and this fftrace reads up to version {}", digits,
           worksheet_version);
  }
}

/// "# result = (1, 2)": an answer that has slipped into a comment.
bool hides_an_answer(std::string_view comment, const LabelTest& is_known) {
  const std::size_t equals = comment.find('=');
  if (!comment.starts_with('#') || equals == std::string_view::npos) return false;
  const std::string_view before = trimmed(comment.substr(0, equals));
  const std::string_view word = before.substr(before.find_last_of(" #") + 1);
  return word.size() > 2 && is_letter(word[0]) && is_known(word) &&
         any_of(comment.substr(equals), is_digit);
}

bool looks_like_values(std::string_view line) {
  if (line.starts_with("\\end{document")) return false;
  return !is_letter(line[0]) || line.size() == 1 || line.starts_with("array(") ||
         line.starts_with("sqrt") || line.starts_with("Column") || !is_letter(line[1]);
}

}  // namespace

void require_worksheet_size(std::string_view text) {
  if (text.size() > limits::worksheet_bytes)
    refuse("it passes the limit of {} bytes for a worksheet's text", limits::worksheet_bytes);
  if (static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n')) >
      limits::worksheet_lines) {
    refuse("it passes the limit of {} lines for a worksheet", limits::worksheet_lines);
  }
}

std::vector<LabelledLine> read_worksheet_lines(std::string_view text, const LabelTest& is_known) {
  require_worksheet_size(text);
  constexpr std::size_t longest_continued = 1U << 16U;
  std::vector<LabelledLine> lines;
  bool may_continue = false;
  bool after_gap = false;
  bool in_list = false;
  std::size_t number = 0;
  for (const std::string_view raw : split(text, '\n')) {
    ++number;
    const std::string_view line = without_comment(raw);
    if (const std::size_t mark = raw.find(worksheet_mark); mark != std::string_view::npos) {
      check_version(raw.substr(mark + worksheet_mark.size()));
      // What stands above the mark of a Markdown sheet is its statement.
      if (trimmed(raw.substr(0, mark)) == "#") lines.clear();
    }
    if (line.starts_with("```")) {
      may_continue = !lines.empty() && lines.back().value.empty();
      continue;
    }
    if (hides_an_answer(trimmed(raw), is_known)) {
      lines.push_back({"", std::string(trimmed(raw)), number});
      may_continue = false;
    }
    if (const std::string_view heading = trimmed(raw);
        heading.starts_with("##") && heading.size() < longest_label && !contains(heading, "=") &&
        is_known(heading)) {
      lines.push_back(
          {std::string(trimmed(heading.substr(heading.find_first_not_of('#')))), "", number});
      may_continue = true;
    }
    if (line.empty()) {
      after_gap = true;
      continue;
    }

    std::optional<LabelledLine> next = labelled(line, is_known);
    const bool opens_field = next && is_known(next->label);
    const bool goes_on =
        may_continue && !opens_field && lines.back().value.size() < longest_continued &&
        (is_unfinished(lines.back().value) ? looks_like_values(line) && !(next && after_gap)
                                           : !after_gap && looks_like_values(line) &&
                                                 (!next || contains(lines.back().value, "=")));
    if (goes_on) {
      // Entries may come as a Markdown list. A later "- 3" among plain lines is a negative number.
      if (lines.back().value.empty())
        in_list = without_bullet(line) != line && !contains(without_bullet(line), ",");
      lines.back().value += (lines.back().value.empty() ? "" : "\n") +
                            without_markup(in_list ? without_bullet(line) : line);
    } else {
      lines.push_back(next.value_or(LabelledLine{"", without_markup(line)}));
      lines.back().line = number;
      in_list = false;
      may_continue =
          !opens_field || !is_one_of(label_key(lines.back().label), {"name", "exercise", "seed"});
    }
    after_gap = false;
  }
  return lines;
}

}  // namespace fftrace
