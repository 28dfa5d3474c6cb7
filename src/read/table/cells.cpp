#include "read/table/cells.hpp"

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "read/maths/plain_numbers.hpp"
#include "read/maths/vector_text.hpp"

namespace fftrace {
namespace {

/// The cell with each run of digits replaced by its length: "2024-01-05" gives "4-2-2".
std::string digit_pattern(std::string_view cell) {
  std::string pattern;
  for (std::size_t at = 0; at < cell.size() && pattern.size() < 40;) {
    const std::size_t run = std::min(cell.find_first_not_of("0123456789", at), cell.size()) - at;
    pattern += run == 0 ? cell[at] : static_cast<char>('0' + std::min<std::size_t>(run, 9));
    at += std::max<std::size_t>(run, 1);
  }
  return pattern;
}

std::string_view without_sign(std::string_view cell) {
  for (const std::string_view sign : {"-", "+", "−"}) {
    if (cell.starts_with(sign)) return cell.substr(sign.size());
  }
  return cell;
}

/// Whether the cell is like 1,234,567.89 with `group` for the commas and `decimal` for the point.
bool is_grouped(std::string_view cell, std::string_view group, char decimal) {
  cell = without_sign(cell);
  const std::size_t mark = std::min(cell.find(decimal), cell.size());
  if (mark < cell.size() && !all_digits(cell.substr(mark + 1))) return false;
  const std::string digits = replaced(cell.substr(0, mark), group, "_");
  const std::vector<std::string_view> groups = split(digits, '_');
  return groups.size() > 1 && groups[0].size() <= 3 && !groups[0].starts_with('0') &&
         all_of(groups, all_digits) &&
         std::all_of(groups.begin() + 1, groups.end(),
                     [](std::string_view g) { return g.size() == 3; });
}

bool is_pair(std::string_view cell) { return cell.starts_with('(') && contains(cell, ","); }

}  // namespace

bool is_date_or_time(std::string_view cell) {
  if (cell.size() < 4 || cell.size() > 40) return false;
  const std::string pattern = digit_pattern(cell);
  const std::string_view day = std::string_view(pattern).substr(0, pattern.find_first_of(" T"));
  const bool three_parts = day.size() == 5 && day[1] == day[3] &&
                           contains("-/.", day.substr(1, 1)) && is_digit(day[0]) &&
                           (day[2] == '1' || day[2] == '2') && is_digit(day[4]);
  const std::string lower = lowercase(cell);
  const bool names_month =
      any_of(cell, is_digit) &&
      any_of(split("jan feb mar apr may jun jul aug sep oct nov dec", ' '),
             [&](std::string_view month) {
               const std::size_t at = lower.find(month);
               return at != std::string::npos && (at == 0 || !is_letter(lower[at - 1])) &&
                      std::count_if(lower.begin(), lower.end(), is_letter) <= 12;
             });
  return three_parts || pattern == "4-2" || pattern == "2/4" ||
         (contains(pattern, ":2") && is_digit(cell[0])) || names_month;
}

CellKind kind_of(std::string_view cell) {
  if (cell.empty()) return CellKind::empty;
  if (is_plain_number(cell)) return CellKind::number;
  if (is_date_or_time(cell)) return CellKind::date;
  if (all_of(cell, is_letter))
    return is_one_of(cell, {"i", "j", "I", "pi"}) ? CellKind::number : CellKind::text;

  // What starts like a number is a number, if a bad one: it must not pass for a heading.
  const std::string_view start = without_sign(cell);
  const bool is_prose =
      contains(cell, " ") && std::count_if(cell.begin(), cell.end(), is_letter) > 5;
  if (!start.empty() && (is_digit(start[0]) || start[0] == '.') && !is_prose)
    return CellKind::number;
  try {
    return read_number(cell).uses_root && is_letter(cell[0]) && !contains(cell, "^")
               ? CellKind::text
               : CellKind::number;
  } catch (const Error&) {
    return CellKind::text;
  }
}

DecimalMark decimal_mark_of(const std::vector<std::string_view>& cells, char delimiter) {
  std::string_view either;
  bool surely_point = false;
  for (const std::string_view cell : cells) {
    const bool has_comma = contains(cell, ",") && !is_pair(cell);
    const bool has_point = contains(cell, ".");
    if (has_comma && !is_grouped(cell, ",", '.')) return DecimalMark::comma;
    if (cell.find('.') != cell.rfind('.') && is_grouped(cell, ".", ',')) return DecimalMark::comma;
    if (has_comma && !has_point && cell.find(',') == cell.rfind(',')) {
      if (either.empty()) either = cell;
    } else if (has_comma || has_point) {
      surely_point = true;
    }
  }
  if (either.empty() || surely_point || delimiter == ',') return DecimalMark::point;
  if (delimiter == ';') return DecimalMark::comma;
  refuse("{} can be read in two ways: write {} for thousands, or {} for a decimal",
         in_quotes(either), replaced(either, ",", ""), replaced(either, ",", "."));
}

std::string with_plain_marks(std::string_view cell, DecimalMark mark) {
  if (is_pair(cell)) return std::string(cell);
  const bool comma = mark == DecimalMark::comma;
  std::string plain(cell);
  for (const std::string_view group : {comma ? "." : ",", " ", "'", "’", "\u00A0", "\u202F"}) {
    if (is_grouped(cell, group, comma ? ',' : '.')) plain = replaced(cell, group, "");
  }
  if (comma && contains(plain, "."))
    refuse("{} has a decimal point, where other cells have decimal commas", in_quotes(cell));
  return comma ? replaced(plain, ",", ".") : plain;
}

Operand read_cell(std::string_view cell, const Context& context) {
  if (cell.size() < 5 && is_one_of(lowercase(cell), {"n/a", "#n/a"}))
    refuse("{} marks a missing value, and every entry needs one", in_quotes(cell));
  if (is_date_or_time(cell)) refuse("{} is a date or a time, not a number", in_quotes(cell));
  if (cell.starts_with('(') && cell.ends_with(')') && is_digit(cell[1]) &&
      is_plain_number(cell.substr(1, cell.size() - 2))) {
    refuse(
        "{0} can be read in two ways: write -{1} if the brackets mean a negative number, or else "
        "{1}",
        in_quotes(cell), cell.substr(1, cell.size() - 2));
  }
  const std::size_t space = cell.find(' ');
  if (space != std::string_view::npos && is_plain_number(cell.substr(0, space)) &&
      is_plain_number(trimmed(cell.substr(space)))) {
    refuse("{} holds two numbers", in_quotes(cell));
  }
  return read_number(cell, context);
}

}  // namespace fftrace
