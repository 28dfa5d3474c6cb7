#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/base/names.hpp"
#include "core/number/spelling.hpp"
#include "core/trace/trace_json.hpp"

namespace fftrace {
namespace {

/// Whole numbers are written without ".0", and no zero has a sign.
Json number_json(double number) {
  if (!std::isfinite(number)) {
    refuse("a value passes 1.8e308, the limit of a JSON number; the text format can show it");
  }
  if (std::abs(number) < 0x1p53 && number == std::trunc(number)) {
    return static_cast<std::int64_t>(number);
  }
  return number;
}

Json value_json(const Value& value) {
  const Complex z = value.to_complex();
  Json json = Json::object();
  json["re"] = value.modular() != nullptr ? Json(value.modular()->residue) : number_json(z.real());
  json["im"] = number_json(z.imag());
  if (value.arithmetic() != Arithmetic::decimal) json["exact"] = exact_text(value);
  return json;
}

Json vector_json(const Values& values) {
  Json json = Json::array();
  for (const Value& value : values) json.push_back(value_json(value));
  return json;
}

Json step_json(const Step& step) {
  const StepRecord record = record_of(step);
  Json json = {{"kind", record.kind}};
  if (record.part != Part::none) json["transform"] = name_of(record.part);
  for (const StepRecord::Field& field : record.fields) {
    Json content = std::visit(Cases{[](const OneOf<std::string, std::size_t, Indices> auto& plain) {
                                      return Json(plain);
                                    },
                                    [](const Value& value) { return value_json(value); },
                                    [](const Values& values) { return vector_json(values); }},
                              field.content);
    if (!content.empty()) json[field.name] = std::move(content);  // an empty list is left out
  }
  return json;
}

Json options_json(const Task& task) {
  Json json = Json::object();
  if (task.via_forward) json["via_forward"] = true;
  if (task.inverse) json["inverse"] = true;
  if (task.period > 0) json["period"] = task.period;
  if (task.mode != Mode::full) json["mode"] = name_of(task.mode);
  if (!task.points.empty()) json["points"] = vector_json(task.points);
  if (task.integer_method != IntegerMethod::none) {
    json["integer_method"] = name_of(task.integer_method);
  }
  const bool is_usual = task.residue_size == task.size && task.algorithm != Algorithm::direct;
  if (task.integer_method == IntegerMethod::residues && !is_usual)
    json["residue_size"] = task.residue_size;
  if (task.integers) {
    json["integers"] = true;
    json["negative"] = task.negative;
  }
  if (task.operation == Operation::smooth) json[std::string(name_of(task.window))] = task.radius;
  if (task.rate) json["rate"] = number_json(*task.rate);
  if (task.operation == Operation::spectrum) json["peaks"] = task.peaks;
  if (task.operation == Operation::filter)
    json["keep"] = {number_json(task.band[0]), number_json(task.band[1])};
  return json;
}

void add_answers(const Trace& trace, Json& json) {
  if (!trace.best.empty()) json["best"] = trace.best;
  if (trace.task.integers)
    json["product"] = integer_text(trace.result, trace.task.negative[0] != trace.task.negative[1]);
  if (trace.task.operation != Operation::spectrum) return;
  json["peaks"] = Json::array();
  for (const Peak& peak : trace.peaks) {
    json["peaks"].push_back({{"bin", peak.bin},
                             {"frequency", number_json(peak.frequency)},
                             {"amplitude", number_json(peak.amplitude)},
                             {"fitted_frequency", number_json(peak.fitted_frequency)}});
  }
}

Json heading_json(const Trace& trace) {
  const Task& task = trace.task;
  Json json = {{"format", trace_format},
               {"version", trace_version},
               {"operation", name_of(task.operation)},
               {"size", task.size},
               {"algorithm", name_of(task.algorithm)},
               {"convention", {{"sign", task.sign}, {"norm", name_of(task.norm)}}},
               {"arithmetic", name_of(task.arithmetic)}};
  if (task.arithmetic == Arithmetic::modular) {
    json["modulus"] = std::to_string(task.root.modulus);  // as text: it may pass 2^53
    json["root"] = value_json(task.root);
  }
  json["options"] = options_json(task);
  json["display"] = {{"notation", name_of(task.display.notation)},
                     {"digits", task.display.digits},
                     {"variable", std::string(1, task.display.variable)}};
  json["counts"] = {{"multiplications", trace.counts.multiplications},
                    {"additions", trace.counts.additions},
                    {"scalings", trace.counts.scalings}};
  add_answers(trace, json);
  return json;
}

/// Writes a JSON array with each item on a line of its own.
template <class Items, class ItemWriter>
void write_lines(const Items& items, std::string_view indent, const Sink& sink, ItemWriter write) {
  bool first = true;
  sink("[");
  for (const auto& item : items) {
    sink(std::exchange(first, false) ? "\n  " : ",\n  ");
    sink(indent);
    write(item);
  }
  if (!first) sink("\n" + std::string(indent));
  sink("]");
}

}  // namespace

void write_trace_json(const Trace& trace, const Sink& sink) {
  const auto write_value = [&](const Value& value) { sink(json_text(value_json(value))); };
  sink("{\n");
  const Json heading = heading_json(trace);
  for (const auto& field : heading.items()) {
    sink(fmt::format("  \"{}\": {},\n", field.key(), json_text(field.value())));
  }
  sink("  \"inputs\": ");
  write_lines(trace.task.inputs, "  ", sink,
              [&](const Values& input) { write_lines(input, "    ", sink, write_value); });
  if (trace.has_steps) {
    sink(",\n  \"steps\": ");
    write_lines(trace.steps, "  ", sink,
                [&](const Step& step) { sink(json_text(step_json(step))); });
  }
  sink(",\n  \"result\": ");
  write_lines(trace.result, "  ", sink, write_value);
  sink("\n}\n");
}

}  // namespace fftrace
