#include "read/sequence/definition.hpp"

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "read/sequence/conditions.hpp"

namespace fftrace {
namespace {

struct DefinitionHead {
  Lexeme subscript;
  std::size_t length;
  bool is_negative = false;  ///< Of a numbered one, such as x[−1].
};

/// "x[n] =", "x(0) =", "x_n =" or "x_{n} =".
std::optional<DefinitionHead> heading_at(const std::vector<Lexeme>& lexemes, std::size_t start) {
  const auto at = [&](std::size_t ahead) -> const Lexeme& {
    return lexemes[std::min(start + ahead, lexemes.size() - 1)];
  };
  if (at(0).kind != Lexeme::Kind::name || is_keyword(at(0).text)) return std::nullopt;
  std::size_t next = at(1).is({"_", "'"}) ? 2 : 1;
  // In w_H(n), the H is part of the name.
  const std::size_t after_script = at(2).opens() ? partner_of(lexemes, start + 2) - start + 1 : 3;
  if (at(1).is({"_"}) && at(after_script).opens()) next = after_script;
  const bool is_bracketed = at(next).opens();
  if (!is_bracketed && next == 1) return std::nullopt;
  if (is_bracketed) ++next;
  const bool is_negative = at(next).is({"-"}) && at(next + 1).kind == Lexeme::Kind::number;
  if (is_negative) ++next;
  const Lexeme& subscript = at(next++);
  if (subscript.kind == Lexeme::Kind::sign || (is_bracketed && !at(next++).closes()))
    return std::nullopt;
  if (at(next).is({"&"})) ++next;  // LaTeX's &=
  if (!at(next).is({"="})) return std::nullopt;
  return DefinitionHead{subscript, next + 1, is_negative};
}

/// That of the heading; or else n, k or m, whichever is there and is no constant.
std::string index_of(const std::vector<Lexeme>& lexemes) {
  for (std::size_t at = 0; at < lexemes.size(); ++at) {
    const std::optional<DefinitionHead> heading = heading_at(lexemes, at);
    if (heading && heading->subscript.kind == Lexeme::Kind::name) return heading->subscript.text;
  }
  for (const char* letter : {"n", "k", "m"}) {
    if (any_of(lexemes, [&](const Lexeme& lexeme) { return lexeme.text == letter; })) return letter;
  }
  return "n";
}

/// The brace before a list of cases, and the brackets of "(0 ≤ n ≤ 7)", only part clauses.
std::vector<Lexeme> with_clauses_unbracketed(std::vector<Lexeme> lexemes) {
  for (std::size_t open = 0; open < lexemes.size(); ++open) {
    if (!lexemes[open].is({"(", "{"})) continue;
    const std::size_t close = partner_of(lexemes, open);
    const bool is_open_ended = lexemes[close].kind == Lexeme::Kind::end;
    const bool has_clause =
        std::any_of(lexemes.begin() + static_cast<std::ptrdiff_t>(open),
                    lexemes.begin() + static_cast<std::ptrdiff_t>(close), [](const Lexeme& lexeme) {
                      return lexeme.is_relation() || lexeme.is({"otherwise", "even", "odd", "for"});
                    });
    const bool follows_operator = open > 0 && lexemes[open - 1].is({"*", "+", "-", "_", "^", "/"});
    const bool is_aside = has_clause && open > 0 && lexemes[open].spaced &&
                          !lexemes[open - 1].is({"="}) &&
                          !lexemes[close + (is_open_ended ? 0 : 1)].is({"*", "+", "-"});
    if (!follows_operator && (lexemes[open].is({"{"}) ? has_clause || is_open_ended : is_aside)) {
      lexemes[open].text = ";";
      if (!is_open_ended) lexemes[close].text = ";";
    } else {
      open = close;
    }
  }
  return lexemes;
}

/// Copied from a PDF in the Symbol font, δ comes out as d and π as p.
std::vector<Lexeme> with_greek_restored(std::vector<Lexeme> lexemes,
                                        std::vector<std::string>& notes) {
  const auto restore = [&](std::string_view latin, const char* name, const char* greek,
                           auto is_likely) {
    std::vector<std::size_t> places;
    for (std::size_t at = 0; at + 1 < lexemes.size(); ++at) {
      if (lexemes[at].text != latin) continue;
      if (lexemes[at + 1].is({"="}) || heading_at(lexemes, at) || !is_likely(at)) return;
      places.push_back(at);
    }
    for (const std::size_t at : places) lexemes[at].text = name;
    if (!places.empty()) notes.push_back(fmt::format("read {} as {}", latin, greek));
  };
  restore("d", "delta", "δ", [&](std::size_t at) { return lexemes[at + 1].is({"[", "("}); });
  const bool has_angle = any_of(lexemes, [](const Lexeme& lexeme) {
    return lexeme.is({"cos", "sin", "exp", "e"});
  });
  restore("p", "pi", "π", [&](std::size_t /*at*/) { return has_angle; });
  return lexemes;
}

class DefinitionReader {
 public:
  DefinitionReader(std::string_view text, const std::vector<Lexeme>& lexemes)
      : source_(text),
        definition_{index_of(lexemes)},
        lexemes_(with_clauses_unbracketed(with_greek_restored(lexemes, definition_.notes))),
        parser_(source_, lexemes_, definition_.index) {}

  Definition read() {
    while (!parser_.is_done()) {
      if (!parser_.take({",",     ";",        ":",         "&",    ".",     "=",      "for",  "if",
                         "when",  "where",    "with",      "and",  "given", "let",    "over", "the",
                         "range", "interval", "inclusive", "only", "of",    "samples"}))
        read_clause();
    }
    if (definition_.cases.empty()) refuse("this has a range but no formula");
    for (const Definition::Case& one : definition_.cases) {
      if (one.conditions.empty() && (definition_.cases.size() > 1 || definition_.otherwise))
        source_.fail(
            one.value.offset,
            fmt::format("say for which {0} this holds, as in: for 0 ≤ {0} ≤ 3", definition_.index));
    }
    lift_closing_range();
    return std::move(definition_);
  }

 private:
  void read_clause() {
    if (const std::optional<DefinitionHead> heading = heading_at(lexemes_, parser_.position()))
      return read_heading(*heading);
    if (parser_.take({"otherwise", "else", "elsewhere", "other"})) return read_otherwise();
    if (read_length()) return;
    if (parser_.take({"all", "in"})) {
      parser_.take({definition_.index});
      return;
    }

    const Lexeme& name = parser_.peek();
    const bool only_names_it = name.is({"x", "X"}) && parser_.peek(2).text == definition_.index &&
                               parser_.peek(3).closes() &&
                               parser_.peek(4).is({"for", ",", "where", "with"});
    if (only_names_it) return parser_.go_to(parser_.position() + 4);
    if (name.kind == Lexeme::Kind::name && name.text != definition_.index &&
        parser_.peek(1).is({"="})) {
      parser_.go_to(parser_.position() + 2);
      // In "x = 2^n", x is the sequence; in "a = 2", a is a constant.
      const std::size_t start = parser_.position();
      if (parser_.peek().is({";"})) return;
      Node value = parser_.bound();
      if (!value.mentions(definition_.index) &&
          (!name.is({"x", "X", "y", "h"}) || !definition_.cases.empty())) {
        definition_.constants.emplace_back(name.text, std::move(value));
        return;
      }
      parser_.go_to(start);
    }
    if (std::optional<Node> condition = read_condition(parser_, definition_.index))
      return add_condition(std::move(*condition));
    add_case({parser_.value()});
  }

  /// "of length 8", "8 samples" and "8-point" say what "N = 8" does.
  bool read_length() {
    const bool is_named = parser_.take({"length"});
    if (is_named && parser_.take({"=", "-", "is"})) parser_.take({"="});
    const bool counts = parser_.peek(1).is({"samples"}) ||
                        (parser_.peek(1).is({"-"}) && parser_.peek(2).is({"samples"}));
    if (parser_.peek().kind != Lexeme::Kind::number || (!is_named && !counts)) return is_named;
    definition_.constants.emplace_back("N", parser_.bound());
    if (counts) parser_.take({"-"});
    return true;
  }

  void read_heading(const DefinitionHead& heading) {
    const Lexeme& name = parser_.peek();
    if (!name_.empty() && name.text != name_)
      parser_.fail("a second sequence starts here; give one at a time");
    name_ = name.text;
    if (!name.is({"u", "U", "delta"})) refuse_recurrence();
    parser_.go_to(parser_.position() + heading.length);
    if (heading.subscript.kind != Lexeme::Kind::number) return;
    const Node index{Node::Kind::name, definition_.index, name.offset};
    const Node number{Node::Kind::number, heading.subscript.text, name.offset};
    const Node place = heading.is_negative ? Node::call("-", name.offset, {number}) : number;
    const Node condition = Node::call("=", name.offset, {index, place});
    const std::optional<DefinitionHead> next = heading_at(lexemes_, parser_.position());
    if (!next || next->subscript.kind != Lexeme::Kind::number)
      return add_case({parser_.value(), {condition}});
    if (++chain_length_ > limits::nesting) parser_.fail("too many samples are set equal here");
    read_heading(*next);  // "x(1) = x(5) = −1"
    --chain_length_;
    add_case({definition_.cases.back().value, {condition}});
  }

  /// "x[n] = x[n − 1] + 1"
  void refuse_recurrence() const {
    for (std::size_t at = parser_.position(); at + 3 < lexemes_.size(); ++at) {
      if (lexemes_[at].text == name_ && lexemes_[at + 1].opens() &&
          lexemes_[at + 2].text == definition_.index && lexemes_[at + 3].is({"-", "+"}))
        source_.fail(lexemes_[at].offset,
                     "a recurrence is not worked out; give a formula in n alone, or the values");
    }
  }

  void add_case(Definition::Case one) {
    definition_.cases.push_back(std::move(one));
    is_case_open_ = true;
  }

  void add_condition(Node condition) {
    (is_case_open_ ? definition_.cases.back().conditions : definition_.range)
        .push_back(std::move(condition));
  }

  /// "0 otherwise", "0 for other values of n" or "otherwise 0".
  void read_otherwise() {
    while (parser_.take({"values", "of", "where"})) {
    }
    const bool follows_value = is_case_open_ && definition_.cases.back().conditions.empty();
    if (follows_value && !parser_.is_condition_at(0)) parser_.take({definition_.index});
    if (definition_.otherwise) parser_.fail("'otherwise' is said twice");
    if (follows_value) {
      definition_.otherwise = std::move(definition_.cases.back().value);
      definition_.cases.pop_back();
    } else {
      parser_.take({",", ":"});
      if (const auto heading = heading_at(lexemes_, parser_.position()))
        parser_.go_to(parser_.position() + heading->length);
      definition_.otherwise = parser_.value();
    }
    is_case_open_ = false;
  }

  /// In "1 for even n, 2 for odd n, 0 ≤ n ≤ 7" the range is that of both cases.
  void lift_closing_range() {
    std::vector<Node>& last = definition_.cases.back().conditions;
    const auto is_simple = [](const Definition::Case& one) { return one.conditions.size() == 1; };
    if (definition_.cases.size() == 1 || last.size() != 2 ||
        !std::all_of(definition_.cases.begin(), definition_.cases.end() - 1, is_simple))
      return;
    if (last.back().mentions("mod") || definition_.otherwise) return;
    definition_.range.push_back(std::move(last.back()));
    last.pop_back();
  }

  Source source_;
  Definition definition_;
  std::vector<Lexeme> lexemes_;
  BookParser parser_;
  std::string name_;           // of the sequence
  bool is_case_open_ = false;  // so that a condition belongs to it
  std::size_t chain_length_ = 0;
};

}  // namespace

Definition read_definition(std::string_view text) {
  return DefinitionReader(text, lexemes_of(text, Dialect::book)).read();
}

bool begins_with_heading(const std::vector<Lexeme>& lexemes) {
  const std::optional<DefinitionHead> heading = heading_at(lexemes, 0);
  return heading && heading->subscript.kind == Lexeme::Kind::name;
}

}  // namespace fftrace
