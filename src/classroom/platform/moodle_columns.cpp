#include "classroom/platform/grade_column.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

template <class Test>
bool in_every_row(const Roster& gradebook, std::size_t column, Test test) {
  return all_of(gradebook.students(), [&](const Student& student) {
    return test(gradebook.table().grid().cell(student.row, column));
  });
}

/// In any language the maximum is one same number in every row, and the grade stands before it.
std::optional<std::size_t> maximum_by_place(const Roster& gradebook) {
  const Grid& grid = gradebook.table().grid();
  const std::size_t header = gradebook.layout().first_row - 1;
  for (std::size_t column = grid.width(header); column-- > 2;) {
    const std::string_view maximum = grid.cell(gradebook.students()[0].row, column);
    const auto is_maximum = [&](std::string_view cell) { return cell == maximum; };
    const auto is_grade = [&](std::string_view cell) {
      return cell.empty() || (number_in(cell) && number_in(cell) <= number_in(maximum));
    };
    if (number_in(maximum) > 0 && in_every_row(gradebook, column, is_maximum) &&
        in_every_row(gradebook, column - 1, is_grade))
      return column;
  }
  return std::nullopt;
}

/// Every row repeats it, so one spoiled cell does no harm.
std::string_view maximum_in(const Roster& gradebook, std::size_t column) {
  const Grid& grid = gradebook.table().grid();
  for (const Student& student : gradebook.students()) {
    if (number_in(grid.cell(student.row, column))) return grid.cell(student.row, column);
  }
  return grid.cell(gradebook.students()[0].row, column);
}

}  // namespace

GradeColumn moodle_grade_column(const Roster& gradebook) {
  const Grid& grid = gradebook.table().grid();
  const std::size_t row = gradebook.layout().first_row - 1;
  const HeaderRow header(grid, row);
  if (header.find({"scale", "skala", "barème", "escala"}))
    refuse("this assignment is graded on a scale of words; set it to points in Moodle");
  auto grade = header.find({"grade", "bewertung", "note", "calificación", "成绩"});
  auto maximum = header.find(
      {"maximumgrade", "bestwertung", "notemaximale", "calificaciónmáxima", "最高成绩"});
  if (!header.find({"grade"}) && !(grade && maximum)) {
    maximum = maximum_by_place(gradebook);
    if (!maximum)
      refuse("no grade in points is found in this grading worksheet; is it on a scale?");
    grade = *maximum - 1;
  }
  const std::string_view most = maximum ? maximum_in(gradebook, *maximum) : "";

  GradeColumn column{*grade, stated_maximum(most)};
  // Without decimals in the maximum, a point serves: Moodle reads it in every language.
  column.has_decimal_comma =
      most.find_last_of(",.") != std::string_view::npos && most[most.find_last_of(",.")] == ',';
  column.top_rows = {row};
  respell_headers(gradebook, {"Identifier", "Grade", "Last modified (grade)", "Feedback comments"},
                  column);
  column.status = header.find({"status", "statut", "estado", "状态"});
  column.can_change =
      header.find({"gradecanbechanged", "bewertungkanngeändertwerden", "允许更改成绩"});
  if (!column.can_change && maximum && !header.find({"grade"})) column.can_change = *maximum + 1;
  column.feedback = header.find({"feedbackcomments", "feedbackalskommentar", "评语反馈"});
  // In another language, the comments come last, after "Last modified (grade)".
  const std::size_t last = grid.width(row) - 1;
  const bool has_comments_last = last > *grade + 1 && !ends_in_brackets(grid.cell(row, last)) &&
                                 ends_in_brackets(grid.cell(row, last - 1));
  if (!column.feedback && !header.find({"grade"}) && has_comments_last) column.feedback = last;
  return column;
}

}  // namespace fftrace
