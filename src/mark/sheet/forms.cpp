// Sheets that come as CSV or JSON.

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"
#include "mark/sheet/characters.hpp"
#include "mark/sheet/headings.hpp"
#include "mark/sheet/lines.hpp"

namespace fftrace {
namespace {

std::string json_value_text(const Json& json) {
  if (json.is_string()) return json.get<std::string>();
  if (json.is_object() && json.contains("exact")) return json_value_text(json["exact"]);
  if (json.is_object() && json.contains("re") && json.contains("im"))
    return fmt::format("({}, {})", json_value_text(json["re"]), json_value_text(json["im"]));
  if (!json.is_array()) return json.is_null() ? "" : json_text(json);
  std::vector<std::string> entries;
  for (const Json& entry : json)
    entries.push_back(entry.is_null() ? "null" : json_value_text(entry));
  return "[" + joined(entries, ", ") + "]";
}

/// Whether it holds further labels, and is not a complex number or a list of them.
bool holds_labels(const Json& json) {
  const Json& first = json.is_array() && !json.empty() ? json[0] : json;
  return first.is_object() && !first.contains("exact") && !first.contains("re");
}

class JsonSheet {
 public:
  explicit JsonSheet(std::string_view text) : rest_(text) { add(parse_json_keeping_digits(text)); }

  SheetLines take() { return std::move(lines_); }

 private:
  void add(const Json& json) {
    if (json.is_object() && json.contains("label") && json.contains("value")) {
      if (json.contains("question")) add_heading(json_value_text(json["question"]));
      return add_line(json_value_text(json["label"]), json["value"]);
    }
    for (const auto& item : json.items()) {
      if (holds_labels(item.value())) {
        if (json.is_object()) add_heading(item.key());
        add(item.value());
      } else if (json.is_object()) {
        add_line(item.key(), item.value());
      }
    }
  }

  void add_heading(std::string_view name) {
    if (const auto number = question_in_name(name))
      lines_.push_back({fmt::format("# Question {}", *number), number_});
  }

  void add_line(const std::string& label, const Json& value) {
    if (const std::size_t at = rest_.find('"' + label + '"'); at != std::string_view::npos) {
      number_ += static_cast<std::size_t>(std::count(rest_.data(), rest_.data() + at, '\n'));
      rest_.remove_prefix(at + 1);
    }
    for (SheetLine& line : lines_of_text(label + " = " + json_value_text(value)))
      lines_.push_back({std::move(line.text), number_});
    if (lines_.size() > limits::worksheet_lines)
      refuse("it passes the limit of {} lines for a worksheet", limits::worksheet_lines);
  }

  std::string_view rest_;  // from the last label on
  std::size_t number_ = 1;
  SheetLines lines_;
};

/// "k;E;O;y" heads a table, though it has none of the fields' own labels.
bool is_row_of_names(std::string_view line, char delimiter, const Names& names) {
  const std::string bare = replaced(line, "\"", "");
  const std::vector<std::string_view> cells = cut_outside_brackets(bare, {&delimiter, 1});
  const auto is_name = [&](std::string_view cell) { return !names.of(cell).suggested.empty(); };
  return line.find_first_of("=:#") == std::string_view::npos &&
         std::count_if(cells.begin(), cells.end(), is_name) > 1;
}

/// Whether a line is a row of CSV with a label in a cell of its own, or a line of a plain sheet
/// that a spreadsheet has quoted or padded.
bool is_delimited_row(std::string_view line, char delimiter, const Names& names) {
  if (line.starts_with('"') && contains(line, "="))
    return (delimiter == ';') == contains(line, "\";");
  if (line.ends_with(std::string(2, delimiter))) return true;
  if (!holds(line, delimiter) || line.find_first_of("=:#") != std::string_view::npos) return false;
  const std::string bare = replaced(line, "\"", "");
  return any_of(cut_outside_brackets(bare, {&delimiter, 1}), [&](std::string_view cell) {
    constexpr std::size_t longest = 40;
    return cell.size() < longest && any_of(cell, is_letter) &&
           (names.is_own(cell) || !header_key(cell).empty());
  });
}

/// The delimiter of a sheet in CSV, or NUL. A row must head the file, or be one of several.
char delimiter_of_sheet(std::string_view text, const Names& names) {
  std::vector<std::string_view> lines = split(text, '\n');
  std::erase_if(
      lines, [](std::string_view line) { return trimmed(line).empty() || line.starts_with('#'); });
  for (const char delimiter : {';', ','}) {
    const auto is_row = [&](std::string_view line) {
      return is_delimited_row(line, delimiter, names);
    };
    const bool is_headed =
        !lines.empty() && (is_row(lines[0]) || is_row_of_names(lines[0], delimiter, names)) &&
        (lines.size() == 1 || holds(lines[1], delimiter)) && !contains(lines[0], ", ");
    if (is_headed || std::count_if(lines.begin(), lines.end(), is_row) > 1) return delimiter;
  }
  return '\0';
}

}  // namespace

SheetLines lines_of_file(std::string_view text, const Names& names) {
  if (text.size() > limits::worksheet_bytes) return lines_of_text(text);  // which refuses it
  const std::string_view body = trimmed(text);
  if ((body.starts_with('{') || body.starts_with('[')) && contains(body, "\"") &&
      Json::accept(text))
    return JsonSheet(text).take();
  const char delimiter = delimiter_of_sheet(text, names);
  return delimiter == '\0' ? lines_of_text(text)
                           : lines_of_grid(Grid::from_delimited(text, delimiter));
}

}  // namespace fftrace
