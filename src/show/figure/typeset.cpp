#include "show/figure/typeset.hpp"

#include <array>
#include <map>

#include "core/base/text.hpp"

namespace fftrace {
namespace {

constexpr double script_scale = 0.7;

/// In thousandths of the text's size.
int advance_of(char32_t c) {
  constexpr std::array<int, 95> ascii = {
      278,  278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278,
      556,  556, 556, 556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556,
      1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
      667,  778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556,
      333,  556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556,
      556,  556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584};
  static const std::map<char32_t, int> signs = {
      {U'−', 584}, {U'·', 333}, {U'×', 584}, {U'√', 549}, {U'≈', 549}, {U'≡', 584}, {U'≥', 549},
      {U'≤', 549}, {U'ω', 781}, {U'π', 690}, {U'°', 400}, {U'÷', 549}, {U'±', 549}};
  if (c >= ' ' && c <= '~') return ascii.at(c - ' ');
  if (const auto sign = signs.find(c); sign != signs.end()) return sign->second;
  return c < 0x500 ? 700 : 1000;  // generous, for letters that the table lacks
}

double text_width(std::string_view text, double size) {
  int total = 0;
  for (std::size_t at = 0; at < text.size();) total += advance_of(next_character(text, at));
  return total * size / 1000;
}

class Typesetter {
 public:
  explicit Typesetter(double size) : size_(size) {}

  Typeset set(const Phrase& text) {
    for (const Symbol& symbol : text.symbols()) set_symbol(symbol);
    const bool is_bare_minus = set_.runs.size() == 1 && set_.runs[0].text == "−";
    set_.bounds = is_bare_minus ? Rect{0, -0.42 * size_, x_, -0.28 * size_}
                                : Rect{0, -ascent_ * size_, x_, descent_ * size_};
    return std::move(set_);
  }

  /// The further width that stacked scripts would take side by side.
  [[nodiscard]] double spare() const { return spare_; }

 private:
  void put(const std::string& text, bool italic) {
    if (text.empty()) return;
    const bool goes_on = !set_.runs.empty() && set_.runs.back().level == TextRun::Level::line &&
                         set_.runs.back().italic == italic && !text.starts_with("√");
    if (goes_on) {
      set_.runs.back().text += text;
    } else {
      set_.runs.push_back({text, {x_, 0}, size_, italic});
    }
    x_ += text_width(text, size_);
  }

  void set_symbol(const Symbol& symbol) {
    using enum Symbol::Kind;
    if (symbol.kind == radical) {
      put("√", false);
      const double start = x_ - 0.02 * size_;
      put(symbol.text, !is_digit(symbol.text[0]));
      set_.bars.push_back({{{start, -0.885 * size_}, {x_, -0.885 * size_}}, 0.055 * size_});
      ascent_ = std::max(ascent_, 0.92);
    } else if (symbol.kind == operation || symbol.kind == relation) {
      put(" " + symbol.text + " ", false);
    } else {
      put(symbol.kind == comma ? ", "
          : symbol.is_prose()  ? printable(symbol.text)
                               : symbol.text,
          symbol.kind == variable);
    }
    // Scripts are stacked, but given the room to stand side by side, as they must in a slide's
    // text.
    const double start = x_ + 0.04 * size_;
    put_script(symbol.below, {start, 0.2 * size_}, TextRun::Level::below);
    put_script(symbol.above, {start, -0.42 * size_}, TextRun::Level::above);
    if (symbol.below.empty() && symbol.above.empty()) return;
    const double below = text_width(symbol.below, script_scale * size_);
    const double above = text_width(symbol.above, script_scale * size_);
    x_ = start + std::max(below, above);
    spare_ += std::min(below, above);
  }

  void put_script(const std::string& script, Point at, TextRun::Level level) {
    for (const char32_t c : decode_utf8(script)) {
      const bool italic = c == U'π' || (c < 0x80 && is_letter(static_cast<char>(c)));
      const bool goes_on = set_.runs.back().level == level && set_.runs.back().italic == italic;
      if (!goes_on) set_.runs.push_back({"", at, script_scale * size_, italic, level});
      set_.runs.back().text += encode_utf8(c);
      at.x += text_width(encode_utf8(c), script_scale * size_);
      if (level == TextRun::Level::above) {
        ascent_ = 0.94;
      } else {
        descent_ = 0.24;
      }
    }
  }

  double size_;
  double x_ = 0;
  double spare_ = 0;
  double ascent_ = 0.74;
  double descent_ = 0.21;
  Typeset set_{};
};

/// The phrase in the smallest pieces between which a line may end.
std::vector<Phrase> unbreakable_pieces(const Phrase& text) {
  std::vector<Phrase> pieces(1);
  for (const Symbol& symbol : text.symbols()) {
    if (symbol.kind == Symbol::Kind::relation) pieces.emplace_back();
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
      while (!letters.empty() && text_width(encode_utf8(letters), size) > room) letters.pop_back();
      return kept + (can_cut ? Phrase(Symbol{symbol.kind, encode_utf8(letters)}) : Phrase()) +
             math("…");
    }
    kept += std::move(symbol);
  }
  return kept;
}

}  // namespace

Typeset typeset(const Label& label) {
  Typesetter setter(label.size);
  Typeset set = setter.set(label.text);
  const double share = label.anchor == Anchor::left ? 0 : label.anchor == Anchor::middle ? 0.5 : 1;
  const Point origin = {label.at.x - share * set.bounds.right, label.at.y + 0.35 * label.size};
  for (TextRun& run : set.runs) run.at = run.at + origin;
  for (Stroke& bar : set.bars) bar.points = {bar.points[0] + origin, bar.points[1] + origin};
  set.bounds = {origin.x - share * setter.spare(), origin.y + set.bounds.top,
                origin.x + set.bounds.right + (1 - share) * setter.spare(),
                origin.y + set.bounds.bottom};
  set.baseline = origin.y;
  return set;
}

double width_of(const Phrase& text, double size) {
  return typeset({.text = text, .at = {}, .size = size}).bounds.width();
}

double widest(const std::vector<Phrase>& texts, double size) {
  double width = 0;
  for (const Phrase& text : texts) width = std::max(width, width_of(text, size));
  return width;
}

std::vector<Phrase> break_lines(const Phrase& text, double size, double width) {
  std::vector<Phrase> lines(1);
  double used = 0;
  for (const Phrase& whole_piece : unbreakable_pieces(text)) {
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

}  // namespace fftrace
