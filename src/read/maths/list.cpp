#include "read/maths/list.hpp"

#include "read/maths/entries.hpp"
#include "read/maths/evaluator.hpp"
#include "read/maths/labels.hpp"
#include "read/maths/names.hpp"
#include "read/maths/parser.hpp"
#include "read/maths/shorthand.hpp"

namespace fftrace {
namespace {

using Quantities = std::vector<Quantity>;

/// Whether the tree does to the list only what can be done to each entry alike.
bool only_scales_list(const Node& node) {
  if (node.is_name(list_mark)) return true;
  const auto has_list = [](const Node& part) { return part.mentions(list_mark); };
  const bool passes_it_on = node.calls("/") ? has_list(node.parts[0])
                                            : is_one_of(node.text, {"*", "-", "conj", "°", "rad"});
  return passes_it_on &&
         only_scales_list(*std::find_if(node.parts.begin(), node.parts.end(), has_list));
}

/// Removes a closing ^T or ', and returns the latter.
const Token* take_transpose(Tokens& tokens) {
  const Token& last = tokens.back();
  for (const std::size_t length : {1U, 2U, 4U}) {
    if (tokens.size() <= length || !tokens[tokens.size() - length - 1].closes()) continue;
    const Tokens tail = tokens.last(length);
    if (length == 1 ? !last.is({"'", ".'"}) : !tail[0].is({"^"}) || !tail[length / 2].is({"T"}))
      continue;
    tokens = tokens.first(tokens.size() - length);
    return &last;
  }
  return nullptr;
}

class ListReader {
 public:
  ListReader(Source& source, const Context& context, Nesting nesting)
      : source_(source),
        context_(context),
        nesting_(nesting),
        evaluator_(source, context, Evaluator::Setting::list) {}

  Operand read(Tokens words) {
    while (words.size() > 1 && words.back().is({";", "."})) words = words.first(words.size() - 1);
    const bool is_bracketed = is_one_group(words) && has_labels(inside(words));
    const std::vector<LabelledPart> parts =
        labelled_parts(is_bracketed ? inside(words) : words, source_, context_);
    if (parts.size() > 1 || parts[0].index) return read_parts(parts, is_bracketed);
    if (parts[0].value.size() < words.size()) return read(parts[0].value);

    const std::vector<Token> names = written_out(words, source_, context_);
    Tokens tokens = names;
    const Token* transpose = take_transpose(tokens);
    if (any_of(tokens,
               [&](const Token& token) { return is_polynomials_variable(token.text, context_); }))
      return read_polynomial(tokens);
    Operand operand = finished(list(tokens));
    if (transpose != nullptr && transpose->is({"'"}) && !operand.values.is_real())
      source_.fail(transpose->offset,
                   "in MATLAB this ' also conjugates each entry; remove it, and write the values "
                   "that you mean");
    if (transpose != nullptr && columns_ > 1 && columns_ < operand.values.size())
      source_.fail(transpose->offset,
                   "a matrix is not transposed here; write its rows as they should be");
    return operand;
  }

  Operand read_one(Tokens words) {
    const std::vector<Token> names = as_names(
        words, context_.letters == Context::Letters::no ? NamesOf::numbers : NamesOf::letters);
    Quantities entries;
    add_entry(names, entries);
    return finished(entries);
  }

 private:
  Quantity value_of(Tokens tokens) {
    // Most entries are such as −15, and a class has a great many of them.
    constexpr std::size_t longest_plain = 9;
    const Token& last = tokens.back();
    const bool is_negative = tokens.size() == 2 && tokens[0].is_among("-");
    if ((tokens.size() > 1 && !is_negative) || !last.is_whole() || last.text.size() > longest_plain)
      return worked_out(Parser(source_, tokens).whole());
    return Quantity::of(whole(*whole_number(last.text)) * Rational(is_negative ? -1 : 1));
  }

  /// With π multiplied in, so that a value which has no exact form is found out.
  Quantity worked_out(const Node& node) {
    Quantity value = evaluator_.value_of(node);
    if (value.pi_power != 0 && !value.is_zero() && inexact_.empty())
      inexact_ = source_.between(node.from, node.to);
    return value.pi_power == 0 ? std::move(value) : value.without_pi();
  }

  [[nodiscard]] Operand finished(const Quantities& entries) const {
    if (const char variable = evaluator_.findings().variable; variable != '\0' && !entries.empty())
      refuse("'{}' is not a number", variable);
    Operand operand = evaluator_.list_of(entries);
    if (operand.inexact.empty()) operand.inexact = inexact_;
    operand.columns = context_.form != Context::Form::matrix ? 0
                      : columns_ > 0                         ? columns_
                                                             : entries.size();
    operand.is_scaled = is_scaled_;
    operand.gaps = gaps_;
    return operand;
  }

  /// Numbered entries may come in any order, but with no gap, and the same number only with the
  /// same value.
  Operand read_parts(const std::vector<LabelledPart>& parts, bool is_bracketed) {
    std::map<std::int64_t, Quantity> placed;
    std::size_t width = 0;  // of a matrix whose rows are numbered
    for (const LabelledPart& part : parts) {
      const Quantities entries = list(written_out(part.value, source_, context_));
      if (&part == parts.data() && context_.form == Context::Form::matrix && entries.size() > 1)
        width = entries.size();
      const bool is_row = entries.size() == width && parts[0].index &&
                          part.index == *parts[0].index + (&part - parts.data());
      if (!is_row && (width > 0 || (entries.size() > 1 && (part.index || !is_bracketed))))
        source_.fail(part.value[0].offset,
                     "a second label follows or leads these values; give one vector at a time");
      for (const Quantity& entry : entries) {
        const auto [slot, is_new] =
            placed.emplace(part.index && !is_row ? *part.index : std::ssize(placed), entry);
        if (!is_new && slot->second.constant() != entry.constant())
          source_.fail(part.value[0].offset, fmt::format("entry {} is given twice", slot->first));
      }
    }
    const std::int64_t lowest = placed.begin()->first;
    const bool may_have_gaps =
        context_.has_waves && placed.rbegin()->first <= std::int64_t{limits::traced_size};
    const std::int64_t first = may_have_gaps ? 0 : std::min<std::int64_t>(lowest, 1);
    if (first < 0 && !context_.sampling && !context_.is_answer)
      refuse("an entry cannot be numbered below 0 here");
    Quantities entries;
    for (std::int64_t index = first; index <= placed.rbegin()->first; ++index) {
      if (!placed.contains(index) && !may_have_gaps)
        source_.fail(parts.back().value[0].offset,
                     fmt::format("entry {} is missing among these labels", index));
      entries.push_back(placed.contains(index) ? placed.at(index) : Quantity::of(Rational()));
    }
    columns_ = width;
    Operand operand = finished(entries);
    operand.first = std::min<std::int64_t>(first, 0);
    operand.is_numbered = first < 0;  // from 0 or 1, the labels may only count the entries
    if (may_have_gaps) operand.variable = 't';
    return operand;
  }

  Operand read_polynomial(Tokens tokens) {
    const Tokens bare = is_one_group(tokens) ? inside(tokens) : tokens;
    const bool is_list = has_separator(bare);
    for (std::size_t k = 0; k < bare.size(); ++k) {
      // "1 x 3" is a list with a stray letter far more often than it is 3x.
      if (is_polynomials_variable(bare[k].text, context_) &&
          (is_list || (k + 1 < bare.size() && bare[k + 1].is_number())))
        source_.fail(bare[k].offset,
                     fmt::format("{} is not a number; give a list of numbers, or one polynomial",
                                 in_quotes(source_.of(bare[k]))));
    }
    if (context_.form == Context::Form::matrix)
      refuse("a matrix holds numbers, and this is a polynomial");
    const Quantity polynomial = value_of(tokens);
    Operand operand = finished({});
    for (const auto& [power, value] : polynomial.terms) {
      if (value.is_zero()) continue;
      operand.values.resize(power);
      operand.values.push_back(value);
    }
    if (operand.values.empty()) operand.values.resize(1);
    if (!polynomial.is_exact() && operand.inexact.empty()) operand.inexact = source_.of(tokens);

    // The coefficients are taken to be as fine as the finest decimal among them.
    double finest = 0.1;
    for (const Token& token : tokens) {
      if (token.is_number() && !token.is_whole()) finest = std::min(finest, last_place(token.text));
    }
    operand.slack.resize(std::min(operand.values.size(), limits::traced_size));
    for (std::size_t k = 0; k < operand.slack.size() && operand.has_decimals; ++k) {
      if (!Values{operand.values[k]}.is_whole()) operand.slack[k] = {finest, finest};
    }
    return operand;
  }

  [[nodiscard]] std::vector<Tokens> entries_of(Tokens tokens) const {
    return split_entries(tokens, source_, context_.shell_words);
  }

  /// Whether these tokens are brackets round more than one entry.
  [[nodiscard]] bool is_list(Tokens tokens) const {
    if (!is_one_group(tokens) || tokens.size() == 2) return false;
    const Tokens held = inside(tokens);
    return has_separator(held) ||
           (is_one_group(held) ? is_list(held) : entries_of(held).size() > 1);
  }

  Quantities list(Tokens tokens) {
    if (std::optional<Quantities> scaled = scaled_list(tokens)) return std::move(*scaled);
    const bool has_rows = context_.form == Context::Form::matrix;
    while (is_one_group(tokens)) {
      if (tokens.size() == 2) source_.fail(tokens[0].offset, "this vector is empty");
      const Token& outer = tokens[0];
      tokens = inside(tokens);
      if (outer.text != "[" || has_rows || !is_one_group(tokens) || tokens[0].text == "{" ||
          !has_separator(inside(tokens)) || entries_of(inside(tokens)).size() != 2)
        continue;
      if (tokens[0].text == "(") break;  // a list of one pair
      source_.fail(outer.offset,
                   "this can be read in two ways: write [a, b] for two entries, or a + bi for one");
    }
    Quantities entries;
    const std::vector<Tokens> rows =
        has_rows || context_.is_matrix ? split_rows(tokens, has_rows) : std::vector<Tokens>();
    if (has_rows ||
        (rows.size() > 1 && (rows.size() == context_.size || has_token(tokens, {";"})))) {
      for (const Tokens& row : rows)
        add_row(row, static_cast<std::size_t>(&row - rows.data()), entries);
      return entries;
    }
    const std::vector<Tokens> pieces = entries_of(tokens);
    if (pieces.size() == 1 && pieces[0].size() < tokens.size() && is_list(pieces[0]))
      return list(pieces[0]);
    entries.reserve(pieces.size());
    for (const Tokens piece : pieces) add_entry(piece, entries);
    if (pieces.size() > 1 && has_token(tokens, {"±", "∓"}))
      refuse("'±' stands for two values; write each of them");
    return entries;
  }

  void add_row(Tokens row, std::size_t number, Quantities& entries) {
    const std::size_t before = entries.size();
    try {
      for (const Tokens piece :
           entries_of(is_one_group(row) && row.size() > 2 ? inside(row) : row)) {
        if (piece.size() == 3 && piece[0].is({"("}) && piece[1].is_number())
          source_.fail(piece[0].offset,
                       "in a table these brackets may mean a negative number; write it with or "
                       "without a minus");
        add_entry(piece, entries);
      }
    } catch (const Error& error) {
      throw within(fmt::format("row {}", number + 1), error);
    }
    const std::size_t width = entries.size() - before;
    if (number == 0) columns_ = width;
    // An answer may be one list that runs over several lines.
    if (width != columns_ && !context_.is_answer && context_.size == 0)
      source_.fail(row[0].offset, fmt::format("row {} has {}, and the first has {}", number + 1,
                                              counted(width, "entry", "entries"), columns_));
  }

  /// "(8, 24, 28, 20)/n", "1/2 [1 1]" or "conj(1, i)": one list within an expression.
  std::optional<Quantities> scaled_list(Tokens tokens) {
    if (is_one_group(tokens) || has_separator(tokens)) return std::nullopt;
    std::optional<std::size_t> found;
    for (std::size_t k = 0; k < tokens.size(); k += tokens[k].extent) {
      const Tokens group = tokens.subspan(k, tokens[k].extent);
      const bool is_argument = k > 0 && is_function(tokens[k - 1]) && !tokens[k - 1].is({"conj"});
      if (group.size() <= 2 || is_argument ||
          (group[0].text == "(" && !has_separator(inside(group)) && !is_one_group(inside(group)) &&
           !is_spaced_list(inside(group))))
        continue;
      if (!is_list(group)) continue;
      if (found) return std::nullopt;
      found = k;
    }
    if (!found) return std::nullopt;

    const Tokens group = tokens.subspan(*found, tokens[*found].extent);
    const Tokens after = tokens.subspan(*found + group.size());
    if (*found > 0 && is_set_apart(tokens.first(*found), group[0]))
      source_.fail(tokens[0].offset, fmt::format("is {} a factor, or only a name or a number for "
                                                 "the list? Write * after it, or leave it out",
                                                 in_quotes(source_.of(tokens.first(*found)))));
    std::vector<Token> outline(tokens.data(), group.data());
    outline.insert(outline.end(),
                   {group[0].as(Token::Kind::sign, "("), group[0].as(Token::Kind::word, list_mark),
                    group.back().as(Token::Kind::sign, ")")});
    outline.insert(outline.end(), after.begin(), after.end());
    outline = paired(std::move(outline));
    const auto refuse_outline = [&] {
      source_.fail(
          after.empty() ? group[0].offset : after[0].offset,
          "a vector can be multiplied or divided by a number, or conjugated, and nothing else");
    };
    if (!after.empty() && !after[0].is({"*", "/", ".*", "./", "°", "rad"})) refuse_outline();
    const Node tree = Parser(source_, outline).whole();
    if (!only_scales_list(tree)) refuse_outline();

    Quantities entries = list(group);
    for (const char* size : {"n", "N"}) {
      if (context_.is_answer && context_.size > 0)
        evaluator_.set(size, Quantity::of(whole(context_.size)));
    }
    for (Quantity& entry : entries) {
      evaluator_.set(std::string(list_mark), std::move(entry));
      entry = worked_out(tree);
    }
    is_scaled_ = true;
    return entries;
  }

  /// Whether what stands before a list is on a line of its own, or is such as "2." or "(b)".
  static bool is_set_apart(Tokens before, const Token& opening) {
    const bool is_item = (before.size() == 1 && before[0].text.ends_with('.')) ||
                         (before.size() == 3 && before[0].extent == 3);
    return ends_value(before.back()) && (opening.new_line || (opening.spaced && is_item));
  }

  /// "4 2 8 22", and not "1 -2i" or "2 √2".
  static bool is_spaced_list(Tokens tokens) {
    for (std::size_t k = 1; k < tokens.size(); ++k) {
      if (tokens[k].is_number() && tokens[k].spaced &&
          (tokens[k - 1].is_number() ||
           (tokens[k - 1].is_i() && k > 1 && tokens[k - 2].is_number())))
        return true;
    }
    return false;
  }

  /// An expression, a pair of real and imaginary parts, or a group of entries.
  void add_entry(Tokens tokens, Quantities& entries) {
    if (tokens.size() == 1 && tokens[0].is({"?", "_"}) && nesting_ == Nesting::groups) {
      gaps_.push_back(entries.size());
      return entries.push_back(Quantity::of(Rational()));
    }
    const std::size_t both_signs = find_outside(tokens, [](const Token& token) {
      return token.is({"±", "∓"});
    });
    if (both_signs < tokens.size()) return add_with_both_signs(tokens, both_signs, entries);
    const bool is_nested =
        is_one_group(tokens) && tokens.size() > 2 &&
        (has_separator(inside(tokens)) || (tokens[0].text == "[" && is_list(tokens)));
    if (!is_nested) return entries.push_back(value_of(tokens));

    const std::vector<Tokens> parts = entries_of(inside(tokens));
    if (nesting_ == Nesting::groups) {
      for (Tokens part : parts) {
        while (find_outside(part, std::mem_fn(&Token::is_equals)) + 1 < part.size())
          part = part.subspan(find_outside(part, std::mem_fn(&Token::is_equals)) + 1);
        add_entry(part, entries);
      }
      return;
    }
    if (parts.size() != 2)
      source_.fail(
          tokens[0].offset,
          "a list inside a list must be a pair, (real, imaginary); a matrix is not a vector");
    const Quantities pair = {value_of(parts[0]), value_of(parts[1])};
    if (!pair[0].constant().is_real() || !pair[1].constant().is_real())
      source_.fail(
          tokens[0].offset,
          "both halves of a pair (real, imaginary) must be real; a matrix is not a vector");
    entries.push_back(evaluator_.apply("complex", pair));
  }

  /// "6 ± 5i" is likely a butterfly's two outputs.
  void add_with_both_signs(Tokens tokens, std::size_t at, Quantities& entries) {
    source_.doubt(tokens[at].offset, "'±' stands for two values; write each of them");
    for (const std::string_view upper : {"±", "∓"}) {
      std::vector<Token> one_way(tokens.begin(), tokens.end());
      for (Token& token : one_way) {
        if (token.is({"±", "∓"})) token.text = token.text == upper ? "+" : "-";
      }
      entries.push_back(value_of(one_way));
    }
  }

  Source& source_;
  const Context& context_;
  Nesting nesting_;
  Evaluator evaluator_;
  std::string inexact_;
  std::size_t columns_ = 0;
  bool is_scaled_ = false;
  std::vector<std::size_t> gaps_;
};

}  // namespace

Operand read_list(Tokens tokens, Source& source, const Context& context, Nesting nesting) {
  if (tokens.empty()) refuse("there are no numbers here");
  return ListReader(source, context, nesting).read(tokens);
}

Operand read_entry(Tokens tokens, Source& source, const Context& context) {
  if (tokens.empty()) refuse("there is no number here");
  return ListReader(source, context, Nesting::pairs).read_one(tokens);
}

}  // namespace fftrace
