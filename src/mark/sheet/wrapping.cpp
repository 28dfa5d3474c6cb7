#include "mark/sheet/wrapping.hpp"

#include "core/base/text.hpp"
#include "mark/exercise/labelled_lines.hpp"
#include "mark/sheet/characters.hpp"
#include "read/maths/decoration.hpp"
#include "read/text/lexer.hpp"

namespace fftrace {
namespace {

/// Without "2. ", "(b) ", "Q3: " or R's "[5] ".
std::string_view without_item_number(std::string_view line) {
  const std::size_t space = line.find(' ');
  if (space == std::string_view::npos || space < 2 || space > 5) return line;
  const bool is_bracketed = opens(line[0]);
  const std::string_view item = line.substr(is_bracketed ? 1 : 0, space - (is_bracketed ? 2 : 1));
  const char end = line[space - 1];
  const bool is_number = all_digits(item) && (end == ')' || end == (is_bracketed ? ']' : '.'));
  const bool is_lettered = (item.size() == 1 || is_one_of(item, {"ii", "iii", "iv"})) &&
                           is_letter(item[0]) && (end == ')' || (end == '.' && item[0] <= 'h'));
  const bool is_question = item.size() > 1 && contains("Qq", item.substr(0, 1)) &&
                           all_digits(item.substr(1)) && contains(").:", {&end, 1});
  const std::string_view rest = trimmed(line.substr(space));
  const bool is_operand = rest.starts_with('=') || rest.starts_with("+ ") ||
                          rest.starts_with("* ") || rest.starts_with("- ");
  return (is_number || is_lettered || is_question) && !is_operand ? rest : line;
}

/// A lone "- 3" is a negative number, and one in a list is an item.
std::string_view without_bullet(std::string_view line, bool is_in_list) {
  // A tree of calls is drawn with these.
  for (bool has_cut = true; has_cut;) {
    has_cut = false;
    for (const std::string_view mark : {">>> ", "> ", "• ", "· ", "│", "├", "└", "─"}) {
      if (!line.starts_with(mark)) continue;
      line = trimmed(line.substr(mark.size()));
      has_cut = true;
    }
  }
  const bool is_row_of_matrix =
      line.starts_with("| ") && line.size() > 3 && line.find('|', 1) + 1 == line.size();
  if (is_row_of_matrix) return trimmed(line.substr(1, line.size() - 2));
  const bool has_bullet =
      line.starts_with("- ") || line.starts_with("* ") || line.starts_with("+ ");
  const bool is_item = has_bullet && (is_in_list || line[0] == '*' || opens(line[2]) ||
                                      contains(line, "=") || !is_mathematics(line));
  return without_item_number(is_item ? trimmed(line.substr(2)) : line);
}

/// Where a comment begins after a value, or else the line's end. In "stage #1" there is none.
std::size_t start_of_comment(std::string_view line) {
  for (std::size_t at = 1; at < line.size(); ++at) {
    const bool is_number =
        at + 1 < line.size() && is_digit(line[at + 1]) && at > 1 && is_letter(line[at - 2]);
    if (line[at] == '#' && (line[at - 1] == ' ' || line[at - 1] == '\t') && !is_number) return at;
    const bool is_matlabs = line.substr(at, 2) == "% " && line[at - 1] == ' ' &&
                            at + 2 < line.size() && !is_digit(line[at + 2]);
    if (is_matlabs) return at;
  }
  return line.size();
}

bool goes_on(std::string_view line, std::string_view next, bool after_gap) {
  const std::string plain = without_typography(next);
  const bool is_values = is_mathematics(plain) && plain.find_first_of("=:") == std::string::npos;
  for (const std::string_view relation : {"=", "≈", "≡", "→", "⇒", "->"}) {
    if (plain.starts_with(relation)) return true;
    if (line.ends_with(relation)) return is_values || plain.starts_with("array(");
  }
  if (open_brackets(line) > 0) return is_values || (!after_gap && open_brackets(plain) < 0);
  // MATLAB's "1.0e+03 *" scales all the lines below it.
  if (contains(line, " *\n") || line.ends_with(" *")) return is_values;
  const std::string last =
      without_typography(line.substr(line.size() - std::min<std::size_t>(line.size(), 3)));
  const bool is_unfinished = !last.empty() && holds(std::string_view(",+-"), last.back());
  const bool adds_terms =
      (plain[0] == '+' || plain[0] == '-') && contains(plain, "x") && contains(line, "x^");
  return !after_gap &&
         ((is_unfinished && is_mathematics(plain.substr(0, plain.find_first_of(",= "))) &&
           !contains(plain.substr(0, plain.find(',')), "=")) ||
          (is_values && adds_terms));
}

}  // namespace

SheetLines unwrapped(const SheetLines& lines) {
  constexpr std::size_t longest_joined = 1U << 14U;
  const auto has_dash = [&](std::size_t k) {
    return k < lines.size() && trimmed(lines[k].text).starts_with("- ");
  };
  SheetLines whole;
  SheetLines comments;  // they go last, so as to part no value that is wrapped
  bool after_gap = false;
  std::size_t indent_above = 0;
  for (std::size_t k = 0; k < lines.size(); ++k) {
    const std::string_view typed = trimmed(lines[k].text);
    if (typed.starts_with('#') || typed.starts_with('%') || !header_key_of_line(typed).empty()) {
      whole.push_back({std::string(typed), lines[k].number});
      continue;
    }
    const std::size_t comment = start_of_comment(typed);
    if (comment < typed.size())
      comments.push_back({std::string(typed.substr(comment)), lines[k].number});
    const std::string_view line =
        without_bullet(trimmed(typed.substr(0, comment)), has_dash(k - 1) || has_dash(k + 1));
    if (line.empty() ||
        ((line.starts_with("Column") || line.ends_with(':')) && is_banner(tokens_of(line)))) {
      after_gap = true;
      continue;
    }
    const std::string_view above = whole.empty() ? "#" : std::string_view(whole.back().text);
    const bool may_join =
        above[0] != '#' && above.size() < longest_joined && header_key_of_line(above).empty();
    // In a tree of calls, a line that is set further left belongs to an earlier one.
    const std::size_t indent = lines[k].text.find_first_not_of(" \t");
    const bool is_outdented =
        line.starts_with('=') && indent < indent_above && contains(above, "=");
    if (may_join && !is_outdented && goes_on(above, line, after_gap)) {
      whole.back().text.append("\n").append(line);
    } else {
      whole.push_back({replaced(line, " #", " "), lines[k].number});
      indent_above = indent;
    }
    after_gap = false;
  }
  whole.insert(whole.end(), comments.begin(), comments.end());
  return whole;
}

}  // namespace fftrace
