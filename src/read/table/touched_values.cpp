#include "read/table/touched_values.hpp"

#include "read/maths/decoration.hpp"

namespace fftrace {
namespace {

bool is_value(Tokens tokens) {
  const auto is_of_value = [](const Token& token) {
    return token.is_number() || token.is_sign() || token.is_i() || token.is({"*"});
  };
  return all_of(tokens, is_of_value) && any_of(tokens, std::mem_fn(&Token::is_number));
}

bool ends_label(const Token& token) { return token.is({"=", ":", "→", "<-", "≈"}); }

bool may_stand_beside_value(const Token& token) {
  return token.opens() || token.closes() || token.is_separator() || token.is_sign() ||
         token.is_among("|.\"'`$");
}

/// The group in brackets at `at` holds one value.
bool is_group_touched(Tokens line, std::size_t at) {
  const Tokens held = inside(line.subspan(at, line[at].extent));
  const Tokens after = line.subspan(at + line[at].extent);
  if (!after.empty() && ends_label(after[0])) return false;  // so it is a label
  const bool is_complex = any_of(held, std::mem_fn(&Token::is_i));
  if (!after.empty() && !after[0].spaced) {
    const bool is_unit = after[0].is_i() || after[0].is({"*", "im"});
    const bool conjugates =
        is_complex && after[0].is({"'"}) && (at == 0 || !line[at - 1].is({"'"}));
    if (conjugates || (is_unit ? is_complex : !may_stand_beside_value(after[0]))) return true;
  }
  if (at == 0) return false;
  const Token& before = line[at - 1];
  if (before.is({"^", "**"}) || (before.is({"-"}) && is_complex && held.size() > 3)) return true;
  return is_complex && before.is_word() && !line[at].spaced && !is_constructor(before);
}

/// Two bars round a value give its size, where more of them rule a table.
bool has_value_in_bars(Tokens line) {
  std::vector<std::size_t> bars;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (line[at].is({"|", "‖"})) bars.push_back(at);
  }
  if (bars.size() % 2 != 0 || (bars.size() > 2 && !has_separator(line))) return false;
  for (std::size_t k = 0; k < bars.size(); k += 2) {
    const Tokens held = line.subspan(bars[k] + 1, bars[k + 1] - bars[k] - 1);
    if (is_value(held) && !held[0].spaced && !line[bars[k + 1]].spaced) return true;
  }
  return false;
}

/// "<5" and ">5", but not "=>5".
bool is_bound(Tokens line, std::size_t at) {
  return line[at].is({"<", ">", "≤", "≥"}) && at + 1 < line.size() && !line[at + 1].spaced &&
         is_value(
             line.subspan(at + 1).first(at + 2 < line.size() && line[at + 1].is_sign() ? 2 : 1)) &&
         (at == 0 || line[at].spaced || line[at - 1].opens() || line[at - 1].is_separator());
}

}  // namespace

bool has_touched_value(Tokens line) {
  const bool has_angle_brackets = has_token(line, {"<"}) && has_token(line, {">"});
  for (std::size_t at = 0; at < line.size(); ++at) {
    const Token& token = line[at];
    const bool follows_value =
        at > 0 && !token.spaced && (line[at - 1].is_number() || line[at - 1].is_i());
    if ((!has_angle_brackets && is_bound(line, at)) ||
        (follows_value && token.is({"%", "!", "†"})) ||
        (token.extent > 2 && is_value(inside(line.subspan(at, token.extent))) &&
         is_group_touched(line, at)))
      return true;
  }
  return has_value_in_bars(line);
}

}  // namespace fftrace
