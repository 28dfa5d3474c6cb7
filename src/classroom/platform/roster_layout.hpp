#pragma once

#include <optional>
#include <vector>

#include "mark/feedback/submission.hpp"
#include "read/table/grid.hpp"

namespace fftrace {

/// The row of a table that names its columns.
class HeaderRow {
 public:
  HeaderRow(const Grid& grid, std::size_t row);

  /// The column with the first of these names that any has, in any case and spacing.
  [[nodiscard]] std::optional<std::size_t> find(std::initializer_list<std::string_view> keys) const;
  [[nodiscard]] const std::vector<std::string>& keys() const { return keys_; }

 private:
  std::vector<std::string> keys_;
};

/// Whose roster a table is, and where it has what.
struct RosterLayout {
  Platform platform = Platform::none;
  std::size_t first_row = 0;        ///< The header, if there is one, stands just above.
  bool has_unknown_header = false;  ///< So that the columns are known only by what they hold.
  std::optional<std::size_t> id = {};
  std::optional<std::size_t> other_id = {};  ///< That stands to the left of the one preferred.
  std::optional<std::size_t> login = {};
  std::vector<std::size_t> name = {};  ///< The given name first.
  std::vector<std::size_t> aliases = {};
  std::vector<std::size_t> groups = {};  ///< One; or all that may be it, in an unknown language.
};

RosterLayout layout_of(const Grid& grid);

/// "123" for "Participant 123", in any language; otherwise empty.
std::string_view participant_number(std::string_view cell);

/// Whether a header ends as Moodle's "Last modified (grade)" does in every language.
bool ends_in_brackets(std::string_view header);

}  // namespace fftrace
