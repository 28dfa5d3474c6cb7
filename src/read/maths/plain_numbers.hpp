#pragma once

#include <optional>
#include <string_view>

#include "core/base/memory.hpp"
#include "read/maths/operand.hpp"

// The fast path: long runs of plain numbers never meet the expression parser.
namespace fftrace {

/// Lists up to this long go through the parser, which also notes how finely each was typed.
constexpr std::size_t short_list = 4096;

/// Collects numbers such as "12", "-1.5e3" and "(1.5-2j)".
class PlainNumbers {
 public:
  /// Adds the number; false if `text` is anything else, or an integer too long for a double.
  bool add(std::string_view text);
  [[nodiscard]] std::size_t size() const { return values_.size(); }
  void reserve(std::size_t count) { reserve_large(values_, count); }
  Operand finish() &&;

 private:
  std::optional<double> take_real(std::string_view& text);

  std::vector<Complex> values_;
  bool has_decimals_ = false;
};

bool is_plain_number(std::string_view text);

/// More than `short_list` plain numbers with one kind of separator, in brackets or not.
std::optional<Operand> read_long_plain_list(std::string_view text);

void require_within_value_limit(std::size_t count);
void require_short_formula(std::string_view text);

}  // namespace fftrace
