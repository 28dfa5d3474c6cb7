#include "classroom/report/marks_csv.hpp"

#include "core/base/names.hpp"
#include "mark/feedback/remarks.hpp"

namespace fftrace {
namespace {

std::string text_cell(std::string_view text) { return csv_cell(inert_text(text)); }

/// The heading of each column of points: every question's total, and then every field and
/// line of a rubric.
std::vector<std::string> point_columns(const ClassMarks& marks) {
  std::vector<std::string> columns;
  for (std::size_t k = 0; marks.is_numbered && k < marks.questions.size(); ++k)
    columns.push_back(fmt::format("Q{}", k + 1));
  for (std::size_t k = 0; k < marks.questions.size(); ++k) {
    for (const std::string& label : marks.questions[k].labels)
      columns.push_back(marks.label_in(k, label));
    for (std::size_t j = 0; j < marks.questions[k].rubric.size(); ++j)
      columns.push_back(marks.label_in(k, rubric_label(j)));
  }
  return columns;
}

std::vector<std::string> points_of(const Submission& submission, bool is_numbered) {
  std::vector<std::string> points;
  for (const MarkedQuestion& question : submission.questions) {
    if (is_numbered) points.push_back(score_text(question.points()));
  }
  for (const MarkedQuestion& question : submission.questions) {
    const auto add = [&](double earned) {
      points.push_back(question.hand_points ? "" : score_text(earned));
    };
    for (const FieldMark& field : question.marks.fields) add(field.points);
    const std::vector<RubricLine>& rubric = question.written->rubric;
    for (std::size_t j = 0; j < rubric.size(); ++j)
      add(question.ticks && question.ticks->at(j) ? rubric[j].points : 0);
  }
  return points;
}

}  // namespace

// An apostrophe goes in front, and after each semicolon, where a spreadsheet in another locale
// would cut the cell.
std::string inert_text(std::string_view text) {
  std::string safe;
  bool at_start = true;
  for (const char c : printable(text)) {
    if (at_start && holds(std::string_view("=+-@"), c)) safe += '\'';
    at_start = c == ';' || (at_start && (c == ' ' || c == '"'));
    safe += c;
  }
  return safe;
}

std::string csv_cell(std::string_view text, bool always_quoted) {
  if (!always_quoted && text.find_first_of(",;|\t\"\r\n") == std::string::npos)
    return std::string(text);
  return '"' + replaced(text, "\"", "\"\"") + '"';
}

std::string marks_csv(const ClassMarks& marks) {
  const std::vector<std::string> columns = point_columns(marks);
  const std::string no_points(columns.size() - 1, ',');
  std::string csv =
      fmt::format("{}student,id,status,score,max_score,{},remarks,file,provisional_score\r\n",
                  utf8_mark, joined(columns, ","));
  for (const Submission& submission : marks.submissions) {
    const auto score = submission.score();
    const auto provisional = submission.provisional_score();
    csv += fmt::format("{},{},{},{},{},{},{},{},{}\r\n", text_cell(submission.student),
                       text_cell(submission.id), name_of(submission.status),
                       score ? score_text(*score) : "", score_text(submission.max_score),
                       submission.is_marked_by_questions()
                           ? joined(points_of(submission, marks.is_numbered), ",")
                           : no_points,
                       text_cell(remarks_for_grader(submission)), text_cell(submission.file),
                       provisional ? score_text(*provisional) : "");
  }
  for (const MissingStudent& missing : marks.missing) {
    csv += fmt::format("{},{},missing,,{},{},{},,\r\n", text_cell(missing.student),
                       text_cell(missing.id), score_text(marks.max_score), no_points,
                       text_cell(missing.doubt));
  }
  return csv;
}

}  // namespace fftrace
