#include "read/sequence/marked_list.hpp"

#include <array>
#include "core/base/error.hpp"
#include "read/sequence/lexemes.hpp"
#include "read/sequence/sampler.hpp"
#include "read/maths/vector_text.hpp"

namespace fftrace {
namespace {

/// A list in brackets: where each entry begins, and where the closing bracket ends.
struct List {
  std::vector<std::size_t> starts;
  std::size_t end;
};

/// The first pair of brackets with several entries, after nothing but a heading.
std::optional<List> list_in(const std::string& text) {
  const std::vector<Lexeme> lexemes = lexemes_of(text, Dialect::book);
  const auto equals = std::find_if(lexemes.begin(), lexemes.end(),
                                   [](const Lexeme& lexeme) { return lexeme.is({"="}); });
  const std::size_t open = lexemes[0].opens() || equals == lexemes.end()
                               ? 0
                               : static_cast<std::size_t>(equals - lexemes.begin()) + 1;
  if (!lexemes[open].opens()) return std::nullopt;
  const std::size_t close = partner_of(lexemes, open);
  if (lexemes[close].kind == Lexeme::Kind::end) return std::nullopt;

  List by_commas{{lexemes[open].offset + 1}, lexemes[close + 1].offset};
  List by_spaces = by_commas;
  for (std::size_t at = open + 1; at < close;
       at = lexemes[at].opens() ? partner_of(lexemes, at) + 1 : at + 1) {
    if (lexemes[at].is_relation() || lexemes[at].is({"n", "k"}) || is_keyword(lexemes[at].text))
      return std::nullopt;
    if (lexemes[at].is({",", "&", ";"})) by_commas.starts.push_back(lexemes[at].offset + 1);
    if (lexemes[at].spaced && at > open + 1) by_spaces.starts.push_back(lexemes[at].offset);
  }
  if (by_commas.starts.size() > 1) return by_commas;
  return by_spaces.starts.size() > 1 && !lexemes[open].is({"("}) ? std::optional(by_spaces)
                                                                 : std::nullopt;
}

/// Blanks a mark that stands with its entry, and returns where that entry is.
std::optional<std::size_t> take_mark(std::string& text) {
  constexpr std::array marks = {"\\underset{\\uparrow}",
                                "\\underset{\\Uparrow}",
                                "\\underset\\uparrow",
                                "\\underset{↑}",
                                "\\overset{\\downarrow}",
                                "\\stackrel{\\downarrow}",
                                "\\underline",
                                "_{\\uparrow}",
                                "_\\uparrow",
                                "\\uparrow",
                                "(↑)",
                                "_↑",
                                "↑",
                                "↓",
                                "\u0332"};
  for (const std::string_view mark : marks) {
    const std::size_t at = text.find(mark);
    if (at == std::string::npos) continue;
    text.replace(at, mark.size(), mark.size(), ' ');
    const std::size_t after = at + mark.size();
    if (text.find(mark) != std::string::npos) refuse("two entries are marked as the origin");
    // Before its entry, it stands for the place where that begins.
    const bool leads =
        after < text.size() && !is_space(text[after]) && (at == 0 || !is_digit(text[at - 1]));
    return leads ? after : at;
  }
  return std::nullopt;
}

/// The same for an arrow on a line of its own, under its entry.
std::optional<std::size_t> take_mark_from_line_below(std::string& text) {
  const std::vector<std::string_view> lines =
      split(std::string_view(text).substr(0, text.find_last_not_of(" \n") + 1), '\n');
  if (lines.size() != 2 || !is_one_of(trimmed(lines[1]), {"↑", "^"})) return std::nullopt;
  std::size_t offset = 0;
  for (std::size_t column = 0; column < lines[1].find_first_not_of(' ') && offset < lines[0].size();
       ++column)
    next_character(text, offset);
  text.resize(lines[0].size());
  return offset;
}

/// "{1, 2, 3} with the origin at the second sample"
std::optional<Operand> read_with_origin_in_words(std::string_view text, const Context& context) {
  constexpr std::array ordinals = {"first", "second", "third",   "fourth",
                                   "fifth", "sixth",  "seventh", "eighth"};
  constexpr std::array short_ordinals = {" 1st", " 2nd", " 3rd", " 4th",
                                         " 5th", " 6th", " 7th", " 8th"};
  const std::size_t origin = text.find("origin");
  const std::size_t close = text.substr(0, origin).find_last_of(")]}");
  if (origin == std::string_view::npos || close == std::string_view::npos) return std::nullopt;
  const std::string_view words = text.substr(close + 1);
  for (std::size_t k = 0;
       k < ordinals.size() && !contains(words, "last") && !contains(words, "right"); ++k) {
    if (!contains(words, ordinals.at(k)) && !contains(words, short_ordinals.at(k))) continue;
    Operand list = read_vector(text.substr(0, close + 1), context);
    list.first = -static_cast<std::ptrdiff_t>(k);
    if (k < list.values.size()) return list;
  }
  throw Error("which entry is the origin? Put an arrow just before it, as in {1, ↑2, 3}",
              place_in(text, origin));
}

std::ptrdiff_t entry_at(std::size_t mark, const List& list, std::size_t count,
                        std::string_view text) {
  const auto before = std::count_if(list.starts.begin(), list.starts.end(),
                                    [&](std::size_t start) { return start <= mark; });
  if (before == 0 || list.starts.size() != count || mark >= text.find_last_of(")]}", list.end - 1))
    throw Error("which entry does the arrow mark? Put it just before that one, as in {1, ↑2, 3}",
                place_in(text, mark));
  return before - 1;
}

}  // namespace

std::optional<Operand> read_marked_list(std::string_view text, const Context& context) {
  if (std::optional<Operand> list = read_with_origin_in_words(text, context)) return list;
  std::string bare(text);
  std::optional<std::size_t> mark = take_mark_from_line_below(bare);
  if (!mark) mark = take_mark(bare);
  const std::optional<List> list = list_in(bare);
  if (!list && mark) refuse("a marked origin needs a list in brackets, as in {{1, ↑2, 3}}");
  if (!list) return std::nullopt;

  const std::string_view tail = trimmed(std::string_view(bare).substr(list->end));
  const bool has_range = tail.find_first_of("=<") != std::string_view::npos ||
                         contains(tail, "≤") || contains(tail, "\\le");
  if (!mark && !has_range) return std::nullopt;

  Operand operand = read_vector(has_range ? bare.substr(0, list->end) : bare, context);
  if (mark) operand.first = -entry_at(*mark, *list, operand.values.size(), text);
  if (!has_range) return operand;

  // The range is read as that of a constant sequence.
  Context of_range = context;
  of_range.sampling = Sampling{.size = operand.values.size()};
  const Operand ones = read_printed("1; " + std::string(tail), of_range);
  const auto listed = std::count(ones.values.begin(), ones.values.end(), Value(Rational(1)));
  if (static_cast<std::size_t>(listed) == operand.values.size() &&
      (!mark || ones.first == operand.first)) {
    operand.first = ones.first;
    return operand;
  }
  if (ones.first != 0 || operand.first != 0 || ones.values.size() < operand.values.size() ||
      !contains(tail, "N"))
    refuse("the list has {}, which do not fit the range after it",
           counted(operand.values.size(), "value"));
  operand.values.resize(ones.values.size());  // "N = 8" pads it
  return operand;
}

}  // namespace fftrace
