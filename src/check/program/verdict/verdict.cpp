#include "check/program/verdict/verdict.hpp"

#include "check/answer/check.hpp"
#include "check/program/verdict/trace_words.hpp"
#include "core/base/names.hpp"
#include "core/number/plain_text.hpp"
#include "core/trace/trace_json.hpp"
#include "show/explain/summary.hpp"
#include "show/explain/views.hpp"

namespace fftrace::program {
namespace {

constexpr auto names_of(SizeResult::Outcome /*tag*/) {
  return std::to_array<std::string_view>({"right", "declined", "wrong", "not-run"});
}

std::string operand_text(const Vector& values) {
  std::vector<std::string> entries;
  for (const Value& value : values)
    entries.push_back(exact_text(value.modular() != nullptr ? value : value.to_exact()));
  return "[" + joined(entries, ", ") + "]";
}

/// fftrace's own run on the same input, in the same convention.
Run right_run(const Brief& brief, const Call& call) {
  const std::size_t n = brief.is_product() ? 2 * call.size : call.size;
  Request request{
      &operation_named(name_of(brief.calling.goal)), {operand_text(call.a)}, brief.options_at(n)};
  if (brief.is_product()) request.operands.push_back(operand_text(call.b));
  request.options.set("size", std::to_string(n));
  return run(make_plan(request));
}

Phrase sizes_words(const Examination& examination) {
  std::vector<std::size_t> passed;
  for (const SizeResult& size : examination.sizes) {
    if (size.outcome == SizeResult::Outcome::right) passed.push_back(size.size);
  }
  return passed.empty() ? Phrase("no size")
                        : say("size# #", passed.size() > 1 ? "s" : "", listed(passed));
}

/// Of a long result, only the first wrong entries.
Table results_table(const Trial& trial, const Run& trace, const Numerals& numerals) {
  const Writer write(trace.task);
  const Vector& given = trial.given();
  const std::size_t length = std::max(given.size(), trace.result.size());
  Table table{{"entry", "yours", "right", ""}, {}};
  for (std::size_t k = 0; k < length && table.rows.size() < largest_by_hand; ++k) {
    const bool has_both = k < given.size() && k < trial.right.size();
    const Value& either = k < given.size() ? given[k] : trial.right.at(k);
    const bool is_right = has_both ? is_near(given[k], trial.right[k], trial.tolerance)
                                   : !trial.call.b.empty() && size_of(either) <= trial.tolerance;
    if (is_right && length > largest_by_hand) continue;
    if (!is_right) table.flagged.insert(table.rows.size());
    table.rows.push_back(
        {k, k < given.size() ? numerals.value(given[k]) : "none",
         k < trace.result.size() ? value_beside(write, trace.result[k], true) : "none",
         is_right ? "" : "wrong"});
  }
  return table;
}

void add_right_working(const Run& trace, Explanation& page) {
  if (trace.task.size == 1 || trace.task.size > largest_by_hand * 4) return;
  page.heading("The right working");
  page.paragraph(conventions_of(trace, trace.story()), Paragraph::Tone::aside);
  // The half-size calls were right, so the top call is where to look.
  Selection selection;
  if (trace.task.size > 4 || trace.method.is_product())
    selection.depth = trace.method.is_product() ? 0 : 1;
  page.append_section(explain(trace, trace.story(), View::steps, selection).blocks);
}

void add_own_trace(const Examination& examination, bool with_steps, Explanation& page) {
  if (!examination.trace) return;
  const TraceWords words(*examination.trace, examination.brief);
  if (!examination.trace->rows.empty()) words.add_outline(page);
  if (examination.trace->parting) page.paragraph(words.first_parting());
  if (with_steps) words.add_steps(page);
}

void add_failure(const Examination& examination, bool with_steps, Explanation& page) {
  const Trial& trial = *examination.smallest;
  page.paragraph(say("Wrong at size #, on #. It is right at #.", trial.call.size,
                     input_words(examination), sizes_words(examination)),
                 Paragraph::Tone::bad);
  if (examination.trace) {
    for (const Phrase& sentence : TraceWords(*examination.trace, examination.brief).blame())
      page.paragraph(sentence);
  }
  const Run trace = right_run(examination.brief, trial.call);
  if (trial.record.has_values() && trial.record.unreduced.empty())
    page.blocks.emplace_back(
        results_table(trial, trace, Numerals(examination.brief, trial.call.size)));
  const Description& computes = examination.computes;
  if (!computes.empty()) page.heading(say("What it computes at size #", trial.call.size));
  if (!computes.sentences.empty()) page.paragraph(joined(computes.sentences, " "));
  for (const Phrase& formula : computes.formulas) page.line({.label = {}, .text = formula});
  for (const Finding& finding : examination.mistakes)
    page.paragraph(say("[#] #", name_of(finding.id), finding.explanation));
  for (const Phrase& note : examination.notes) page.paragraph(note, Paragraph::Tone::aside);
  add_own_trace(examination, with_steps, page);
  add_right_working(trace, page);
}

/// JSON has no nan.
Json given_json(const Vector& values) {
  Json list = Json::array();
  for (const Value& value : values) {
    list.push_back(is_finite(value.to_complex()) ? vector_json({value})[0]
                                                 : Json{{"re", nullptr}, {"im", nullptr}});
  }
  return list;
}

Json smallest_json(const Examination& examination) {
  const Trial& trial = *examination.smallest;
  const Run trace = right_run(examination.brief, trial.call);
  const std::vector<Values>& inputs = trace.task.inputs;
  return {
      {"size", trial.call.size},
      {"input", inputs.size() == 1 ? vector_json(inputs[0])
                                   : Json::array({vector_json(inputs[0]), vector_json(inputs[1])})},
      {"given", trial.record.has_values() ? given_json(trial.given()) : Json()},
      {"expected", vector_json(trace.result)}};
}

Json text_or_null(const Phrase& phrase) {
  return phrase.empty() ? Json() : Json(plain_text(phrase));
}

Json line_json(const Examination& examination) {
  const std::optional<CodePlace> place = examination.faulty_line();
  return place ? Json(place->line) : Json();
}

Json steps_json(const Examination& examination) {
  if (!examination.trace) return {};
  const TraceWords words(*examination.trace, examination.brief);
  const std::optional<Parting>& parting = examination.trace->parting;
  Json steps = Json::array();
  for (const TracedStep& step : examination.trace->steps) {
    steps.push_back({{"place", step.place.words()},
                     {"line", step.place.line},
                     {"code", step.place.code},
                     {"depth", step.depth},
                     {"text", plain_text(words.step(step))},
                     {"parts", parting && parting->step == steps.size()}});
  }
  return steps;
}

Table functions_table(const Survey& survey) {
  const CodeFile* first = survey.functions[0].candidate.source;
  const bool has_one_file =
      all_of(survey.functions, [&](const Tested& one) { return one.candidate.source == first; });
  Table table{{"function", "as", "verdict"}, {}};
  table.ends_in_prose = true;
  for (const Tested& one : survey.functions) {
    const std::string file = has_one_file ? "" : printable(one.candidate.source->name) + ": ";
    table.rows.push_back({Phrase::code(file + one.candidate.function->signature()),
                          name_of(one.candidate.goal), outcome_words(one)});
  }
  return table;
}

}  // namespace

Phrase fault_words(const Examination& examination) {
  if (!examination.trace) return {};
  const TraceWords words(*examination.trace, examination.brief);
  std::vector<Phrase> sentences = words.blame();
  // Alone on a line, a sentence that ends in code has no full stop, which might be copied with it.
  for (Phrase& sentence : sentences) {
    if (!sentence.symbols().back().text.ends_with('.')) sentence += ".";
  }
  if (examination.trace->parting) sentences.insert(sentences.begin(), words.first_parting());
  return joined(sentences, " ");
}

Phrase input_words(const Examination& examination) {
  const Call& call = examination.smallest->call;
  const Numerals numerals(examination.brief, call.size);
  const auto words = [&](const Vector& values, std::size_t index) {
    const bool is_unit = is_one_of(call.kind, {Call::Kind::unit, Call::Kind::imaginary_unit});
    return is_unit && call.size > 8
               ? say("(# at entry #, and 0 elsewhere)", numerals.value(values[index]), index)
               : numerals.vector(values);
  };
  if (call.b.empty()) return say("the input #", words(call.a, call.index));
  return say("the factors # and #", words(call.a, call.index), words(call.b, call.index_b));
}

Phrase computes_words(const Examination& examination) {
  std::vector<Phrase> parts = examination.computes.sentences;
  for (const Phrase& formula : examination.computes.formulas) {
    Phrase& sentence = parts.emplace_back();
    for (Symbol symbol : formula.symbols()) {
      if (sentence.empty()) symbol.text = capitalised(symbol.text);
      sentence += symbol;
    }
    sentence += ".";
  }
  return joined(parts, " ");
}

Explanation explain_examination(const Examination& examination, bool with_steps) {
  Explanation page{say("# as #", examination.name, name_of(examination.brief.calling.goal)),
                   examination.call,
                   {}};
  if (!examination.is_correct()) {
    add_failure(examination, with_steps, page);
    return page;
  }
  page.paragraph(say("Correct at #.", sizes_words(examination)), Paragraph::Tone::good);
  for (const Phrase& note : examination.notes) page.paragraph(note, Paragraph::Tone::aside);
  add_own_trace(examination, with_steps, page);
  return page;
}

Explanation explain_survey(const Survey& survey, bool with_steps) {
  Explanation page = explain_examination(survey.verdict(), with_steps);
  if (survey.functions.size() == 1) return page;
  const Paragraph lead{say("The rest of this report is on #.", Phrase::code(survey.verdict().call)),
                       Paragraph::Tone::aside};
  page.blocks.insert(page.blocks.begin(), {functions_table(survey), lead});
  return page;
}

Json survey_json(const Survey& survey) {
  Json json = examination_json(survey.verdict());
  for (const Tested& one : survey.functions) {
    const bool is_judged =
        one.is_right() || (one.examination && (one.role == Tested::Role::transform ||
                                               one.candidate.goal == Goal::ifft));
    json["functions"].push_back({{"file", one.candidate.source->name},
                                 {"function", one.candidate.function->name},
                                 {"as", name_of(one.candidate.goal)},
                                 {"correct", is_judged ? Json(one.is_right()) : Json()},
                                 {"line", is_judged ? line_json(*one.examination) : Json()},
                                 {"verdict", outcome_words(one)}});
  }
  return json;
}

Json examination_json(const Examination& examination) {
  Json sizes = Json::array();
  for (const auto& [size, outcome] : examination.sizes)
    sizes.push_back(
        {{"size", size}, {"outcome", names_of(outcome).at(static_cast<std::size_t>(outcome))}});
  Json notes = Json::array();
  for (const Phrase& note : examination.notes) notes.push_back(plain_text(note));
  return {{"correct", examination.is_correct()},
          {"call", examination.call},
          {"sizes", sizes},
          {"smallest", examination.smallest ? smallest_json(examination) : Json()},
          {"computes", text_or_null(computes_words(examination))},
          {"mistakes", findings_json(examination.mistakes)},
          {"notes", notes},
          {"line", line_json(examination)},
          {"fault", text_or_null(fault_words(examination))},
          {"shortcut", text_or_null(examination.shortcut)},
          {"untested", text_or_null(examination.untested)},
          {"steps", steps_json(examination)}};
}

}  // namespace fftrace::program
