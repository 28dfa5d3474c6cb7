#include "mark/sheet/atoms.hpp"

#include "core/base/text.hpp"
#include "mark/sheet/characters.hpp"
#include "read/text/glyphs.hpp"
#include "read/text/tokens.hpp"

namespace fftrace {
namespace {

using AtomKind = Atom::Kind;

constexpr auto atom_marks = std::to_array<std::pair<std::u32string_view, AtomKind>>(
    {{U"-->", AtomKind::arrow},   {U"==>", AtomKind::arrow},   {U"->", AtomKind::arrow},
     {U"=>", AtomKind::arrow},    {U"→", AtomKind::arrow},     {U"⇒", AtomKind::arrow},
     {U"⟶", AtomKind::arrow},     {U"⟹", AtomKind::arrow},     {U"↦", AtomKind::arrow},
     {U"∴", AtomKind::arrow},     {U"<--", AtomKind::word},    {U"-- ", AtomKind::word},
     {U"<- ", AtomKind::word},    {U"<=", AtomKind::word},     {U">=", AtomKind::word},
     {U"!=", AtomKind::word},     {U"...", AtomKind::word},    {U"==", AtomKind::equals},
     {U":=", AtomKind::equals},   {U"~=", AtomKind::equals},   {U"=", AtomKind::equals},
     {U"≈", AtomKind::equals},    {U"≡", AtomKind::equals},    {U"≅", AtomKind::equals},
     {U"≃", AtomKind::equals},    {U"~", AtomKind::equals},    {U":", AtomKind::colon},
     {U"!", AtomKind::stop},      {U",", AtomKind::separator}, {U";", AtomKind::separator},
     {U"|", AtomKind::separator}, {U"&", AtomKind::separator}, {U".*", AtomKind::sign},
     {U"+", AtomKind::sign},      {U"-", AtomKind::sign},      {U"*", AtomKind::sign},
     {U"/", AtomKind::sign},      {U"^", AtomKind::sign},      {U"∠", AtomKind::sign},
     {U"±", AtomKind::sign},      {U"∓", AtomKind::sign},      {U"°", AtomKind::term},
     {U"√", AtomKind::term}});

bool is_ascii_digit(char32_t c) { return c >= '0' && c <= '9'; }
bool is_of_word(char32_t c) {
  const bool is_alphabetic =
      (c >= 0xC0 && c < 0x2000) || (c >= 0x2090 && c <= 0x209C) || (c >= 0x2100 && c < 0x2150);
  return c < 0x80 ? is_letter(static_cast<char>(c)) || c == '\\' : is_alphabetic;
}

/// Whether what a pair of brackets holds is several entries, of which some are numbers.
bool is_list_of_numbers(std::string_view group) {
  const std::string_view inside = trimmed(
      group.substr(1, group.size() - (closes(group.back()) || group.back() == '>' ? 2 : 1)));
  const std::vector<std::string_view> entries = cut_outside_brackets(inside, ",;|");
  if (entries.size() == 1) {
    if (!inside.empty() && opens(inside[0]) && cut_outside_brackets(inside, " +-*/").size() == 1)
      return is_list_of_numbers(inside);
    return group[0] == '[' && contains(inside, " ") && is_mathematics(inside);
  }
  const auto numbers = std::count_if(entries.begin(), entries.end(), [](std::string_view entry) {
    const std::string_view value = trimmed(entry.substr(entry.rfind('=') + 1));
    return !value.empty() && (is_mathematics(value) || contains(value, "complex")) &&
           !entry.starts_with("dtype");
  });
  const auto is_symbol = [](std::string_view entry) {
    return entry.size() > 1 && contains("xyzXE", entry.substr(0, 1)) && entry[1] != '^' &&
           !contains(entry, "=");
  };
  return 2 * static_cast<std::size_t>(numbers) >= entries.size() && !any_of(entries, is_symbol);
}

/// "x0" and "X[3]" name something, where "x^3" and "j3" are values.
bool is_name(std::string_view word) {
  const bool is_variable = holds(std::string_view("xXyztE"), word[0]) && !word.starts_with("tan");
  const bool has_index = word.size() > 1 && word[1] != '^' && word[1] != 'i';
  return !is_mathematics(word) || (is_variable && has_index) || is_unit_of_angle(word) ||
         is_one_of(word, {"E", "root", "im", "e"});
}

/// What programs print round a vector.
bool is_constructor(std::string_view word) {
  const std::size_t open = word.find_first_of("([");
  const std::string_view name = word.substr(0, open);
  return open != std::string_view::npos && contains(word, ",") &&
         (name.ends_with("array") || name.starts_with("Complex") ||
          is_one_of(name, {"c", "tensor", "list", "Vector", "Matrix", "Float64", "Int64", "Any"}));
}

class AtomCutter {
 public:
  explicit AtomCutter(std::string_view line) {
    for (const Glyph& glyph : plain_glyphs(line)) {
      characters_ += glyph.character;
      offsets_.push_back(glyph.offset);
    }
    offsets_.push_back(line.size());
  }

  std::vector<Atom> cut() {
    while (at_ < characters_.size()) {
      if (peek() == ' ' || peek() == '\n') {
        ++at_;
        continue;
      }
      const std::size_t start = at_;
      const AtomKind kind = take_atom();
      const bool is_spaced =
          start == 0 || characters_[start - 1] == ' ' || characters_[start - 1] == '\n';
      atoms_.push_back({kind, text_from(start), offsets_[start], offsets_[at_], is_spaced});
    }
    return std::move(atoms_);
  }

 private:
  [[nodiscard]] char32_t peek(std::size_t ahead = 0) const {
    return at_ + ahead < characters_.size() ? characters_[at_ + ahead] : U' ';
  }
  [[nodiscard]] std::string text_from(std::size_t start) const {
    return encode_utf8(std::u32string_view(characters_).substr(start, at_ - start));
  }

  AtomKind take_atom() {
    const std::size_t start = at_;
    if (is_ascii_digit(peek()) || (peek() == '.' && is_ascii_digit(peek(1)))) return take_number();
    if (is_of_word(peek())) {
      take_word();
      const std::string word = text_from(start);
      return is_constructor(word) ? AtomKind::list
             : is_name(word)      ? AtomKind::word
                                  : AtomKind::term;
    }
    if (take_group()) {
      const std::string group = text_from(start);
      if (is_list_of_numbers(group)) return AtomKind::list;
      const bool is_term = is_mathematics(group) &&
                           group.find_first_of("=,:<>") == std::string::npos && group.size() > 2;
      return is_term ? AtomKind::term : AtomKind::word;
    }
    for (const auto& [mark, kind] : atom_marks) {
      if (!std::u32string_view(characters_).substr(at_).starts_with(mark)) continue;
      at_ += mark.size();
      return kind;
    }
    const char32_t other = characters_[at_++];
    return other == '.' || (other == '?' && !after_separator()) ? AtomKind::stop
           : other == '?'                                       ? AtomKind::term
                                                                : AtomKind::word;
  }

  [[nodiscard]] bool after_separator() const {
    return !atoms_.empty() && atoms_.back().kind == AtomKind::separator;
  }

  /// With letters that are no mathematics it is a word: "2nd", "4-point".
  AtomKind take_number() {
    while (is_ascii_digit(peek())) ++at_;
    // NumPy's "6. +0.j" has a bare point, and a sentence may end in a number.
    const bool goes_on =
        is_ascii_digit(peek(1)) || peek(1) == 'j' || peek(1) == ',' ||
        (peek(1) == ' ' &&
         (peek(2) == ' ' || peek(2) == '+' || peek(2) == '-' || is_ascii_digit(peek(2))) &&
         at_ + 2 < characters_.size());
    if (peek() == '.' && goes_on) ++at_;
    while (is_ascii_digit(peek()) || peek() == '`') ++at_;
    const std::size_t sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
    if ((peek() == 'e' || peek() == 'E') && is_ascii_digit(peek(1 + sign))) at_ += 1 + sign;
    while (is_ascii_digit(peek())) ++at_;

    const std::size_t end = at_;
    const bool has_hyphen = peek() == '-';
    if (has_hyphen) ++at_;
    const std::size_t letters = at_;
    if (is_of_word(peek())) take_word();
    const std::string word = text_from(letters);
    if (!is_mathematics(word) && (!has_hyphen || word.size() > 1)) return AtomKind::word;
    at_ = end;
    return AtomKind::term;
  }

  /// With its scripts and arguments, and the dots and hyphens within it.
  void take_word() {
    const std::size_t start = at_;
    while (at_ < characters_.size()) {
      const bool joins_words =
          (peek() == '.' || peek() == '-' || peek() == '\'') && is_of_word(peek(1)) &&
          (peek() == '.' ? !is_ascii_digit(characters_[at_ - 1])
                         : !is_mathematics(text_from(start)) || peek() == '\'');
      const bool is_decimal_point = peek() == '.' && is_ascii_digit(peek(1));
      if (is_of_word(peek()) || is_ascii_digit(peek()) || peek() == '_' || joins_words ||
          is_decimal_point) {
        ++at_;
      } else if (peek() == '^') {
        at_ += peek(1) == '-' ? 2U : 1U;
      } else if (peek() == '<' || !take_group()) {
        break;
      }
    }
    if (text_from(start) == "i.e" && peek() == '.') ++at_;
  }

  /// One that is never closed runs to the end of the line.
  bool take_group() {
    if (peek() == '<') {
      const std::size_t end = characters_.find('>', at_);
      if (end == std::u32string::npos || characters_.find(',', at_) > end ||
          characters_[end - 1] == '-' || peek(1) == '=')
        return false;
      at_ = end + 1;
      return true;
    }
    if (peek() != '(' && peek() != '[' && peek() != '{') return false;
    int depth = 0;
    do {
      const char c = peek() < 0x80 ? static_cast<char>(peek()) : ' ';
      depth += opens(c) ? 1 : closes(c) ? -1 : 0;
    } while (++at_ < characters_.size() && depth > 0);
    return true;
  }

  std::u32string characters_;
  std::vector<std::size_t> offsets_;
  std::size_t at_ = 0;
  std::vector<Atom> atoms_;
};

/// Neither "mod 17" nor the T of a transpose changes a value.
void drop_afterthoughts(std::vector<Atom>& atoms) {
  std::vector<Atom> kept;
  for (std::size_t k = 0; k < atoms.size(); ++k) {
    const bool follows_value = !kept.empty() && kept.back().is_value();
    const std::string_view next = k + 1 < atoms.size() ? std::string_view(atoms[k + 1].text) : "";
    const bool is_modulus = is_one_of(atoms[k].text, {"mod", "modulo", "%"}) && all_digits(next);
    const bool is_transpose =
        atoms[k].text == "^" && is_one_of(next, {"T", "{T}", "t", "\\top", "{\\top}", "⊤"});
    if (follows_value && (is_modulus || is_transpose)) {
      ++k;
    } else if (!follows_value || !atoms[k].text.starts_with("(mod")) {
      kept.push_back(std::move(atoms[k]));
    }
  }
  atoms = std::move(kept);
}

/// Some atoms show what they are only by their neighbours.
AtomKind kind_in_context(const Atom& before, const Atom& atom, const Atom& after) {
  const bool is_in_formula = before.kind == AtomKind::sign ||
                             (before.is_value() && !atom.is_spaced) ||
                             is_one_of(before.text, {"i", "j", "cos", "sin"});
  const bool is_unit = is_unit_of_angle(atom.text) || (atom.text == "im" && !atom.is_spaced);
  if (is_unit && before.kind == AtomKind::term) return AtomKind::term;
  if (atom.kind == AtomKind::term && !is_digit(atom.text[0]) && !opens(atom.text[0]) &&
      !is_in_formula) {
    const bool is_label = (after.kind == AtomKind::equals || after.kind == AtomKind::colon) &&
                          atom.text[0] != '\\' && atom.text[0] != '.';
    const bool is_pronoun =
        after.kind == AtomKind::word && atom.is_spaced &&
        (atom.text == "I" ||
         (atom.text == "i" &&
          has_word(after.text, "think am was got get used guess did have hope can")));
    if (is_label || is_pronoun) return AtomKind::word;
  }
  if (atom.kind == AtomKind::term && all_digits(atom.text) && before.kind == AtomKind::word &&
      has_word(before.text, "stage step row part butterfly level pass question problem homework") &&
      after.kind != AtomKind::separator && !contains(before.text, " ") &&
      !any_of(before.text, is_digit))
    return AtomKind::word;
  const bool starts_value = after.is_value() || after.kind == AtomKind::sign;
  if (atom.text == "and" && (before.is_value() || before.kind == AtomKind::separator) &&
      starts_value)
    return AtomKind::separator;
  if (atom.text == "<- " && before.kind == AtomKind::word && starts_value) return AtomKind::equals;
  if (atom.text == "'" && before.kind == AtomKind::list) return AtomKind::sign;
  return atom.kind;
}

}  // namespace

std::vector<Atom> atoms_of(std::string_view line) {
  std::vector<Atom> atoms = AtomCutter(line).cut();
  drop_afterthoughts(atoms);
  const Atom edge{AtomKind::stop, "", 0, 0, true};
  for (std::size_t k = 0; k < atoms.size(); ++k)
    atoms[k].kind = kind_in_context(k > 0 ? atoms[k - 1] : edge, atoms[k],
                                    k + 1 < atoms.size() ? atoms[k + 1] : edge);
  return atoms;
}

}  // namespace fftrace
