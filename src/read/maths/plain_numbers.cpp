#include "read/maths/plain_numbers.hpp"

#include <charconv>
#include <cstdlib>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

/// Reads a double from the start of `text`, and returns how many characters it took.
std::size_t scan_double(std::string_view text, double& value) {
#ifdef __cpp_lib_to_chars
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  return error == std::errc() ? static_cast<std::size_t>(end - text.data()) : 0;
#else
  const std::string copy(text.substr(0, text.find_first_not_of("0123456789.eE+-")));
  char* end = nullptr;
  value = std::strtod(copy.c_str(), &end);
  return std::isfinite(value) ? static_cast<std::size_t>(end - copy.c_str()) : 0;
#endif
}

char separator_in(std::string_view line) {
  if (contains(line, ";")) return ';';
  return contains(line, ",") ? ',' : ' ';
}

}  // namespace

std::optional<double> PlainNumbers::take_real(std::string_view& text) {
  if (text.empty()) return std::nullopt;
  // Signs fall at random, so they are handled without a branch to mispredict.
  const double sign = 1 - 2 * static_cast<int>(text[0] == '-');
  text.remove_prefix(static_cast<std::size_t>(text[0] == '-') +
                     static_cast<std::size_t>(text[0] == '+'));
  if (text.empty() || !(is_digit(text[0]) || text[0] == '.')) return std::nullopt;
  double value = 0;
  const std::size_t length = scan_double(text, value);
  if (length == 0) return std::nullopt;
  const bool matters = !has_decimals_ || value >= 0x1p53;
  if (!matters || !all_digits(text.substr(0, length))) {
    has_decimals_ = true;
  } else if (value >= 0x1p53) {
    return std::nullopt;
  }
  text.remove_prefix(length);
  return sign * value;
}

bool PlainNumbers::add(std::string_view text) {
  if (text.starts_with('(') && (text.ends_with("j)") || text.ends_with("i)")))
    text = text.substr(1, text.size() - 2);
  const std::optional<double> first = take_real(text);
  if (!first) return false;
  Complex value = *first;
  if (text == "i" || text == "j") {
    value = {0, *first};
  } else if (!text.empty()) {
    const std::optional<double> second =
        text[0] == '+' || text[0] == '-' ? take_real(text) : std::nullopt;
    if (!second || (text != "i" && text != "j")) return false;
    value.imag(*second);
  }
  if (values_.size() == limits::values) require_within_value_limit(limits::values + 1);
  values_.push_back(value);
  return true;
}

Operand PlainNumbers::finish() && {
  Operand operand;
  operand.values = Values(std::move(values_));
  operand.has_decimals = has_decimals_;
  return operand;
}

bool is_plain_number(std::string_view text) {
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  if (text.empty() || !(is_digit(text[0]) || text[0] == '.')) return false;
  double value = 0;
  return all_digits(text) || scan_double(text, value) == text.size();
}

std::optional<Operand> read_long_plain_list(std::string_view text) {
  if (text.size() < 2 * short_list) return std::nullopt;
  text = trimmed(text);
  const bool bracketed =
      text.size() > 2 &&
      holds(std::array<std::string, 3>{"[]", "()", "{}"}, std::string{text.front(), text.back()}) &&
      text.find(text.back()) == text.size() - 1;
  if (bracketed) text = trimmed(text.substr(1, text.size() - 2));

  // Several lines with several numbers each are a table, unless brackets say otherwise.
  const bool one_line = bracketed || !contains(text, "\n");
  const char separator = one_line ? separator_in(text) : '\n';
  if (text.ends_with(separator)) text.remove_suffix(1);
  PlainNumbers numbers;
  numbers.reserve(std::min(limits::values, 1 + static_cast<std::size_t>(std::count(
                                                   text.begin(), text.end(), separator))));
  while (!text.empty()) {
    const std::size_t end = std::min(
        separator == ' ' ? text.find_first_of(" \t\n") : text.find(separator), text.size());
    const std::string_view piece = trimmed(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
    if (piece.empty() && separator == ' ') continue;
    const bool maybe_half =
        separator == ' ' && !piece.empty() && is_letter(piece.back());  // "6. +0.j"
    if (maybe_half || !numbers.add(piece)) return std::nullopt;
  }
  if (numbers.size() <= short_list) return std::nullopt;
  return std::move(numbers).finish();
}

void require_within_value_limit(std::size_t count) {
  if (count > limits::values) refuse("this vector passes the limit of {} values", limits::values);
}

void require_short_formula(std::string_view text) {
  if (text.size() <= limits::expression_bytes) return;
  refuse(
      "this text passes the limit of {} bytes for formulas; a longer vector must be plain numbers",
      limits::expression_bytes);
}

}  // namespace fftrace
