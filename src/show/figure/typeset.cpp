#include "show/figure/typeset.hpp"

#include <array>
#include <map>
#include <span>

#include "core/base/text.hpp"
#include "core/number/latex_signs.hpp"

namespace fftrace {
namespace {

constexpr double script_scale = 0.7;
constexpr double fraction_scale = 0.76;
constexpr std::string_view macron = "\u0304";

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
      {U'−', 584}, {U'·', 333}, {U'×', 584}, {U'√', 549}, {U'≈', 549}, {U'≡', 584},
      {U'≥', 549}, {U'≤', 549}, {U'ω', 781}, {U'π', 690}, {U'°', 400}, {U'÷', 549},
      {U'±', 549}, {U'∑', 713}, {U'⌈', 390}, {U'⌉', 390}, {U'⌊', 390}, {U'⌋', 390},
      {U'∈', 870}, {U'‖', 500}, {U'ℂ', 722}, {U'ℝ', 790}, {U'ℤ', 750}};
  if (c >= ' ' && c <= '~') return ascii.at(c - ' ');
  if (const auto sign = signs.find(c); sign != signs.end()) return sign->second;
  if (find_sign(latex_accents, c) != nullptr) return 0;
  if (holds(std::u32string_view(U"¹²³ᵏ"), c) || (c >= U'⁰' && c <= U'ₜ')) return 400;
  return c < 0x500 ? 700 : 1000;  // generous, for letters that the table lacks
}

double text_width(std::string_view text, double size) {
  int total = 0;
  for (std::size_t at = 0; at < text.size();) total += advance_of(next_character(text, at));
  return total * size / 1000;
}

void add_moved(Typeset& whole, const Typeset& part, Point by) {
  for (TextRun run : part.runs) {
    run.at = run.at + by;
    whole.runs.push_back(std::move(run));
  }
  for (const Stroke& bar : part.bars)
    whole.bars.push_back({{bar.points[0] + by, bar.points[1] + by}, bar.width});
  whole.has_stacked_scripts = whole.has_stacked_scripts || part.has_stacked_scripts;
}

class Typesetter {
 public:
  explicit Typesetter(double size) : size_(size) {}

  /// From the left end of its baseline.
  Typeset set(std::span<const Symbol> symbols, Fractions fractions) {
    while (!symbols.empty()) {
      const bool stacks =
          fractions == Fractions::stacked && symbols[0].kind == Symbol::Kind::fraction_start;
      const std::size_t end = stacks ? place_of(Symbol::Kind::fraction_end, symbols) : 0;
      if (stacks && end < symbols.size()) {
        set_fraction(symbols.subspan(1, end - 1));
        symbols = symbols.subspan(end + 1);
      } else {
        set_symbol(symbols[0]);
        symbols = symbols.subspan(1);
      }
    }
    const bool is_bare_minus = set_.runs.size() == 1 && set_.runs[0].text == "−";
    set_.bounds = is_bare_minus ? Rect{0, -0.42 * size_, x_, -0.28 * size_}
                                : Rect{0, -ascent_ * size_, x_, descent_ * size_};
    return std::move(set_);
  }

 private:
  static std::size_t place_of(Symbol::Kind kind, std::span<const Symbol> symbols) {
    std::size_t place = 0;
    while (place < symbols.size() && symbols[place].kind != kind) ++place;
    return place;
  }

  void set_fraction(std::span<const Symbol> parts) {
    const std::size_t slash = place_of(Symbol::Kind::fraction_bar, parts);
    const auto part = [&](std::span<const Symbol> symbols) {
      return Typesetter(fraction_scale * size_).set(symbols, Fractions::slashed);
    };
    const Typeset top = part(parts.first(slash));
    const Typeset bottom = part(parts.subspan(slash + 1));
    const double axis = -0.33 * size_;  // the height of a minus sign
    const double gap = 0.08 * size_;
    const double width = std::max(top.bounds.right, bottom.bounds.right) + gap;
    const double middle = x_ + gap + width / 2;
    const double upper = axis - 0.16 * size_;
    const double lower = axis + 0.12 * size_ - bottom.bounds.top;
    add_moved(set_, top, {middle - top.bounds.right / 2, upper});
    add_moved(set_, bottom, {middle - bottom.bounds.right / 2, lower});
    set_.bars.push_back({{{middle - width / 2, axis}, {middle + width / 2, axis}}, 0.055 * size_});
    ascent_ = std::max(ascent_, -(upper + top.bounds.top) / size_);
    descent_ = std::max(descent_, lower / size_ + 0.03);
    x_ += width + 2 * gap;
  }

  void put(const std::string& text, bool italic) {
    if (text.empty()) return;
    const bool goes_on = !set_.runs.empty() && set_.runs.back().at.y == 0 &&
                         set_.runs.back().italic == italic && !text.starts_with("√");
    if (goes_on) {
      set_.runs.back().text += text;
    } else {
      set_.runs.push_back({text, {x_, 0}, size_, italic});
    }
    x_ += text_width(text, size_);
  }

  /// The font's own macron runs into a capital.
  void set_barred(const std::string& letter) {
    const double start = x_ + 0.16 * size_;
    put(letter, true);
    const bool is_short = contains("acegmnopqrsuvwxyzω", letter);
    const double y = (is_short ? -0.68 : -0.885) * size_;
    set_.bars.push_back({{{start, y}, {x_ + 0.12 * size_, y}}, 0.055 * size_});
    ascent_ = std::max(ascent_, 0.92);
  }

  void set_symbol(const Symbol& symbol) {
    using enum Symbol::Kind;
    if (symbol.kind == radical) {
      put("√", false);
      const double start = x_ - 0.02 * size_;
      put(symbol.text, !is_digit(symbol.text[0]));
      set_.bars.push_back({{{start, -0.885 * size_}, {x_, -0.885 * size_}}, 0.055 * size_});
      ascent_ = std::max(ascent_, 0.92);
    } else if (symbol.kind == variable && symbol.text.ends_with(macron)) {
      set_barred(symbol.text.substr(0, symbol.text.size() - macron.size()));
    } else if (symbol.kind == operation || symbol.kind == relation) {
      put(" " + symbol.text + " ", false);
    } else {
      put(symbol.kind == comma ? ", "
          : symbol.is_prose()  ? printable(symbol.text)
                               : symbol.text,
          symbol.kind == variable);
    }
    const double start = x_ + 0.04 * size_;
    const double drop = symbol.above.starts_with('[') ? 0.32 : 0.2;  // a bracket hangs low
    put_script(symbol.below, {start, drop * size_}, TextRun::Level::below);
    put_script(symbol.above, {start, -0.42 * size_}, TextRun::Level::above);
    if (symbol.below.empty() && symbol.above.empty()) return;
    const double below = text_width(symbol.below, script_scale * size_);
    const double above = text_width(symbol.above, script_scale * size_);
    x_ = start + std::max(below, above);
    set_.has_stacked_scripts = set_.has_stacked_scripts || (below > 0 && above > 0);
  }

  void put_script(const std::string& script, Point at, TextRun::Level level) {
    for (const char32_t c : decode_utf8(script)) {
      const bool italic = c == U'π' || (c < 0x80 && is_letter(static_cast<char>(c)));
      const bool goes_on = set_.runs.back().level == level && set_.runs.back().italic == italic;
      if (!goes_on) set_.runs.push_back({"", at, script_scale * size_, italic, level});
      set_.runs.back().text += encode_utf8(c);
      at.x += text_width(encode_utf8(c), script_scale * size_);
      if (level == TextRun::Level::above) {
        ascent_ = std::max(ascent_, 0.94);
      } else {
        descent_ = std::max(descent_, 0.24);
      }
    }
  }

  double size_;
  double x_ = 0;
  double ascent_ = 0.74;
  double descent_ = 0.21;
  Typeset set_{};
};

}  // namespace

Typeset typeset(const Label& label) {
  const Phrase text = label.fractions == Fractions::stacked ? for_stacking(label.text) : label.text;
  const Typeset line = Typesetter(label.size).set(text.symbols(), label.fractions);
  const double share = label.anchor == Anchor::left ? 0 : label.anchor == Anchor::middle ? 0.5 : 1;
  const Point origin = {label.at.x - share * line.bounds.right, label.at.y + 0.35 * label.size};
  Typeset set{.bounds = {origin.x, origin.y + line.bounds.top, origin.x + line.bounds.right,
                         origin.y + line.bounds.bottom},
              .baseline = origin.y};
  add_moved(set, line, origin);
  return set;
}

double width_of(const Phrase& text, double size, Fractions fractions) {
  return typeset({.text = text, .at = {}, .size = size, .fractions = fractions}).bounds.width();
}

double widest(const std::vector<Phrase>& texts, double size, Fractions fractions) {
  double width = 0;
  for (const Phrase& text : texts) width = std::max(width, width_of(text, size, fractions));
  return width;
}

}  // namespace fftrace
