#include "read/table/layouts.hpp"

#include <fmt/core.h>
#include <algorithm>
#include <cmath>
#include <numbers>
#include "core/base/text.hpp"
#include "core/number/polar.hpp"

namespace fftrace {
namespace {

using Numbers = std::vector<Printed>;

/// Dealt out in turn, as a table's numbers are to its columns.
std::vector<Numbers> dealt(const Numbers& numbers, std::size_t width) {
  std::vector<Numbers> columns(width);
  for (std::size_t k = 0; k < numbers.size(); ++k) columns[k % width].push_back(numbers[k]);
  return columns;
}

Operand as_operand(const Numbers& numbers) {
  Operand operand;
  std::vector<Complex> values;
  for (const Printed& number : numbers) {
    values.push_back(number.value);
    operand.slack.push_back(number.slack);
    operand.has_decimals = operand.has_decimals || number.slack != Complex();
  }
  operand.values = Values(std::move(values));
  return operand;
}

/// Whether each could be a real or an imaginary part: "2" or "2i", but not "1 + 2i".
bool are_parts(const Numbers& numbers, bool may_have_unit) {
  return all_of(numbers, [&](const Printed& number) {
    return !number.is_complex ||
           (may_have_unit && number.value.real() == 0 && number.slack.real() == 0);
  });
}

Numbers joined_parts(Numbers real, const Numbers& imaginary) {
  for (std::size_t k = 0; k < real.size(); ++k) {
    real[k].value.imag(imaginary[k].as_part().value.real());
    real[k].slack.imag(imaginary[k].as_part().slack.real());
  }
  return real;
}

/// The order in which indices rise, and the lowest of them.
struct Places {
  std::vector<std::size_t> order;
  std::int64_t least;
};

/// Nothing unless, in some order, they count on from 0, from 1 or from below 0.
std::optional<Places> places_by(const std::vector<std::int64_t>& indices) {
  const std::size_t n = indices.size();
  Places places{std::vector(n, n), *std::min_element(indices.begin(), indices.end())};
  if (places.least > 1 || places.least < -static_cast<std::int64_t>(n)) return std::nullopt;
  for (std::size_t k = 0; k < n; ++k) {
    const auto place = static_cast<std::size_t>(indices[k] - places.least);
    if (place >= n || places.order[place] != n) return std::nullopt;
    places.order[place] = k;
  }
  return places;
}

/// A column that starts below 0 is taken for an index only if it is centred.
std::optional<Places> places_by(const Numbers& column) {
  std::vector<std::int64_t> indices;
  for (const Printed& number : column) {
    if (number.is_complex || !(std::abs(number.value.real()) < 1e9) ||
        number.value.real() != std::round(number.value.real()))
      return std::nullopt;
    indices.push_back(std::llround(number.value.real()));
  }
  std::optional<Places> places = places_by(indices);
  if (places && places->least < 0 && places->least != -static_cast<std::int64_t>(column.size() / 2))
    return std::nullopt;
  return places;
}

/// An index; or frequencies, which rise from 0 in equal steps, and may go on from below 0.
bool counts(const Numbers& column) {
  if (column.size() < 2 || !are_parts(column, false)) return false;
  if (places_by(column)) return true;
  const double step = column[1].value.real();
  const auto n = static_cast<double>(column.size());
  for (std::size_t k = 0; k < column.size(); ++k) {
    const double steps = column[k].value.real() / step;
    const auto place = static_cast<double>(k);
    if (!(step > 0 && std::abs(steps - (steps < 0 ? place - n : place)) < 0.02 * (1 + place)))
      return false;
  }
  return true;
}

/// The number of a batch or a channel, say.
bool is_constant(const Numbers& column) {
  return all_of(column, [&](const Printed& number) {
    return number.is_whole() && number.value == column[0].value && number.value != 0.0;
  });
}

/// Whether `column` is a multiple of some measure of each value.
template <class Measure>
bool goes_with(const Numbers& column, const Values& values, Measure measure) {
  std::vector<double> measures;
  for (const Value& value : values) measures.push_back(measure(value.to_complex()));
  const auto top = static_cast<std::size_t>(
      std::max_element(measures.begin(), measures.end(),
                       [](double a, double b) { return std::abs(a) < std::abs(b); }) -
      measures.begin());
  const double largest = column[top].value.real();
  for (std::size_t k = 0; k < column.size(); ++k) {
    const double expected = measures[top] == 0 ? 0 : largest * measures[k] / measures[top];
    if (!(std::abs(column[k].value.real() - expected) <=
          0.02 * std::abs(largest) + column[k].slack.real()))
      return false;
  }
  return true;
}

bool is_phase_of(const Numbers& column, const Values& values, double half_turn) {
  const double faint = 0.01 * values.largest_part();
  for (std::size_t k = 0; k < column.size(); ++k) {
    const Complex z = values[k].to_complex();
    const double gap =
        std::remainder(column[k].value.real() / half_turn - phase_of(z) / std::numbers::pi, 2);
    if (extent(z) > faint && !(std::abs(gap) < 0.05)) return false;
  }
  return true;
}

bool follows_from(const Numbers& column, const Values& values) {
  if (!are_parts(column, false)) return repeats(as_operand(column).values, values);
  return goes_with(column, values, [](Complex z) { return std::abs(z); }) ||
         goes_with(column, values, [](Complex z) { return std::norm(z); }) ||
         is_phase_of(column, values, std::numbers::pi) || is_phase_of(column, values, 180);
}

class LayoutFinder {
 public:
  explicit LayoutFinder(const Values& input) : input_(input) {}

  std::vector<Layout> take() { return std::move(found_); }

  /// "Real[0]: 1 Imag[0]: 0". Where the numbers say what they are, no other reading is made.
  bool try_labels(const Numbers& all) {
    const auto with_role = [&](Role role) {
      Numbers chosen;
      std::copy_if(all.begin(), all.end(), std::back_inserter(chosen),
                   [&](const Printed& number) { return number.role == role; });
      return chosen;
    };
    const Numbers unlabelled = with_role(Role::none);
    Numbers magnitudes = with_role(Role::magnitude);
    const Numbers phases = with_role(Role::phase);
    const Numbers real = with_role(Role::real);
    const Numbers imaginary = with_role(Role::imaginary);
    if (magnitudes.empty() && unlabelled.size() == phases.size())
      magnitudes = unlabelled;  // "2 ∠ 45°"

    if (!real.empty() && real.size() == imaginary.size() && are_parts(real, false) &&
        are_parts(imaginary, true)) {
      add(joined_parts(real, imaginary), "by the labels of its real and imaginary parts");
    } else if (!phases.empty() && magnitudes.size() == phases.size() &&
               are_parts(magnitudes, false)) {
      add_polar(magnitudes, phases, "by the labels of its magnitudes and phases");
    }
    return !found_.empty();
  }

  /// True if the header settles which columns hold the values.
  bool try_columns(const std::vector<Numbers>& columns, const std::vector<Role>& header) {
    const std::optional<Places> places = places_by(columns[0]);
    if (places && (columns.size() > 2 || !are_parts(columns[1], true)) &&
        (places->least < 0 || !std::is_sorted(places->order.begin(), places->order.end())))
      order_ = places;
    // The named columns are the last, after any index.
    const auto named = [&](Role role) -> const Numbers* {
      const auto found = std::find(header.rbegin(), header.rend(), role);
      if (found == header.rend() || header.size() > columns.size()) return nullptr;
      return &columns[columns.size() - 1 - static_cast<std::size_t>(found - header.rbegin())];
    };
    const bool has_parts = named(Role::real) != nullptr && named(Role::imaginary) != nullptr;
    const bool has_only_named = header.size() + 1 >= columns.size() &&
                                (header.size() == columns.size() || counts(columns[0]));
    if (has_only_named && has_parts && header.size() == 2 && are_parts(*named(Role::real), false) &&
        are_parts(*named(Role::imaginary), true)) {
      add(joined_parts(*named(Role::real), *named(Role::imaginary)),
          "by its columns of real and imaginary parts");
      return true;
    }
    if (has_only_named && header.size() == 2 && named(Role::magnitude) != nullptr &&
        named(Role::phase) != nullptr) {
      add_polar(*named(Role::magnitude), *named(Role::phase),
                "by its columns of magnitudes and phases");
      return true;
    }

    for (const std::size_t width : {2U, 1U}) {
      for (std::size_t first = 0; first + width <= columns.size(); ++first)
        try_columns_from(columns, first, width);
    }
    order_.reset();
    return false;
  }

  void try_list(const Numbers& all) {
    // Labels with a gap or a repeat are believed, and so make no list.
    std::vector<std::int64_t> indices;
    for (const Printed& number : all) {
      if (number.index) indices.push_back(*number.index);
    }
    if (indices.size() < all.size() || all.size() == 1 || places_by(indices)) {
      add(all, "as one list");
      found_.back().is_plain_list = true;
    }
    try_in_turn(all, "");
    const Numbers rest(all.begin() + 1, all.end());
    const double count = all[0].is_whole() ? all[0].value.real() : 0;
    const auto length = static_cast<double>(rest.size());
    const std::size_t known = found_.size();
    if (count == length && count > 0) add(rest, "as a count, and then the values");
    if ((count == length || 2 * count == length) && count > 0) try_in_turn(rest, "after a count, ");
    for (std::size_t k = known; k < found_.size(); ++k) found_[k].has_count = true;
    // A table whose line breaks were lost.
    for (const std::size_t width : {2U, 3U, 4U, 5U}) {
      if (all.size() % width == 0 && all.size() > 2 * width && places_by(dealt(all, width)[0]))
        try_columns(dealt(all, width), {});
    }
  }

  void try_pair(const Numbers& first, const Numbers& second, const std::string& where,
                bool pairs_by_guess) {
    if (!are_parts(first, false) || !are_parts(second, true)) return;
    add(joined_parts(first, second), "as real and imaginary parts " + where, pairs_by_guess);
    const auto is_zero = [](const Printed& number) { return number.value == 0.0; };
    if (are_parts(second, false) && !all_of(second, is_zero))
      add_polar(first, second, "as magnitudes and phases " + where, pairs_by_guess);
  }

 private:
  void try_in_turn(const Numbers& numbers, const std::string& lead) {
    if (numbers.size() % 2 != 0 || numbers.empty()) return;
    const std::vector<Numbers> halves = dealt(numbers, 2);
    const std::size_t known = found_.size();
    try_pair(halves[0], halves[1], "in turn", true);
    for (std::size_t k = known; k < found_.size(); ++k) found_[k].how = lead + found_[k].how;
  }

  void try_columns_from(const std::vector<Numbers>& columns, std::size_t first, std::size_t width) {
    const std::size_t known = found_.size();
    if (width == 2) {
      try_pair(columns[first], columns[first + 1],
               fmt::format("in columns {} and {}", first + 1, first + 2), false);
    } else {
      add(columns[first], fmt::format("from column {}", first + 1));
    }
    const auto leaves_a_column = [&](const Layout& layout) {
      for (std::size_t other = 0; other < columns.size(); ++other) {
        if (other >= first && other < first + width) continue;
        const bool comes_before =
            other < first &&
            (counts(columns[other]) || is_constant(columns[other]) || is_of_input(columns[other]));
        if (!comes_before && (order_ || !follows_from(columns[other], layout.operand.values)))
          return true;
      }
      return false;
    };
    found_.erase(std::remove_if(found_.begin() + static_cast<std::ptrdiff_t>(known), found_.end(),
                                leaves_a_column),
                 found_.end());
  }

  [[nodiscard]] bool is_of_input(const Numbers& column) const {
    const Values values = as_operand(column).values;
    Values real;
    Values imaginary;
    for (const Value& value : input_) {
      real.push_back(Complex(value.to_complex().real()));
      imaginary.push_back(Complex(value.to_complex().imag()));
    }
    return repeats(values, input_) || repeats(values, real) || repeats(values, imaginary);
  }

  /// In the order of their labels, or of the table's index column.
  [[nodiscard]] Operand in_order(const Numbers& numbers) const {
    std::vector<std::int64_t> indices;
    for (const Printed& number : numbers) {
      if (number.index) indices.push_back(*number.index);
    }
    const auto places = indices.size() == numbers.size() ? places_by(indices) : order_;
    if (!places || places->order.size() != numbers.size()) return as_operand(numbers);
    Numbers sorted;
    for (const std::size_t place : places->order) sorted.push_back(numbers[place]);
    Operand operand = as_operand(sorted);
    operand.is_numbered = places->least < 0;  // from 0 or 1 they may only count the lines
    if (operand.is_numbered) operand.first = static_cast<std::ptrdiff_t>(places->least);
    return operand;
  }

  void add(const Numbers& values, std::string how, bool pairs_by_guess = false) {
    found_.push_back({in_order(values), std::move(how), pairs_by_guess});
  }

  void add_polar(const Numbers& magnitudes, const Numbers& phases, const std::string& how,
                 bool pairs_by_guess = false) {
    if (any_of(magnitudes, [](const Printed& number) { return number.value.real() < 0; })) return;
    const auto is_many_degrees = [](const Printed& phase) {
      return phase.in_degrees || std::abs(phase.value.real()) > 2 * std::numbers::pi + 0.01;
    };
    const bool in_degrees = any_of(phases, is_many_degrees);
    const double unit = in_degrees ? std::numbers::pi / 180 : 1;

    Numbers values = magnitudes;
    std::vector<PolarForm> forms;
    for (std::size_t k = 0; k < values.size(); ++k) {
      const double last_place = phases[k].slack.real();
      const PolarForm form{magnitudes[k].value.real(), unit * phases[k].value.real(),
                           magnitudes[k].slack.real(),
                           unit * (in_degrees && last_place == 0 ? 1 : last_place)};
      const double slack = form.size_slack + form.size * form.angle_slack;
      values[k].value = form.value();
      values[k].slack = {slack, slack};
      forms.push_back(form);
    }
    add(values, how + (in_degrees ? ", in degrees" : ", in radians"), pairs_by_guess);
    found_.back().operand.polar = std::move(forms);
  }

  const Values& input_;
  std::optional<Places> order_;  // by the index column of the table in hand
  std::vector<Layout> found_;
};

}  // namespace

bool repeats(const Values& values, const Values& input) {
  constexpr double two_places = 0.006;
  const double allowed = two_places * std::min(1.0, input.largest_part());
  for (std::size_t k = 0; k < std::max(values.size(), input.size()); ++k) {
    if (k >= values.size() || !(extent(values[k].to_complex() -
                                       (k < input.size() ? input[k].to_complex() : 0)) <= allowed))
      return false;
  }
  return true;
}

std::vector<Layout> layouts_of(const std::vector<PrintedLine>& lines,
                               const std::vector<Role>& header, const Values& input) {
  Numbers all;
  for (const PrintedLine& line : lines)
    all.insert(all.end(), line.numbers.begin(), line.numbers.end());
  if (all.empty()) return {};
  LayoutFinder finder(input);
  if (finder.try_labels(all)) return finder.take();

  const std::size_t width = lines[0].numbers.size();
  const bool is_table =
      lines.size() > 1 && width > 1 &&
      all_of(lines, [&](const PrintedLine& line) { return line.numbers.size() == width; });
  if (is_table && finder.try_columns(dealt(all, width), header)) return finder.take();
  finder.try_list(all);
  if (is_table && lines.size() == 2)
    finder.try_pair(lines[0].numbers, lines[1].numbers, "in two rows", true);
  return finder.take();
}

}  // namespace fftrace
