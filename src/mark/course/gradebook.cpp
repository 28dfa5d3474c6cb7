#include "mark/course/gradebook.hpp"

#include <cstdlib>

#include "core/base/names.hpp"
#include "core/number/plain_text.hpp"
#include "mark/course/roster.hpp"
#include "mark/report/remarks.hpp"
#include "read/input/encoding.hpp"
#include "read/input/plain_numbers.hpp"

namespace fftrace {
namespace {

std::string csv_quoted(std::string_view text) { return '"' + replaced(text, "\"", "\"\"") + '"'; }

/// An apostrophe in front keeps a spreadsheet from running the text, and so does one after each
/// semicolon, where a spreadsheet in another locale would cut the cell.
std::string csv_text(std::string_view text) {
  std::string safe;
  bool at_start = true;
  for (const char c : printable(text)) {
    if (at_start && holds(std::string_view("=+-@"), c)) safe += '\'';
    at_start = c == ';' || (at_start && (c == ' ' || c == '"'));
    safe += c;
  }
  return safe.find_first_of(",;\"") == std::string::npos ? safe : csv_quoted(safe);
}

/// A CSV text that changes only in the cells that are set.
class CsvEditor {
 public:
  CsvEditor(std::string_view text, char delimiter) : text_(text), delimiter_(delimiter), rows_(1) {
    bool is_quoted = false;  // A quote within a bare cell is plain text, as it is for Grid.
    bool in_quotes = false;
    std::size_t start = text.starts_with("\xEF\xBB\xBF") ? 3 : 0;
    for (std::size_t at = start; at <= text.size(); ++at) {
      const char c = at < text.size() ? text[at] : '\n';
      if (c == '"' && !is_quoted) is_quoted = text.find_first_not_of(' ', start) == at;
      if (c == '"' && is_quoted) in_quotes = !in_quotes;
      if (in_quotes || (c != delimiter && c != '\n' && c != '\r')) continue;
      rows_.back().emplace_back(start, at);
      if (text.substr(at, 2) == "\r\n") ++at;
      if (c != delimiter) rows_.emplace_back();
      start = at + 1;
      is_quoted = false;
    }
  }

  /// A column past the end of the row is added to it.
  void set(std::size_t row, std::size_t column, const std::string& value) {
    const auto& cells = rows_.at(row);
    const auto span =
        column < cells.size() ? cells[column] : std::pair(cells.back().second, cells.back().second);
    const bool needs_quotes =
        value.find_first_of(std::string{delimiter_, '"'}) != std::string::npos ||
        (span.first < span.second && text_[span.first] == '"');
    const std::size_t cells_to_add = column - std::min(column, cells.size() - 1);
    changes_[span] +=
        std::string(cells_to_add, delimiter_) + (needs_quotes ? csv_quoted(value) : value);
  }

  [[nodiscard]] std::string text() const {
    std::string edited;
    std::size_t copied = 0;
    for (const auto& [span, value] : changes_) {
      edited.append(text_.substr(copied, span.first - copied)).append(value);
      copied = span.second;
    }
    return edited.append(text_.substr(copied));
  }

 private:
  std::string_view text_;
  char delimiter_;
  std::vector<std::vector<std::pair<std::size_t, std::size_t>>> rows_;
  std::map<std::pair<std::size_t, std::size_t>, std::string> changes_;
};

struct GradeColumns {
  std::size_t grade = 0;
  std::string_view maximum;  ///< As the file writes it; empty if it has none.
  std::optional<std::size_t> feedback = {};
};

std::optional<double> as_number(std::string_view cell) {
  const std::string text = replaced(cell, ",", ".");
  return is_plain_number(text) ? std::optional(std::strtod(text.c_str(), nullptr)) : std::nullopt;
}

/// Moodle translates its headers. In any language the maximum grade is the same decimal in every
/// row, the grade stands before it, and comments come after "Last modified (grade)".
GradeColumns moodle_columns(const Grid& grid, const Roster& roster) {
  const auto header = grid.row(0).first(grid.width(0));
  const auto column_called = [&](std::string_view name) {
    return static_cast<std::size_t>(
        std::find_if(header.begin(), header.end(),
                     [&](std::string_view cell) { return lowercase(cell) == name; }) -
        header.begin());
  };
  const std::size_t first_row = roster.students()[0].row;
  if (column_called("scale") < header.size())
    refuse("this assignment is graded on a scale of words; set it to points in Moodle");
  if (const std::size_t grade = column_called("grade"); grade < header.size()) {
    const std::size_t feedback = column_called("feedback comments");
    return {grade, grid.cell(first_row, column_called("maximum grade")),
            feedback < header.size() ? std::optional(feedback) : std::nullopt};
  }
  for (std::size_t column = header.size(); column-- > 2;) {
    const std::string_view maximum = grid.cell(first_row, column);
    const bool is_constant = all_of(roster.students(), [&](const Student& student) {
      return grid.cell(student.row, column) == maximum;
    });
    if (!is_constant || all_digits(maximum) || as_number(maximum).value_or(0) <= 0) continue;
    const bool has_feedback =
        !header.back().ends_with(')') && header[header.size() - 2].ends_with(')');
    return {column - 1, maximum, has_feedback ? std::optional(header.size() - 1) : std::nullopt};
  }
  refuse("no grade column is found in this grading worksheet");
}

/// An assignment's header ends in its number: "Homework 3 (1234)". With none, one is added.
GradeColumns canvas_columns(const Grid& grid, const ClassMarks& marks, const std::string& wanted) {
  std::vector<std::size_t> assignments;
  std::vector<std::size_t> matches;
  std::vector<std::string> names;
  for (std::size_t column = 2; column < grid.width(0); ++column) {
    const std::string_view header = grid.cell(0, column);
    const std::size_t open = header.rfind(" (");
    const bool is_numbered = open != std::string_view::npos && header.ends_with(')') &&
                             all_digits(header.substr(open + 2, header.size() - open - 3));
    const std::string name = lowercase(is_numbered ? header.substr(0, open) : header);
    const bool is_named = wanted.empty()
                              ? name == lowercase(marks.title) || name == lowercase(marks.exercise)
                              : name == lowercase(wanted) || header == wanted;
    if (is_named) matches.push_back(column);
    if (!is_numbered) continue;
    assignments.push_back(column);
    names.push_back(in_quotes(header));
  }
  if (matches.empty() && wanted.empty()) matches = assignments;
  if (matches.empty() && assignments.empty()) return {grid.row(0).size(), ""};
  if (matches.size() != 1)
    refuse("name one of its assignments with --assignment: {}", listed(names, "or"));
  for (std::size_t row = 1; row < std::min<std::size_t>(grid.rows(), 4); ++row) {
    if (grid.cell(row, 1).empty() && as_number(grid.cell(row, matches[0])).value_or(0) > 0)
      return {matches[0], grid.cell(row, matches[0])};
  }
  return {matches[0], ""};
}

std::string scaled_score(const Submission& submission, std::string_view maximum,
                         bool decimal_comma) {
  const double score = *submission.score() * as_number(maximum).value_or(submission.max_score) /
                       submission.max_score;
  return replaced(fmt::format("{:.2f}", score), ".", decimal_comma ? "," : ".");
}

/// Moodle shows it as HTML, and the file's encoding may have only ASCII in common with ours.
std::string short_feedback(const Submission& submission) {
  std::string text = fmt::format("Score {} of {}.", score_text(*submission.score()),
                                 score_text(submission.max_score));
  for (const FieldMark& field : submission.marks.fields) {
    if (field.verdict != Verdict::correct)
      text += fmt::format(" {}: {}.", field.label, name_of(field.verdict));
    if (!field.findings.empty())
      text += " " + plain_text(field.findings[0].explanation, Charset::ascii);
  }
  return replaced(replaced(text, "&", "&amp;"), "<", "&lt;");
}

}  // namespace

std::string gradebook_csv(const ClassMarks& marks) {
  std::string csv =
      "\xEF\xBB\xBFstudent,id,status,score,max_score";  // the mark tells Excel that it is UTF-8
  for (const std::string& label : marks.labels) csv += "," + label;
  csv += ",remarks,file,provisional_score\r\n";
  for (const Submission& submission : marks.submissions) {
    const auto score = submission.score();
    csv += fmt::format("{},{},{},{},{}", csv_text(submission.student), csv_text(submission.id),
                       name_of(submission.status), score ? score_text(*score) : "",
                       score_text(submission.max_score));
    for (std::size_t k = 0; k < marks.labels.size(); ++k)
      csv += "," + (score ? score_text(submission.marks.fields[k].points) : "");
    const auto provisional = submission.provisional_score();
    csv += fmt::format(",{},{},{}\r\n", csv_text(remarks_for_grader(submission)),
                       csv_text(submission.file), provisional ? score_text(*provisional) : "");
  }
  for (const MissingStudent& missing : marks.missing) {
    csv +=
        fmt::format("{},{},missing,,{}{},,,\r\n", csv_text(missing.student), csv_text(missing.id),
                    score_text(marks.max_score), std::string(marks.labels.size(), ','));
  }
  return csv;
}

FilledGradebook fill_gradebook(std::string_view bytes, const ClassMarks& marks,
                               const std::string& assignment) {
  const std::string decoded = decode_text(std::string(bytes));
  const char delimiter = header_delimiter(decoded);
  const Grid grid = Grid::from_delimited(decoded, delimiter);
  const Roster roster(grid);
  if (roster.platform() == Platform::none)
    refuse("this is neither Moodle's grading worksheet nor Canvas's gradebook export");
  const GradeColumns columns = roster.platform() == Platform::moodle
                                   ? moodle_columns(grid, roster)
                                   : canvas_columns(grid, marks, assignment);

  const std::string encoding = detect_encoding(bytes);
  const std::string original = encoding == "UTF-8" ? std::string(bytes) : to_utf8(bytes, encoding);
  CsvEditor editor(original, delimiter);
  if (columns.grade == grid.row(0).size()) {
    for (std::size_t row = 0; row < roster.students()[0].row; ++row) {
      editor.set(row, columns.grade,
                 row == 0 ? to_ascii(assignment.empty() ? marks.title : assignment)
                 : contains(grid.cell(row, 0), "Points") ? score_text(marks.max_score)
                                                         : "");
    }
  }

  FilledGradebook filled{roster.platform(), "", {}};
  if (columns.grade < grid.row(0).size() && !as_number(columns.maximum)) {
    filled.notes.push_back(
        fmt::format("warning: the gradebook states no maximum, so the marks are out of {}",
                    score_text(marks.max_score)));
  }
  std::map<const Student*, const Submission*> placed;
  for (const Submission& submission : marks.submissions) {
    const Submission::Source& source = submission.handed_in_as;
    const Platform platform = source.platform;
    const Student* student = platform == roster.platform()
                                 ? roster.find(platform, source.id, source.name)
                                 : roster.find(Platform::none, "", submission.student);
    if (student == nullptr && platform != roster.platform())
      student =
          roster.find(Platform::none, "", submission.id.empty() ? source.name : submission.id);
    if (!submission.score()) continue;
    if (student == nullptr || !placed.try_emplace(student, &submission).second) {
      filled.notes.push_back(fmt::format(
          "warning: the gradebook has no row of its own for {}, so that mark is not in it",
          in_quotes(submission.student)));
    }
  }
  for (const Student& student : roster.students()) {
    const auto found = placed.find(&student);
    if (found == placed.end() && columns.grade == grid.row(0).size())
      editor.set(student.row, columns.grade, "");
    if (found == placed.end()) continue;
    const std::string grade =
        scaled_score(*found->second, columns.maximum, contains(columns.maximum, ","));
    if (const std::string_view old = grid.cell(student.row, columns.grade);
        as_number(old) && as_number(old) != as_number(grade)) {
      filled.notes.push_back(fmt::format("warning: the grade of {} changes from {} to {}",
                                         in_quotes(student.name), old, grade));
    }
    editor.set(student.row, columns.grade, grade);
    if (columns.feedback && grid.cell(student.row, *columns.feedback).empty())
      editor.set(student.row, *columns.feedback, short_feedback(*found->second));
  }
  filled.bytes = encoding == "UTF-8" ? editor.text() : from_utf8(editor.text(), encoding);
  return filled;
}

}  // namespace fftrace
