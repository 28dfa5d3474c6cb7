#include "mark/scoring/likeness.hpp"

#include "check/answer/check.hpp"
#include "check/answer/closeness.hpp"
#include "check/answer/judge.hpp"

namespace fftrace {
namespace {

bool is_like(const Value& given, const Value& known, bool has_decimals) {
  if (known.modular() != nullptr) return is_about(given, known, false);
  constexpr double small_error = 0.1;  // as a share of the value
  const Complex a = given.to_complex();
  const Complex b = known.to_complex();
  const Complex gap(std::abs(a.real()) - std::abs(b.real()),
                    std::abs(a.imag()) - std::abs(b.imag()));
  return extent(gap) <= small_error * extent(b) || is_about(given, known, has_decimals);
}

}  // namespace

bool is_about(const Value& given, const Value& known, bool has_decimals) {
  constexpr double rounding = 0.11;  // a last place of 0.1, and a little more
  if (known.modular() != nullptr) return agrees({.values = {given}}, {{known}}, {});
  return extent(given.to_complex() - known.to_complex()) <=
         (has_decimals ? rounding : replay_noise);
}

bool is_about(const Operand& given, const Values& known) {
  if (given.values.size() != known.size()) return false;
  for (std::size_t k = 0; k < known.size(); ++k) {
    if (!is_about(given.values[k], known[k], given.has_decimals)) return false;
  }
  return true;
}

bool stands_alone(const Value& number, const Sheet& sheet) {
  return any_of(sheet.statements, [&](const Statement& statement) {
    return statement.is_one_number() && is_about(statement.value(), {number});
  });
}

std::size_t like_entries(const Operand& given, const Values& known) {
  std::size_t count = 0;
  bool are_all_zero = true;
  for (std::size_t k = 0; k < std::min(given.values.size(), known.size()); ++k) {
    if (!is_like(given.values[k], known[k], given.has_decimals)) continue;
    ++count;
    are_all_zero = are_all_zero && given.values[k].is_zero();
  }
  return are_all_zero ? 0 : count;
}

bool resembles(const Operand& given, const Values& known) {
  return 2 * like_entries(given, known) >= known.size() || is_rearrangement(given, known);
}

bool is_multiple(const Operand& given, const Values& known) {
  if (given.values.size() != known.size() || known.size() < 2 || given.values.largest_part() == 0)
    return false;
  const double factor = known.largest_part() / given.values.largest_part();
  for (std::size_t k = 0; k < known.size(); ++k) {
    if (!is_about(given.values[k].to_complex() * factor, known[k].to_complex(), given.has_decimals))
      return false;
  }
  return true;
}

}  // namespace fftrace
