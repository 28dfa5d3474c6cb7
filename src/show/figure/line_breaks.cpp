#include "show/figure/line_breaks.hpp"

#include "core/base/text.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

/// The last symbol of the brackets that open at `first`, if they are no wider than `room`.
std::optional<std::size_t> end_of_short_group(const std::vector<Symbol>& symbols, std::size_t first,
                                              double size, double room) {
  int depth = 0;
  for (std::size_t k = first; k < symbols.size() && room >= 0; ++k) {
    if (symbols[k].kind == Symbol::Kind::mark && symbols[k].text == "(") ++depth;
    if (depth == 0) break;
    if (symbols[k].kind == Symbol::Kind::mark && symbols[k].text == ")") --depth;
    if (depth == 0) return k;
    room -= width_of(symbols[k], size);
  }
  return std::nullopt;
}

/// The phrase in the smallest pieces between which a line may end.
std::vector<Phrase> unbreakable_pieces(const Phrase& text, double size, double width) {
  constexpr double short_share = 0.6;
  const std::vector<Symbol>& symbols = text.symbols();
  std::vector<Phrase> pieces(1);
  for (std::size_t k = 0; k < symbols.size(); ++k) {
    if (const auto end = end_of_short_group(symbols, k, size, short_share * width)) {
      for (; k < *end; ++k) pieces.back() += symbols[k];
    }
    const Symbol& symbol = symbols[k];
    // A short name stays with its value; a long sum may break at any term.
    const double so_far = width_of(pieces.back(), size);
    if (symbol.kind == Symbol::Kind::relation && so_far > 3 * size) pieces.emplace_back();
    if (symbol.kind == Symbol::Kind::operation && so_far > short_share * width)
      pieces.emplace_back();
    if (symbol.kind != Symbol::Kind::words) {
      pieces.back() += symbol;
      if (symbol.kind == Symbol::Kind::comma) pieces.emplace_back();
      continue;
    }
    for (std::string_view rest = symbol.text; !rest.empty();) {
      const std::size_t end = std::min(rest.find(' '), rest.size() - 1) + 1;
      pieces.back() += rest.substr(0, end);
      if (rest[end - 1] == ' ') pieces.emplace_back();
      rest.remove_prefix(end);
    }
  }
  return pieces;
}

Phrase cut_to(const Phrase& text, double size, double width) {
  if (width_of(text, size) <= width) return text;
  Phrase kept;
  for (Symbol symbol : text.symbols()) {
    const double room = width - width_of(kept, size) - size;
    if (width_of(symbol, size) > room) {
      const bool can_cut = symbol.is_prose() || symbol.kind == Symbol::Kind::number;
      std::u32string letters = decode_utf8(shortened(symbol.text, 300));
      while (!letters.empty() && width_of(encode_utf8(letters), size) > room) letters.pop_back();
      return kept + (can_cut ? Phrase(Symbol{symbol.kind, encode_utf8(letters)}) : Phrase()) +
             math("…");
    }
    kept += std::move(symbol);
  }
  return kept;
}

}  // namespace

std::vector<Phrase> break_lines(const Phrase& text, double size, double width) {
  std::vector<Phrase> lines(1);
  double used = 0;
  for (const Phrase& whole_piece : unbreakable_pieces(text, size, width)) {
    const Phrase piece = cut_to(whole_piece, size, width);
    const double needed = width_of(piece, size);
    if (used > 0 && used + needed > width) {
      lines.emplace_back();
      used = 0;
    }
    lines.back() += piece;
    used += needed;
  }
  return lines;
}

Phrase with_short_vectors_whole(const Phrase& text) {
  constexpr double phone_line = 15 * body_text;
  const std::vector<Symbol>& symbols = text.symbols();
  Phrase kept;
  std::size_t whole_until = 0;
  for (std::size_t k = 0; k < symbols.size(); ++k) {
    whole_until =
        std::max(whole_until, end_of_short_group(symbols, k, body_text, phone_line).value_or(0));
    const bool joins = k < whole_until && symbols[k].kind == Symbol::Kind::comma;
    kept += joins ? Symbol{Symbol::Kind::mark, ",\u00A0"} : symbols[k];
  }
  return kept;
}

std::vector<Phrase> folded_in_two(const Phrase& sum) {
  std::vector<Phrase> best = {sum};
  const std::vector<Symbol>& symbols = sum.symbols();
  Phrase first;
  int depth = 0;
  for (std::size_t k = 0; k < symbols.size(); first += symbols[k++]) {
    if (symbols[k].text == "(") ++depth;
    if (symbols[k].text == ")") --depth;
    if (depth > 0 || symbols[k].kind != Symbol::Kind::operation) continue;
    Phrase second = Symbol{Symbol::Kind::mark, symbols[k].text + " "};
    for (std::size_t j = k + 1; j < symbols.size(); ++j) second += symbols[j];
    if (widest({first, second}) < widest(best)) best = {first, second};
  }
  return best;
}

Label fitted_line(const Phrase& text, Point at, double size, double least, double width) {
  size = std::clamp(size * width / std::max(width_of(text, size), 1.0) * 0.99, least, size);
  const std::vector<Phrase> lines =
      break_lines(text, size, width_of(text, size) <= width ? width + 1 : width - size);
  return {lines.size() == 1 ? lines[0] : lines[0] + math("…"), at, Anchor::left, size};
}

}  // namespace fftrace
