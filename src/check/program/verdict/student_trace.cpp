#include "check/program/verdict/student_trace.hpp"

#include <cstdlib>

#include "core/base/limits.hpp"

namespace fftrace::program {
namespace {

std::string words_in(const Json& json, const char* key) {
  return printable(shortened(json.at(key).get<std::string>(), 200));
}

std::size_t count_in(const Json& json, std::size_t most) {
  const auto count = json.get<std::uint64_t>();
  if (count > most) refuse("a number in the trace is too large");
  return static_cast<std::size_t>(count);
}

template <class Reader>
auto unless_null(const Json& json, Reader read) -> std::optional<decltype(read(json))> {
  if (json.is_null()) return std::nullopt;
  return read(json);
}

/// "RE IM" is a number, and ["RE IM RE IM …"] a list.
Held held_in(const Json& json) {
  Held held{{}, json.is_array()};
  const auto text = (held.is_list ? json.at(0) : json).get<std::string>();
  const std::vector<std::string_view> words = split(text, ' ');
  const auto part = [&](std::size_t k) {
    return std::strtod(std::string(words[k]).c_str(), nullptr);
  };
  for (std::size_t k = 0; k + 1 < words.size(); k += 2)
    held.values.emplace_back(part(k), part(k + 1));
  if (!held.is_list && held.values.size() != 1) refuse("a value in the trace is no number");
  return held;
}

CodePlace place_in(const Json& json) {
  return {words_in(json, "cell"), count_in(json.at("line"), limits::program_bytes),
          words_in(json, "code")};
}

TracedStep step_in(const Json& json) {
  using enum TracedStep::Kind;
  const Json& kind = json.at("kind");
  TracedStep step{kind == "call"    ? call
                  : kind == "store" ? store
                                    : result,
                  place_in(json),
                  count_in(json.at("depth"), limits::nesting),
                  words_in(json, "name"),
                  unless_null(json.at("value"), held_in),
                  {}};
  for (const Json& argument : json.at("arguments")) step.arguments.push_back(held_in(argument));
  return step;
}

TracedRow::Side side_in(const Json& json) {
  return {words_in(json, "name"), held_in(json.at("argument")),
          unless_null(json.at("result"), held_in)};
}

TracedRow row_in(const Json& json) {
  TracedRow row{count_in(json.at("depth"), limits::nesting), side_in(json),
                unless_null(json.at("right"), side_in)};
  if (row.own->name.empty()) row.own.reset();
  if (!row.own && !row.right) refuse("a row of the trace is empty");
  return row;
}

Parting parting_in(const Json& json) {
  const auto index_in = [](const Json& one) { return count_in(one, limits::traced_size); };
  const auto formula_in = [&](const Json& one) {
    return Parting::Formula{one.at(0) == "product", std::max<std::size_t>(index_in(one.at(1)), 2),
                            index_in(one.at(2))};
  };
  Parting parting{count_in(json.at("step"), limits::program_output),
                  unless_null(json.at("own"), step_in), unless_null(json.at("right"), step_in),
                  unless_null(json.at("entry"), index_in),
                  unless_null(json.at("formula"), formula_in)};
  if (!parting.own && !parting.right) refuse("the trace parts at no step");
  return parting;
}

StudentTrace trace_in(const Json& json) {
  StudentTrace trace{held_in(json.at("a")), held_in(json.at("b")),
                     count_in(json.at("size"), limits::traced_size)};
  trace.turn = json.at("turn").get<double>();
  trace.rows_are_stages = json.contains("stages");
  for (const Json& row : json.at(trace.rows_are_stages ? "stages" : "calls"))
    trace.rows.push_back(row_in(row));
  for (const Json& step : json.at("steps")) trace.steps.push_back(step_in(step));
  trace.step_count = count_in(json.at("step_count"), limits::program_output);
  trace.parting = unless_null(json.at("parting"), parting_in);
  for (const Json& mend : json.at("mends"))
    trace.mends.push_back({place_in(mend), words_in(mend, "reads"), words_in(mend, "words")});
  trace.blamed = unless_null(json.at("blamed"), place_in);
  if (json.contains("why")) trace.why_blamed = words_in(json, "why");
  return trace;
}

}  // namespace

std::optional<StudentTrace> read_student_trace(std::string_view text) {
  if (text.empty()) return std::nullopt;
  try {
    return trace_in(parse_json(std::string(text)));
  } catch (const std::exception&) {  // the verdict stands without it
    return std::nullopt;
  }
}

}  // namespace fftrace::program
