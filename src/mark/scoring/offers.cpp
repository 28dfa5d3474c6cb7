#include "mark/scoring/offers.hpp"

#include "check/answer/check.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "mark/scoring/formulas.hpp"
#include "mark/scoring/likeness.hpp"
#include "mark/scoring/side_work.hpp"
#include "mark/sheet/characters.hpp"

namespace fftrace {
namespace {

using Link = Statement::Link;

/// Whether the last side of a chain only says an earlier one again: rounded, or backwards.
bool says_again(const Operand& last, const Operand& earlier) {
  const bool is_rounded = last.has_decimals && is_about(last, earlier.values);
  const bool changes_form = (last.variable == '\0') != (earlier.variable == '\0');
  return is_rounded || (changes_form && is_rearrangement(last, earlier.values));
}

Operand entries_of(const Operand& value, std::size_t first, std::size_t stride, std::size_t count) {
  Operand part{{}, value.has_decimals};
  for (std::size_t k = 0; k < count; ++k) {
    part.values.push_back(value.values[first + k * stride]);
    part.slack.push_back(value.slack[first + k * stride]);
  }
  return part;
}

/// The matrix whose columns lie end to end in `columns`.
Operand columns_side_by_side(const Operand& columns, std::size_t rows) {
  Operand matrix;
  for (std::size_t row = 0; row < rows; ++row)
    matrix.append(entries_of(columns, row, rows, columns.values.size() / rows));
  return matrix;
}

/// A vector of twice the length may hold the answer twice over, as a table's column for E[k] does;
/// or each value after its point.
std::optional<Operand> half_of(const Operand& value, const Field& field, const Scheme& scheme) {
  const std::size_t length = field.expected.size();
  if (value.slack.size() != 2 * length || length < 2 || field.is_a_set || field.only_arranges)
    return std::nullopt;
  Operand first_half = entries_of(value, 0, 1, length);
  if (field.label != "result" && is_about(first_half, entries_of(value, length, 1, length).values))
    return first_half;
  Values points = scheme.assignment().marking.points;
  if (points.empty() && length == scheme.task().size &&
      scheme.assignment().trace.method.uses_fft()) {
    for (std::size_t k = 0; k < length; ++k)
      points.push_back(scheme.task().root_power(static_cast<std::int64_t>(k)));
  }
  if (is_about(entries_of(value, 0, 2, length), points)) return entries_of(value, 1, 2, length);
  return std::nullopt;
}

}  // namespace

Offers::Offers(const Scheme& scheme, const Sheet& sheet) : scheme_(scheme) {
  const Names& names = scheme.reader().names();
  for (const Statement& statement : sheet.statements) {
    Entry entry{statement, {}, {}, {}};
    constexpr std::size_t most_plain_words = 3;
    entry.is_plain = !statement.labels.empty() && !statement.is_remark() &&
                     words_in(statement.labels[0]).size() <= most_plain_words;
    for (const std::string& label : statement.labels) {
      Naming naming = names.of(label);
      if (!naming.own.empty() && !statement.is_remark()) entry.own.push_back(naming.own);
      entry.is_literal = entry.is_literal || naming.is_literal;
      if (const Field* meant =
              naming.own.empty() ? field_by_formula(scheme, statement, label) : nullptr) {
        // A formula says more than its letter does, but "X, by X[N − k]" speaks of two things.
        const std::vector<std::string> words = words_in(label);
        if (std::count(words.begin(), words.end(), "x") < 2) naming.suggested.clear();
        entry.is_plain = entry.is_plain || naming.suggested.empty();
        naming.suggested.push_back(meant->label);
      }
      for (std::string& field : naming.suggested) entry.named.push_back(std::move(field));
    }
    if (!entry.is_literal) entry.by_heading = names.of(statement.heading).suggested;
    entry.is_free = !statement.is_commented_out;
    if (statement.link == Link::unscaled) {
      entry.named = {"unscaled"};
      entry.is_free = holds(scheme.asked(), scheme.field("unscaled"));
    }
    entries_.push_back(std::move(entry));
  }
  for (std::size_t k = entries_.size(); k-- > 0;) pass_over_input(k);
  withdraw_corrected();
}

/// In "block 0: in (3, −1, 2, 0), out (3, 5, 0, 4)" the label is for the last vector under it.
void Offers::pass_over_input(std::size_t index) {
  Entry& in = entries_[index];
  const Field* field = in.own.empty() ? nullptr : scheme_.field(in.own[0]);
  if (field == nullptr || !field->names_its_input || !in.statement.is_readable()) return;
  if (!has_word(joined(in.statement.labels, " "), "in input") &&
      !is_piece_of(scheme_.task().inputs[0], in.statement.value()))
    return;
  Entry* out = nullptr;
  for (std::size_t k = index + 1; k < entries_.size() && entries_[k].own.empty(); ++k) {
    const Statement& statement = entries_[k].statement;
    if (entries_[k].is_free && statement.is_readable() && !statement.is_remark() &&
        statement.value().values.size() == field->expected.size() &&
        (out == nullptr || statement.link != Link::alternative))
      out = &entries_[k];
  }
  if (out == nullptr) return;
  out->own = std::exchange(in.own, {});
  out->named = std::exchange(in.named, {});
  out->is_literal = std::exchange(in.is_literal, false);
  in.is_free = false;
}

/// After "oops" or the like, a value takes the place of the last with its label; or, if it names
/// no field, of the one just before it.
void Offers::withdraw_corrected() {
  for (std::size_t later = 1; later < entries_.size(); ++later) {
    Entry& correction = entries_[later];
    if (correction.statement.corrections_before == 0 || !correction.statement.is_readable() ||
        correction.statement.is_remark())
      continue;
    for (std::size_t k = later; k-- > 0;) {
      Entry& old = entries_[k];
      const bool is_same_field =
          correction.named.empty()
              ? k + 1 == later || old.statement.line == correction.statement.line
              : old.named == correction.named;
      if (!is_same_field || !old.is_free || !old.statement.is_readable() ||
          old.statement.corrections_before == correction.statement.corrections_before ||
          old.statement.value().values.size() != correction.statement.value().values.size())
        continue;
      old.is_free = false;
      correction.own = old.own;
      correction.named = old.named;
      correction.is_literal = old.is_literal;
      correction.statement.link = Link::none;
      break;
    }
  }
}

Offer Offers::offer(std::vector<std::size_t> statements, Reading reading,
                    const Field& field) const {
  const Statement& first = entries_[statements[0]].statement;
  const bool restates = scheme_.only_restates(reading.operand, first.text);
  std::vector<std::size_t> gaps = std::move(reading.operand.gaps);
  if (!restates) reading.operand = scheme_.as_answer(field, std::move(reading.operand));
  reading.operand.gaps = std::move(gaps);  // a field's own form may be a new operand
  const bool is_right =
      !restates && reading.operand.gaps.empty() && scheme_.is_right(field, reading.operand);
  return {std::move(statements), std::move(reading), is_right};
}

std::optional<Offer> Offers::as_it_is(std::size_t index, const Field& field) const {
  const Statement& statement = entries_[index].statement;
  if (!statement.is_readable()) return std::nullopt;
  return offer({index}, statement.readings.all[0], field);
}

std::optional<Offer> Offers::alone(std::size_t index, const Field& field) const {
  const Statement& statement = entries_[index].statement;
  const bool changes_length = field.label == "result" && scheme_.assignment().marking.as_result;
  // The last stage in frequency may name its entries X(0), X(4), X(2) and so on.
  if (statement.as_listed && field.label != "result" &&
      statement.as_listed->values.size() == field.expected.size() &&
      like_entries(*statement.as_listed, field.expected) >
          like_entries(statement.value(), field.expected)) {
    Offer listed = offer({index}, {*statement.as_listed}, field);
    listed.is_also_result = true;
    return listed;
  }
  std::optional<Offer> best;
  for (const Reading& reading : statement.readings.all) {
    if (std::optional<Operand> half = half_of(reading.operand, field, scheme_))
      return offer({index}, {std::move(*half), true}, field);
    if (!changes_length && !scheme_.allowance(field).may_pad &&
        !scheme_.has_right_length(field, reading.operand))
      continue;
    Offer read = offer({index}, reading, field);
    if (read.is_right) return read;
    if (!best && scheme_.has_right_length(field, read.reading.operand)) best = std::move(read);
  }
  for (const Operand& side : statement.earlier_sides) {
    if (best && !says_again(best->reading.operand, side)) continue;
    Offer read = offer({index}, {side, true}, field);
    if (read.is_right) return read;
  }
  return best;
}

/// With `only_conclusions`, as in "(2, 0) → (2, 2), (−1, 5) → (4, −6)", the premises are passed
/// over.
std::optional<Offer> Offers::with_next(std::size_t index, const Field& field,
                                       bool only_conclusions) const {
  const std::size_t wanted = field.expected.size();
  std::vector<std::size_t> statements;
  Reading whole;
  for (std::size_t k = index; k < entries_.size() && whole.operand.values.size() < wanted; ++k) {
    const Entry& entry = entries_[k];
    const Statement& statement = entry.statement;
    if (k > index && statement.is_remark()) continue;
    const bool is_elses = k > index && !entry.own.empty() && !holds(entry.own, field.label);
    if (!entry.is_free || is_elses || !statement.is_readable() ||
        statement.link == Link::alternative || statement.value().variable != '\0')
      return std::nullopt;
    statements.push_back(k);
    if (only_conclusions && statement.link != Link::conclusion) continue;
    whole.operand.append(statement.value());
    whole.is_lenient = whole.is_lenient || statement.readings.all[0].is_lenient;
  }
  if (statements.size() < 2 || whole.operand.values.size() != wanted) return std::nullopt;
  const std::size_t rows = scheme_.assignment().marking.result_rows;
  if (entries_[statements.back()].statement.value().values.size() == rows &&
      rows * rows != wanted && whole.operand.slack.size() == wanted)
    whole.operand = columns_side_by_side(whole.operand, rows);
  return offer(std::move(statements), std::move(whole), field);
}

/// C++ prints a vector as (2,0) (5,0) (−2,4), each entry a real and an imaginary part.
std::optional<Offer> Offers::as_pairs(std::size_t index, const Field& field) const {
  std::vector<std::size_t> statements;
  Operand whole;
  for (std::size_t k = index; statements.size() < field.expected.size(); ++k) {
    if (k == entries_.size() || !entries_[k].is_free || !entries_[k].statement.is_readable())
      return std::nullopt;
    const Operand& pair = entries_[k].statement.value();
    if (pair.slack.size() != 2 || !pair.values.is_real()) return std::nullopt;
    statements.push_back(k);
    whole.append({{Complex(pair.values[0].to_complex().real(), pair.values[1].to_complex().real())},
                  pair.has_decimals,
                  {{pair.slack[0].real(), pair.slack[1].real()}}});
  }
  if (scheme_.task().arithmetic == Arithmetic::modular || !resembles(whole, field.expected))
    return std::nullopt;
  return offer(std::move(statements), {std::move(whole), true}, field);
}

std::optional<Offer> Offers::at(std::size_t index, const Field& field) const {
  if (!entries_[index].is_free || !entries_[index].statement.is_readable()) return std::nullopt;
  std::optional<Offer> single = alone(index, field);
  const bool is_short = entries_[index].statement.value().values.size() < field.expected.size();
  if ((single && single->is_right) || !is_short) return single;
  std::optional<Offer> grouped = with_next(index, field, false);
  if (grouped && grouped->is_right) return grouped;
  if (std::optional<Offer> paired = as_pairs(index, field)) return paired;
  if (std::optional<Offer> concluded = with_next(index, field, true)) return concluded;
  return single ? single : grouped;
}

}  // namespace fftrace
