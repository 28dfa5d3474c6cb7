#include "check/program/verdict/trace_words.hpp"

#include "core/base/names.hpp"

namespace fftrace::program {
namespace {

using StepKind = TracedStep::Kind;

Phrase mend_words(const Mend& mend) {
  const Phrase reads = mend.reads.empty() ? Phrase() : say(" reads #", Phrase::code(mend.reads));
  return say("###", mend.place.words(), reads, mend.words.empty() ? "" : " " + mend.words);
}

}  // namespace

TraceWords::TraceWords(const StudentTrace& trace, const Brief& brief)
    : trace_(trace),
      brief_(brief),
      numerals_(brief, std::max<std::size_t>(trace.a.values.size(), 1)) {}

Phrase TraceWords::number(Complex value) const {
  const bool is_whole = value.imag() == 0 && value.real() == std::round(value.real());
  if (is_whole && std::abs(value.real()) < 1e15) return static_cast<std::int64_t>(value.real());
  if (brief_.is_modular() || !is_finite(value)) return numerals_.value(value);
  const Numeral exact = numerals_.coefficient(value, 1e-8);
  return exact.text.empty() ? Phrase(0) : exact.text;
}

Phrase TraceWords::held(const Held& held) const {
  if (!held.is_list) return number(held.values.at(0));
  constexpr std::size_t longest = 16;
  std::vector<Phrase> entries;
  for (std::size_t k = 0; k < std::min(held.values.size(), longest); ++k)
    entries.push_back(number(held.values[k]));
  if (held.values.size() > longest) entries.push_back(math("…"));
  return tuple_of(entries);
}

Phrase TraceWords::input() const {
  return trace_.b.values.empty() ? held(trace_.a) : say("# and #", held(trace_.a), held(trace_.b));
}

bool TraceWords::are_alike(const Held& a, const Held& b) const {
  const double share = brief_.is_modular() ? 0 : 1e-3;
  return std::equal(a.values.begin(), a.values.end(), b.values.begin(), b.values.end(),
                    [&](Complex one, Complex other) {
                      return std::abs(one - other) <= share * std::max(std::abs(other), 0.01);
                    });
}

Phrase TraceWords::step(const TracedStep& step) const {
  if (step.kind == StepKind::call) {
    std::vector<Phrase> arguments;
    for (const Held& argument : step.arguments) arguments.push_back(held(argument));
    return say("calls ###", Phrase::code(step.name), arguments.empty() ? "" : " on ",
               joined(arguments, ", "));
  }
  const Phrase value = step.value ? held(*step.value) : Phrase("nothing");
  if (step.kind == StepKind::store) return say("stores # in #", value, Phrase::code(step.name));
  return say("ends the call of #, which gives #", Phrase::code(step.name), value);
}

Phrase TraceWords::formula(const Parting::Formula& formula) const {
  const std::size_t k = formula.k % (formula.n / 2);
  const Numerals numerals(brief_, formula.n);
  const Value twiddle = brief_.own_root(std::min(formula.n, brief_.largest)).power(k);
  const Phrase odd = numerals.indexed("o", k);
  if (formula.is_product) return Numerals::sum({numerals.coefficient(twiddle, 1e-8)}, {odd});
  return Numerals::sum({numerals.coefficient(brief_.number(1), 0),
                        numerals.coefficient(formula.k == k ? twiddle : -twiddle, 1e-8)},
                       {numerals.indexed("e", k), odd});
}

/// Of two steps that differ only in their values.
Phrase TraceWords::other_value(const Parting& parting) const {
  const auto part_of = [&](const TracedStep& step) {
    if (!step.value) return Phrase("nothing");
    const bool has_entry = parting.entry && *parting.entry < step.value->values.size();
    return has_entry ? number(step.value->values[*parting.entry]) : held(*step.value);
  };
  const TracedStep& own = *parting.own;
  const Phrase name = Phrase::code(own.name);
  const Phrase deed =
      own.kind == StepKind::call ? say("called # on #", name, part_of(own))
      : own.kind == StepKind::result
          ? say("returned ##", part_of(own),
                parting.entry ? say(" as entry #", *parting.entry) : Phrase())
          : say("stored # in #", part_of(own),
                parting.entry ? Phrase::code(fmt::format("{}[{}]", own.name, *parting.entry))
                              : name);
  if (!parting.formula) return say("#; it should be #.", deed, part_of(*parting.right));
  return say("#; it should be $# = #$, in a transform of size #.", deed, formula(*parting.formula),
             part_of(*parting.right), parting.formula->n);
}

Phrase TraceWords::parting(const Parting& parting) const {
  const std::optional<TracedStep>& own = parting.own;
  const std::optional<TracedStep>& right = parting.right;
  const Phrase start = say("It first parts from a right run at step #:", parting.step + 1);
  if (!own) return say("# next, # of a right run #.", start, right->place.words(), step(*right));
  if (!right) return say("# # #, and a right run does not.", start, own->place.words(), step(*own));
  if (own->name != right->name)
    return say("# # #, where a right run #.", start, own->place.words(), step(*own), step(*right));
  return say("# # #", start, own->place.words(), other_value(parting));
}

Phrase TraceWords::first_parting() const {
  if (!trace_.parting) return {};
  const bool has_cause = trace_.blamed || !trace_.mends.empty();
  return parting(*trace_.parting) + (has_cause
                                         ? ""
                                         : " The fault may be in an earlier line, or in a step "
                                           "that is missing: the record does not show which.");
}

std::vector<Phrase> TraceWords::blame() const {
  std::vector<Phrase> sentences;
  if (const std::optional<CodePlace>& blamed = trace_.blamed)
    sentences.push_back(say("The fault is in #: #", blamed->words(), Phrase::code(blamed->code)));
  if (!trace_.why_blamed.empty()) sentences.emplace_back(trace_.why_blamed);
  std::vector<Phrase> mends;
  for (const Mend& mend : trace_.mends) mends.push_back(mend_words(mend));
  if (!mends.empty()) {
    sentences.push_back(say("#It is right if #",
                            trace_.blamed ? "" : "No one line is at fault for sure. ",
                            joined(mends, "; or if ")));
  }
  return sentences;
}

Phrase TraceWords::outcome(const TracedRow& row) const {
  const bool has_own = row.own && row.own->result;
  Phrase own = has_own ? say("gives #", held(*row.own->result)) : Phrase("gives nothing");
  if (!row.right || !row.right->result) return own;
  const Held& right = *row.right->result;
  if (has_own && are_alike(*row.own->result, right)) return own + ", which is right";
  return say("#, and should give #", own, held(right));
}

void TraceWords::add_calls(Explanation& page) const {
  const auto call = [&](const TracedRow::Side& side) {
    return say("##", Phrase::code(side.name), held(side.argument));
  };
  std::vector<const TracedRow*> open;
  const auto close_calls_from = [&](std::size_t depth) {
    for (; open.size() > depth; open.pop_back())
      page.line({Line::Role::close, open.back()->depth, {}, outcome(*open.back())});
  };
  const std::vector<TracedRow>& rows = trace_.rows;
  for (std::size_t k = 0; k < rows.size(); ++k) {
    const TracedRow& row = rows[k];
    close_calls_from(row.depth);
    if (open.size() < row.depth) continue;
    Phrase text = row.own ? call(*row.own) : Phrase("no call");
    if (row.right && !(row.own && are_alike(row.own->argument, row.right->argument)))
      text += say(" in place of #", call(*row.right));
    const bool is_leaf = k + 1 == rows.size() || rows[k + 1].depth <= row.depth;
    if (is_leaf && row.own) text += say(" #", outcome(row));
    page.line({Line::Role::call, row.depth, {}, text});
    if (!is_leaf) open.push_back(&row);
  }
  close_calls_from(0);
}

void TraceWords::add_stages(Explanation& page) const {
  const bool has_right = any_of(trace_.rows, [](const TracedRow& row) { return row.right; });
  Table table{{"stage", "yours"}, {}};
  if (has_right) table.header.insert(table.header.end(), {"right", ""});
  const auto cell = [&](const std::optional<TracedRow::Side>& side) {
    return side && side->result ? held(*side->result) : Phrase("none");
  };
  for (const TracedRow& row : trace_.rows) {
    const std::size_t stage = table.rows.size();
    table.rows.push_back({stage == 0 ? Phrase("start") : Phrase(stage), cell(row.own)});
    if (!has_right) continue;
    const bool is_right = row.own && row.right && row.own->result && row.right->result &&
                          are_alike(*row.own->result, *row.right->result);
    if (!is_right) table.flagged.insert(stage);
    table.rows.back().insert(table.rows.back().end(), {cell(row.right), is_right ? "" : "wrong"});
  }
  page.blocks.emplace_back(std::move(table));
}

void TraceWords::add_outline(Explanation& page) const {
  page.heading(say("Your # on #", trace_.rows_are_stages ? "stages" : "calls", input()));
  if (trace_.rows_are_stages) return add_stages(page);
  add_calls(page);
}

void TraceWords::add_steps(Explanation& page) const {
  page.heading(say("Your steps on #", input()));
  Table table{{"step", "place", "what it does"}, {}};
  table.ends_in_prose = true;
  for (const TracedStep& one : trace_.steps) {
    const std::size_t index = table.rows.size();
    const bool parts = trace_.parting && trace_.parting->step == index;
    if (parts) table.flagged.insert(index);
    table.rows.push_back({index + 1, one.place.words(),
                          say("###", repeated("· ", one.depth), step(one),
                              parts ? " (here it parts from a right run)" : "")});
  }
  page.blocks.emplace_back(std::move(table));
  if (trace_.step_count > trace_.steps.size()) {
    page.paragraph(say("These are the first # of # steps.", trace_.steps.size(), trace_.step_count),
                   Paragraph::Tone::aside);
  }
}

}  // namespace fftrace::program
