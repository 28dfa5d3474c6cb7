#include "classroom/platform/grade_column.hpp"

#include "core/base/text.hpp"
#include "core/number/plain_text.hpp"

namespace fftrace {
namespace {

/// One assignment's column.
struct GradeItem {
  std::size_t column;
  std::string title;
  std::string maximum = {};
  bool takes_points = true;
};

/// "Homework 3 (1234)"
std::optional<GradeItem> canvas_item(std::size_t column, std::string_view header) {
  const std::size_t open = header.rfind(" (");
  if (open == std::string_view::npos || !header.ends_with(')') ||
      !all_digits(header.substr(open + 2, header.size() - open - 3)))
    return std::nullopt;
  return GradeItem{column, std::string(header.substr(0, open))};
}

/// "Homework 3 [Total Pts: 20 Score] |1234". A total is "up to" its points, and takes no upload.
std::optional<GradeItem> blackboard_item(std::size_t column, std::string_view header) {
  const std::size_t close = header.rfind("] |");
  const std::size_t open = header.rfind(" [", close);
  if (close == std::string_view::npos || open == std::string_view::npos) return std::nullopt;
  const std::string inside = lowercase(header.substr(open + 2, close - open - 2));
  const std::vector<std::string_view> words =
      split(trimmed(std::string_view(inside).substr(inside.find(':') + 1)), ' ');
  if (!number_in(words[0])) return std::nullopt;
  const bool groups_thousands = words[0].size() > 4 && words[0][words[0].size() - 4] == ',';
  return GradeItem{column, std::string(header.substr(0, open)),
                   replaced(words[0], ",", groups_thousands ? "" : ","),
                   words.size() == 1 || words[1] == "score"};
}

/// "Homework 3 Points Grade <Numeric MaxPoints:20 Weight:5>"
std::optional<GradeItem> brightspace_item(std::size_t column, std::string_view header) {
  const std::string lower = lowercase(header);
  const std::size_t end = lower.rfind(" points grade");
  if (end == std::string::npos) return std::nullopt;
  const std::size_t colon = lower.find(':', lower.find("max", end));
  const std::string_view rest = colon == std::string::npos ? "" : trimmed(header.substr(colon + 1));
  return GradeItem{column, std::string(header.substr(0, end)),
                   std::string(rest.substr(0, rest.find_first_of(" >"))),
                   !contains(lower, "<") || contains(lower, "<numeric")};
}

class ColumnFinder {
 public:
  ColumnFinder(const Roster& gradebook, const ClassMarks& marks, const std::string& wanted)
      : gradebook_(gradebook),
        grid_(gradebook.table().grid()),
        row_(gradebook.layout().first_row - 1),
        marks_(marks),
        wanted_(wanted) {}

  GradeColumn find() {
    column_.top_rows = {row_};
    if (gradebook_.platform() == Platform::canvas) {
      find_in_canvas();
    } else if (gradebook_.platform() == Platform::blackboard) {
      take(chosen_among(items_by(blackboard_item)));
      keep({"Last Name", "First Name", "Username", "Student ID"});
      column_.columns.push_back(column_.index);
    } else {
      take(chosen_among(items_by(brightspace_item)));
      keep({"OrgDefinedId", "Username"});
      column_.columns.push_back(column_.index);
      keep({"End-of-Line Indicator"});
    }
    return column_;
  }

 private:
  template <class Reader>
  [[nodiscard]] std::vector<GradeItem> items_by(Reader read) const {
    std::vector<GradeItem> items;
    for (std::size_t column = 0; column < grid_.width(row_); ++column) {
      if (auto item = read(column, grid_.cell(row_, column))) items.push_back(std::move(*item));
    }
    return items;
  }

  [[nodiscard]] bool is_meant(const GradeItem& item) const {
    const std::string key = lowercase(item.title);
    if (wanted_.empty()) return key == lowercase(marks_.title) || key == lowercase(marks_.exercise);
    return key == lowercase(wanted_) ||
           lowercase(grid_.cell(row_, item.column)) == lowercase(wanted_);
  }

  GradeItem chosen_among(const std::vector<GradeItem>& items) {
    if (items.empty())
      refuse("it has no assignment's column; make one on the platform, and export again");
    std::vector<GradeItem> meant;
    std::vector<std::string> headers;
    for (const GradeItem& item : items) {
      if (is_meant(item)) meant.push_back(item);
      headers.push_back(in_quotes(grid_.cell(row_, item.column)));
    }
    if (meant.size() == 1) return meant[0];
    if (items.size() > 1 || !wanted_.empty())
      refuse("name one of its assignments with --assignment: {}", listed(headers, "or"));
    column_.warning = fmt::format("the gradebook's only assignment is {}, and this is {}",
                                  in_quotes(items[0].title), in_quotes(marks_.title));
    return items[0];
  }

  void take(const GradeItem& item) {
    if (!item.takes_points)
      refuse("{} is not graded in points; set it so on the platform", in_quotes(item.title));
    column_.index = item.column;
    column_.maximum = stated_maximum(item.maximum);
    column_.has_decimal_comma = contains(item.maximum, ",") && !contains(item.maximum, ".");
  }

  void keep(std::initializer_list<std::string_view> headers) {
    for (const std::size_t column : respell_headers(gradebook_, headers, column_))
      column_.columns.push_back(column);
  }

  /// Canvas takes every cell of an upload for a change, so no other assignment may be in it.
  void find_in_canvas() {
    keep({"Student", "LastName", "FirstName"});
    if (column_.columns.empty()) column_.columns = gradebook_.layout().name;
    keep({"ID", "SIS User ID", "SIS Login ID", "Integration ID", "Root Account"});
    const std::size_t last_id = column_.columns.back();
    keep({"Section"});
    if (column_.columns.back() == last_id && !canvas_item(0, grid_.cell(row_, last_id + 1)))
      column_.columns.push_back(last_id + 1);  // the section, in another language

    std::vector<GradeItem> items = items_by([&](std::size_t column, std::string_view header) {
      const GradeItem unnumbered{column, std::string(header)};
      return is_meant(unnumbered) && !canvas_item(column, header) ? unnumbered
                                                                  : canvas_item(column, header);
    });
    column_.is_new = items.empty();
    GradeItem item = column_.is_new ? GradeItem{grid_.row(row_).size(), ""} : chosen_among(items);
    if (column_.is_new)
      column_.headers[{row_, item.column}] = to_ascii(wanted_.empty() ? marks_.title : wanted_);
    for (std::size_t row = row_ + 1; row < gradebook_.students()[0].row; ++row) {
      const auto has_caption = [](std::string_view cell) {
        return name_key(cell) == "pointspossible";
      };
      if (!any_of(grid_.row(row), has_caption) && !number_in(grid_.cell(row, item.column)))
        continue;
      column_.top_rows = {row_, row};
      item.maximum = grid_.cell(row, item.column);
      if (column_.is_new) column_.headers[{row, item.column}] = score_text(marks_.max_score);
    }
    take(item);
    column_.columns.push_back(column_.index);
  }

  const Roster& gradebook_;
  const Grid& grid_;
  std::size_t row_;  // of the header
  const ClassMarks& marks_;
  const std::string& wanted_;
  GradeColumn column_;
};

}  // namespace

std::optional<double> stated_maximum(std::string_view cell) {
  if (!cell.empty() && !number_in(cell))
    refuse("its maximum grade, {}, is not a number; export it again", in_quotes(cell));
  return number_in(cell);
}

std::vector<std::size_t> respell_headers(const Roster& gradebook,
                                         std::initializer_list<std::string_view> headers,
                                         GradeColumn& column) {
  const Grid& grid = gradebook.table().grid();
  const std::size_t row = gradebook.layout().first_row - 1;
  const HeaderRow header(grid, row);
  std::vector<std::size_t> found;
  for (const std::string_view spelling : headers) {
    const auto index = header.find({name_key(spelling)});
    if (!index) continue;
    found.push_back(*index);
    if (grid.cell(row, *index) != spelling) column.headers[{row, *index}] = spelling;
  }
  return found;
}

GradeColumn grade_column_of(const Roster& gradebook, const ClassMarks& marks,
                            const std::string& wanted) {
  if (gradebook.platform() == Platform::none)
    refuse("this is no gradebook of Moodle, Canvas, Blackboard or Brightspace");
  GradeColumn column = gradebook.platform() == Platform::moodle
                           ? moodle_grade_column(gradebook)
                           : ColumnFinder(gradebook, marks, wanted).find();
  if (column.maximum && *column.maximum <= 0) column.maximum.reset();
  return column;
}

}  // namespace fftrace
