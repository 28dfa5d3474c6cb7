#include "show/explain/fractions.hpp"

#include "core/base/text.hpp"

namespace fftrace {
namespace {

/// Whether the brackets at `open` and `close` hold just a numerator or a denominator, or just a
/// fraction that is a factor.
bool serve_only_a_slash(const std::vector<Symbol>& symbols, std::size_t open, std::size_t close) {
  using enum Symbol::Kind;
  if (!symbols[close].above.empty() || close + 1 == symbols.size()) return false;
  const Symbol::Kind before = open == 0 ? words : symbols[open - 1].kind;
  const Symbol::Kind after = symbols[close + 1].kind;
  if (before == fraction_start && after == fraction_bar) return true;
  if (before == fraction_bar && after == fraction_end) return true;

  std::size_t end = open + 1;
  while (end < close && symbols[end].kind != fraction_end) ++end;
  const bool hold_a_fraction = symbols[open + 1].kind == fraction_start && end + 1 == close;
  const bool begin_a_term = before != variable && before != name && before != number;
  const bool is_factor = after == variable || after == space || symbols[close + 1].text == "·" ||
                         (open > 0 && symbols[open - 1].text == "·");
  return hold_a_fraction && begin_a_term && is_factor;
}

}  // namespace

bool has_fraction(const Phrase& phrase) {
  return any_of(phrase.symbols(),
                [](const Symbol& symbol) { return symbol.kind == Symbol::Kind::fraction_start; });
}

Phrase for_stacking(const Phrase& phrase) {
  const std::vector<Symbol>& symbols = phrase.symbols();
  std::vector<bool> is_needed(symbols.size(), true);
  std::vector<std::size_t> open;
  for (std::size_t k = 0; k < symbols.size(); ++k) {
    if (symbols[k].kind != Symbol::Kind::mark) continue;
    if (symbols[k].text == "(") open.push_back(k);
    if (symbols[k].text != ")" || open.empty()) continue;
    if (serve_only_a_slash(symbols, open.back(), k)) is_needed[open.back()] = is_needed[k] = false;
    open.pop_back();
  }
  Phrase kept;
  for (std::size_t k = 0; k < symbols.size(); ++k) {
    if (is_needed[k]) kept += symbols[k];
  }
  return kept;
}

}  // namespace fftrace
