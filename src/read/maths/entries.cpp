#include "read/maths/entries.hpp"

#include <fmt/format.h>

#include "read/maths/names.hpp"

namespace fftrace {

namespace {

/// Indices of the tokens outside all brackets; a bracketed group counts as its opening one.
std::vector<std::size_t> top_level(Tokens tokens) {
  std::vector<std::size_t> indices;
  for (std::size_t k = 0; k < tokens.size(); k += tokens[k].extent) indices.push_back(k);
  return indices;
}

bool is_semicolon(const Token& token) { return token.is_among(";"); }
bool has_i(Tokens tokens) { return any_of(tokens, std::mem_fn(&Token::is_i)); }

/// Whether this is a sum, not just a signed term.
bool has_inner_sign(Tokens entry, bool spaced_only = false) {
  return any_of(top_level(entry), [&](std::size_t k) {
    return k > 0 && entry[k].is_sign() && ends_value(entry[k - 1]) &&
           (!spaced_only || entry[k].spaced);
  });
}

/// The second group of \frac{1}{2} belongs to the first, whatever lies between.
bool is_denominator(Tokens entry, const Token& next) {
  if (!next.opens()) return false;
  const std::vector<std::size_t> indices = top_level(entry);
  return indices.size() > 1 && entry[indices[indices.size() - 2]].text == "frac";
}

bool starts_new_entry(Tokens entry, Tokens rest) {
  const Token& next = rest.front();
  if (!next.spaced || !ends_value(entry.back())) return false;
  if (next.is_sign()) return rest.size() > 1 && (!rest[1].spaced || next.new_line);
  if (!starts_value(next) || is_denominator(entry, next)) return false;
  if (next.new_line || !next.is_word()) return true;
  // Someone who writes "3 + 4 i" spaces their products too.
  return !has_inner_sign(entry, true) || (next.is_i() && has_i(entry));
}

std::vector<Tokens> cut_at_spaces(Tokens tokens) {
  std::vector<Tokens> entries;
  std::size_t start = 0;
  for (const std::size_t k : top_level(tokens)) {
    if (k == start || !starts_new_entry(tokens.subspan(start, k - start), tokens.subspan(k)))
      continue;
    entries.push_back(tokens.subspan(start, k - start));
    start = k;
  }
  entries.push_back(tokens.subspan(start));
  return entries;
}

/// Whether `entry` is a signed imaginary term on the same line as a real one before it.
bool may_finish(Tokens before, Tokens entry) {
  return entry.front().is_sign() && !entry.front().new_line && has_i(entry) &&
         !has_inner_sign(entry) && !has_i(before);
}

/// `joint` would make one number of them.
[[noreturn]] void refuse_two_or_one(Tokens left, Tokens right, std::string_view joint,
                                    const Source& source) {
  source.fail(
      right[0].offset,
      fmt::format(
          "this can be read in two ways: write '{0}, {1}' for two entries, or '{0}{2}{1}' for one",
          source.of(left), source.of(right), joint));
}

/// "6. +0.j" is one number from NumPy, and "1 -i -1 i" four from MATLAB.
std::vector<Tokens> join_imaginary_parts(const std::vector<Tokens>& pieces, Source& source,
                                         bool shell_words) {
  std::vector<Tokens> joined_up;
  std::size_t first_joint = 0;
  bool any_plus = false;
  for (std::size_t k = 0; k < pieces.size(); ++k) {
    if (k == 0 || !may_finish(pieces[k - 1], pieces[k])) {
      joined_up.push_back(pieces[k]);
      continue;
    }
    joined_up.back() = {pieces[k - 1].data(), pieces[k - 1].size() + pieces[k].size()};
    if (first_joint == 0) first_joint = k;
    any_plus = any_plus || pieces[k].front().is({"+"});
  }
  if (first_joint == 0) return pieces;

  const auto like_numpy = [](Tokens entry) {
    return entry.size() > 3 && entry.back().is_i() && has_inner_sign(entry) &&
           all_of(entry, [](const Token& token) {
             return !token.is_number() || contains(token.text, ".");
           });
  };
  const bool lone_imaginary =
      any_of(joined_up, [](Tokens entry) { return has_i(entry) && !has_inner_sign(entry); });
  if (all_of(joined_up, like_numpy)) return joined_up;
  if (any_plus && !lone_imaginary) {
    source.note(fmt::format("read '{} {}' as one entry; for two, as in MATLAB, put a comma between",
                            source.of(pieces[first_joint - 1]), source.of(pieces[first_joint])));
    return joined_up;
  }
  if (shell_words || (lone_imaginary && !any_plus)) return pieces;

  refuse_two_or_one(pieces[first_joint - 1], pieces[first_joint], "", source);
}

bool is_letter_of_run(const Token& name) {
  return name.is_word() && !name.is_i() && !is_root(name.text) && !name.is({"pi"});
}

/// "2 √2" alone is as likely one number as two.
void check_not_a_spaced_product(const std::vector<Tokens>& entries, const Source& source) {
  if (entries.size() != 2 || entries[1].front().new_line || is_letter_of_run(entries[0].back()))
    return;
  const bool product_like = (entries[1].front().is_word() && !has_i(entries[0])) ||
                            (entries[0].back().is_i() && has_inner_sign(entries[0], true) &&
                             entries[1].size() == 1 && entries[0][entries[0].size() - 2].is_sign());
  if (product_like) refuse_two_or_one(entries[0], entries[1], "*", source);
}

/// "1 + j 2  3 - j 4" and "1 000 2 500" have spaces within numbers as well as between them.
void check_no_spaced_numbers(const std::vector<Tokens>& entries, const Source& source) {
  for (std::size_t k = 1; k < entries.size(); ++k) {
    const Tokens before = entries[k - 1];
    const Token& next = entries[k].front();
    if (next.new_line || entries[k].size() != 1 || !next.is_number()) continue;
    const bool ends_in_spaced_j = before.back().is_i() && source.of(before.last(1)) == "j" &&
                                  has_inner_sign(before, true) &&
                                  before[before.size() - 2].is_sign();
    const bool is_group = next.text.size() == 3 && next.text[0] == '0' && all_digits(next.text) &&
                          before.size() <= 2 && all_digits(before.back().text) &&
                          before.back().text[0] != '0';
    if (ends_in_spaced_j || is_group)
      refuse_two_or_one(before, entries[k], is_group ? "" : "*", source);
  }
}

bool is_tight_comma(Tokens tokens, std::size_t k) {
  return tokens[k].text == "," && k > 0 && k + 1 < tokens.size() && !tokens[k].spaced &&
         !tokens[k + 1].spaced && all_digits(tokens[k - 1].text) && tokens[k + 1].is_number();
}

/// "1,000, 2,500" may be two entries or four.
void check_no_thousands(Tokens tokens, const Source& source) {
  std::vector<std::size_t> tight;
  bool any_loose = false;
  for (const std::size_t k : top_level(tokens)) {
    if (is_tight_comma(tokens, k)) tight.push_back(k);
    any_loose = any_loose || (tokens[k].is_among(",&") && k + 1 < tokens.size() &&
                              tokens[k + 1].spaced && !tokens[k + 1].new_line);
  }
  const auto is_group = [&](std::size_t k) {
    return std::min(tokens[k + 1].text.find('.'), tokens[k + 1].text.size()) == 3;
  };
  for (const std::size_t k : tight) {
    const std::string& after = tokens[k + 1].text;
    const bool padded = after.size() > 1 && after[0] == '0' && is_digit(after[1]);
    if (padded || (any_loose && all_of(tight, is_group)))
      refuse_two_or_one(tokens.subspan(k - 1, 1), tokens.subspan(k + 1, 1), is_group(k) ? "" : ".",
                        source);
  }
}

/// Whether the entry that `rest` starts with is like "2 -3", with its second sign at `sign`:
/// a forgotten comma as likely as a difference.
bool is_two_signed_numbers(Tokens rest, std::size_t sign) {
  const bool ends =
      sign + 2 == rest.size() || (sign + 2 < rest.size() && rest[sign + 2].is_separator());
  return ends && sign == (rest[0].is_sign() ? 2 : 1) && rest[sign].is_sign() &&
         rest[sign - 1].is_number() && rest[sign + 1].is_number();
}

std::vector<Tokens> cut_at_separators(Tokens tokens, const Source& source) {
  if (tokens.back().is_separator()) tokens = tokens.first(tokens.size() - 1);
  const bool has_semicolons = find_outside(tokens, is_semicolon) < tokens.size();
  std::vector<Tokens> entries;
  std::size_t start = 0;
  for (const std::size_t k : top_level(tokens)) {
    const Token& token = tokens[k];
    if (has_semicolons && token.is_among(",&")) {
      source.fail(token.offset,
                  "commas and semicolons together make a matrix; for a vector use one of them");
    }
    if (token.is_separator()) {
      if (k == start) source.fail(token.offset, "an entry is missing here; write 0 if it is zero");
      entries.push_back(tokens.subspan(start, k - start));
      start = k + 1;
    } else if (k > start && starts_new_entry(tokens.subspan(start, k - start), tokens.subspan(k))) {
      if (token.new_line && !(token.is_sign() && tokens[k + 1].spaced)) {
        entries.push_back(tokens.subspan(start, k - start));
        start = k;
      } else if (is_two_signed_numbers(tokens.subspan(start), k - start)) {
        refuse_two_or_one(tokens.subspan(start, k - start), tokens.subspan(k, 2), "", source);
      }
    }
  }
  if (start == tokens.size()) {
    source.fail(tokens.empty() ? 0 : tokens.back().end,
                "an entry is missing here; write 0 if it is zero");
  }
  entries.push_back(tokens.subspan(start));
  return entries;
}

/// C++ streams leave nothing between complex numbers: (4,0)(1,-2).
std::vector<Tokens> with_pairs_parted(const std::vector<Tokens>& pieces) {
  std::vector<Tokens> entries;
  for (Tokens piece : pieces) {
    while (piece[0].extent > 1 && piece[0].extent < piece.size() &&
           piece[piece[0].extent].opens() && has_separator(inside(piece.first(piece[0].extent)))) {
      entries.push_back(piece.first(piece[0].extent));
      piece = piece.subspan(piece[0].extent);
    }
    entries.push_back(piece);
  }
  return entries;
}

}  // namespace

std::vector<Tokens> split_entries(Tokens tokens, Source& source, bool shell_words) {
  if (has_separator(tokens)) {
    check_no_thousands(tokens, source);
    return with_pairs_parted(cut_at_separators(tokens, source));
  }
  std::vector<Tokens> entries = join_imaginary_parts(cut_at_spaces(tokens), source, shell_words);
  if (!shell_words) check_not_a_spaced_product(entries, source);
  check_no_spaced_numbers(entries, source);
  return with_pairs_parted(entries);
}

std::vector<Tokens> split_rows(Tokens tokens, bool at_line_ends) {
  const bool has_lines = any_of(tokens.subspan(1), std::mem_fn(&Token::new_line));
  // On several lines, what stands in round brackets may be the pairs within a row.
  const bool are_bracketed = all_of(top_level(tokens), [&](std::size_t k) {
    return tokens[k].is_separator() || (tokens[k].opens() && (!tokens[k].is({"("}) || !has_lines));
  });
  const bool has_semicolons = find_outside(tokens, is_semicolon) < tokens.size();
  std::vector<Tokens> rows;
  std::size_t start = 0;
  for (const std::size_t k : top_level(tokens)) {
    const bool is_mark = are_bracketed ? tokens[k].is_separator() : is_semicolon(tokens[k]);
    if (!is_mark && !are_bracketed && !(tokens[k].new_line && at_line_ends && !has_semicolons))
      continue;
    if (k > start) rows.push_back(tokens.subspan(start, k - start));
    start = is_mark ? k + 1 : k;
  }
  if (start < tokens.size() || rows.empty())
    rows.push_back(start < tokens.size() ? tokens.subspan(start) : tokens);
  return rows;
}

std::vector<Token> join_decimal_commas(std::vector<Token> tokens, const Source& source) {
  std::size_t commas = 0;
  std::size_t semicolons = 0;
  for (std::size_t k = 0; k < tokens.size(); ++k) {
    if (tokens[k].is_among(",&") &&
        !(is_tight_comma(tokens, k) && !contains(tokens[k + 1].text, ".")))
      return tokens;
    if (tokens[k].is_among(",&") && k > 2 && tokens[k - 2].is_among(",&")) return tokens;
    if (tokens[k].is_among(",&")) ++commas;
    if (tokens[k].is_among(";") && k + 1 < tokens.size()) ++semicolons;
  }
  if (commas == 0 || semicolons == 0) return tokens;
  if (commas == semicolons + 1 && tokens[0].text == "[") {
    source.fail(tokens[0].offset,
                "this is a matrix, or a vector with decimal commas: write 1.5 for 1,5, or (1, 5) "
                "for 1 + 5i");
  }

  return with_decimal_points(tokens);
}

std::vector<Token> with_decimal_points(Tokens tokens) {
  std::vector<Token> joined_up;
  for (std::size_t k = 0; k < tokens.size(); ++k) {
    if (!is_tight_comma(tokens, k) || !joined_up.back().is_whole() ||
        contains(tokens[k + 1].text, ".")) {
      joined_up.push_back(tokens[k]);
      continue;
    }
    joined_up.back().text += "." + tokens[++k].text;
    joined_up.back().end = tokens[k].end;
  }
  return paired(std::move(joined_up));
}

}  // namespace fftrace
