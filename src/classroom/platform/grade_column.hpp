#pragma once

#include "classroom/platform/roster.hpp"

namespace fftrace {

/// Where a gradebook takes the marks, and what its upload holds beside them.
struct GradeColumn {
  std::size_t index = 0;
  std::optional<double> maximum = {};
  bool has_decimal_comma = false;
  bool is_new = false;  ///< The gradebook has no assignment yet, so the upload makes one.
  std::string warning = {};

  std::vector<std::size_t> top_rows = {};  ///< The header, and any row that goes with it.
  std::vector<std::size_t> columns = {};   ///< To upload, in order; none for all.
  TableFile::Changes headers = {};         ///< As the platform spells them.

  /// Only Moodle has these.
  std::optional<std::size_t> feedback = {};
  std::optional<std::size_t> status = {};
  std::optional<std::size_t> can_change = {};
};

/// `wanted` names one of several assignments; without it, the title or the id of the marks does.
/// Refuses a gradebook that cannot take points.
GradeColumn grade_column_of(const Roster& gradebook, const ClassMarks& marks,
                            const std::string& wanted);

GradeColumn moodle_grade_column(const Roster& gradebook);

/// None for an empty cell. Refuses any other that is no number, as marks would be scaled wrongly.
std::optional<double> stated_maximum(std::string_view cell);

/// A platform knows its headers only in its own letter case. The columns that have one of these.
std::vector<std::size_t> respell_headers(const Roster& gradebook,
                                         std::initializer_list<std::string_view> headers,
                                         GradeColumn& column);

}  // namespace fftrace
