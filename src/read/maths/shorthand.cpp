#include "read/maths/shorthand.hpp"

#include "core/base/limits.hpp"
#include "read/maths/entries.hpp"
#include "read/maths/names.hpp"

namespace fftrace {
namespace {

/// How many tokens from the start are "mod 17" or "(mod 17)", where that is the task's modulus.
std::size_t length_of_modulus(Tokens rest, const Context& context) {
  const bool is_bracketed = rest[0].extent > 3 && rest[1].is({"mod", "modulo"});
  Tokens words = is_bracketed ? inside(rest.first(rest[0].extent)) : rest;
  if (!context.root || words.size() < 2 || !words[0].is({"mod", "modulo"})) return 0;
  const Token& number = words[words[1].extent == 3 ? 2 : 1];
  const std::size_t length = 1 + words[1].extent;
  if (replaced(number.text, ".", "") != std::to_string(context.root->modulus) ||
      (is_bracketed && length != words.size()))
    return 0;
  return length + (is_bracketed ? 2 : 0);
}

/// "divided by" and "times" are signs only beside a list in brackets, where their reach is clear.
std::vector<Token> with_signs_for_words(Tokens words, const Context& context) {
  std::vector<Token> kept;
  kept.reserve(words.size());
  for (Tokens rest = words; !rest.empty(); rest = rest.subspan(1)) {
    if (const std::size_t length = length_of_modulus(rest, context)) {
      rest = rest.subspan(length - 1);
      continue;
    }
    const Token& word = rest[0];
    const bool has_by = word.is({"divided", "multiplied"}) && rest.size() > 1 && rest[1].is({"by"});
    kept.push_back(word);
    if (!has_by && !word.is({"times", "over"})) continue;
    std::size_t count = kept.size() - 1;
    while (count > 0 && kept[count - 1].is({",", "all", "each"})) --count;
    const bool follows_list = count > 0 && kept[count - 1].closes() && kept[0].opens();
    const bool leads_list = !has_by && rest.size() > 1 && is_one_group(rest.subspan(1));
    if (count == 0 || (!follows_list && !leads_list) ||
        has_separator(paired({kept.begin(), kept.begin() + static_cast<std::ptrdiff_t>(count)})))
      continue;
    kept.resize(count, word);
    kept.push_back(word.as(Token::Kind::sign, word.is({"divided", "over"}) ? "/" : "*"));
    if (has_by) rest = rest.subspan(1);
  }
  return paired(std::move(kept));
}

/// b after a, and a4 after a3.
std::string next_letter(const std::string& letter) {
  const std::optional<std::size_t> index = whole_number(letter.substr(1));
  return index ? letter[0] + std::to_string(*index + 1)
               : std::string(1, static_cast<char>(letter[0] + 1));
}

/// Only where all are letters, and those before the dots follow one another.
void fill_in_dots(std::vector<Token>& names) {
  const auto dots =
      std::find_if(names.begin(), names.end(), [](const Token& token) { return token.is({"…"}); });
  const auto after = std::find_if(dots, names.end(), std::mem_fn(&Token::is_word));
  if (after == names.end()) return;
  std::string expected;
  for (auto name = names.begin(); name != dots; ++name) {
    if (name->is_separator() || name->opens()) continue;
    if (!name->is_word() || (!expected.empty() && name->text != expected)) return;
    expected = next_letter(name->text);
  }
  std::vector<Token> left_out;
  for (; !expected.empty() && expected != after->text; expected = next_letter(expected)) {
    if (left_out.size() > 2 * limits::letters) return;
    left_out.push_back({Token::Kind::word, expected, dots->offset, dots->end, true});
    if (dots[-1].is_separator()) left_out.push_back(dots->as(Token::Kind::sign, ","));
  }
  if (!expected.empty()) names.insert(names.erase(dots, after), left_out.begin(), left_out.end());
}

/// In "0, 135, 180 degrees" the unit is that of every entry.
void share_closing_unit(std::vector<Token>& names) {
  const Token unit = names.back();
  const Tokens angles = Tokens(names).first(names.size() - 1);
  if (!unit.is({"°", "rad"}) || !unit.spaced || angles.size() < 2 || is_one_group(angles) ||
      has_token(angles, {"°", "rad", "∠", "cos", "sin", "tan", "cis"}))
    return;
  names.insert(names.end() - 1, unit.as(Token::Kind::sign, "]"));
  names.insert(names.begin(), names[0].as(Token::Kind::sign, "["));
}

}  // namespace

std::vector<Token> written_out(Tokens words, const Source& source, const Context& context) {
  const bool has_letters = context.letters != Context::Letters::no;
  std::vector<Token> names = as_names(with_signs_for_words(words, context),
                                      has_letters ? NamesOf::letters : NamesOf::numbers);
  if (names.empty()) source.fail(words[0].offset, "there are no numbers here");
  if (has_letters) fill_in_dots(names);
  share_closing_unit(names);
  const bool has_rows = context.is_matrix || context.form == Context::Form::matrix;
  return paired(has_rows ? std::move(names) : join_decimal_commas(std::move(names), source));
}

std::vector<Token> with_plain_commas(Tokens words, const Context& context) {
  const bool has_commas = has_token(words, {",", "and"});
  const bool has_rows = context.is_matrix || context.form == Context::Form::matrix;
  std::vector<Token> plain(words.begin(), words.end());
  for (std::size_t at = std::max<std::size_t>(plain.size(), 1) - 1; at-- > 1;) {
    const Token& before = plain[at - 1];
    Token& next = plain[at + 1];
    // A bar that leans to one side is half of |x|.
    const bool is_bar = plain[at].is({"|"}) && plain[at].spaced == next.spaced;
    const bool is_mark = is_bar || plain[at].is({";", "and"}) ||
                         (plain[at].is({"/"}) && plain[at].spaced && has_rows);
    const bool begins_entry = next.is_number() ||
                              (starts_value(next) && (has_commas || next.is_i())) ||
                              (next.is_sign() && at + 2 < plain.size() && !plain[at + 2].spaced);
    if (!is_mark || !begins_entry ||
        (!ends_value(before) && !(plain[at].is({"and"}) && before.is({","}))))
      continue;
    next.spaced = true;
    plain[at] = plain[at].as(Token::Kind::sign, ",");
    if (!has_commas || before.is({","}))
      plain.erase(plain.begin() + static_cast<std::ptrdiff_t>(at));
  }
  return paired(std::move(plain));
}

}  // namespace fftrace
