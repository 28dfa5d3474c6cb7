#include "check/program/run/scripts.hpp"

#include "core/base/limits.hpp"
#include "core/base/names.hpp"

namespace fftrace::program {
namespace {

/// How a language writes the three values that a flag is tried with.
struct FlagWords {
  std::string_view zero;
  std::string_view one;
  std::string_view minus_one;

  [[nodiscard]] std::string_view word_for(int flag) const {
    if (flag == 0) return zero;
    return flag > 0 ? one : minus_one;
  }
};

/// `pattern` makes an expression of a name from the driver.
std::string script_call(const Function& function, const Way& way, std::string_view pattern,
                        const FlagWords& flags) {
  std::vector<std::string> words;
  bool has_gap = false;
  for (std::size_t k = 0; k < way.arguments.size(); ++k) {
    const auto& [passed, literal] = way.arguments[k];
    const Parameter& parameter = function.parameters[k];
    has_gap = has_gap || passed == Passed::nothing;
    if (passed == Passed::nothing) continue;
    std::string value = literal;
    if (passed == Passed::flag) {
      value = flags.word_for(way.flag);
    } else if (passed != Passed::literal) {
      value = replaced(pattern, "#", name_of(passed));
    }
    words.push_back(has_gap || parameter.is_by_name ? parameter.name + "=" + value : value);
  }
  return fmt::format("{}{}({})", replaced(function.prefix, "#", replaced(pattern, "#", "n")),
                     way.forward.empty() ? function.name : way.forward, joined(words, ", "));
}

Json python_way(const Function& function, const Way& way) {
  Json json = {
      {"call", script_call(function, way, "passed['#']", {"False", "True", "-1"})},
      {"form", name_of(way.form)},
      {"class", function.list_class},
      {"flag", way.flag},
      {"reals", way.takes_only_reals},
      {"names",
       {way.forward.empty() ? function.name : way.forward,
        function.prefix.substr(0, function.prefix.find_first_of("(.")), function.list_class}},
      {"is_forward", !way.forward.empty()},
      {"passes", Json::array()},
      {"writes", Json::array()}};
  for (const Argument& argument : way.arguments) {
    using enum Passed;
    const bool is_made_by_driver =
        !is_one_of(argument.passed, {flag, out_length, literal, nothing});
    if (is_made_by_driver) json["passes"].push_back(name_of(argument.passed));
  }
  for (const Passed passed : written_in(way)) json["writes"].push_back(name_of(passed));
  return json;
}

std::string octave_case(const Function& function, const Way& way) {
  const std::string call = script_call(function, way, "passed.#", {"0", "1", "-1"});
  if (way.output >= function.outputs.size())
    return fmt::format("[re, im] = {}; y = re + 1i * im;", call);
  return fmt::format("[{}y] = {};", repeated("~, ", way.output), call);
}

/// The driver's modules as one script, each after those that it imports.
std::string python_driver() {
  const std::vector<std::string_view> modules = split(
      "values watchdog cells loading counting calling recording edits textbook outlines mending "
      "parting faults tracing probe",
      ' ');
  std::string script = "from __future__ import annotations\n";
  for (const std::string_view module : modules) {
    for (const std::string_view line : split(driver_text(fmt::format("{}.py", module)), '\n')) {
      const auto imports = [&](std::string_view other) {
        return line.starts_with(fmt::format("from {} import", other));
      };
      if (!any_of(modules, imports) && !imports("__future__")) script.append(line).append("\n");
    }
  }
  return script;
}

}  // namespace

const std::string& driver_text(const std::string& name) {
  static const Files drivers = {
#include "drivers.inc"
  };
  return drivers.at(name);
}

std::vector<Passed> written_in(const Way& way) {
  using enum Passed;
  for (const Passed passed : {out, out_pairs, out_re, pairs, re}) {
    if (!way.passes(passed)) continue;
    if (passed == out_re && way.passes(out_im)) return {out_re, out_im};
    if (passed == re && way.passes(im)) return {re, im};
    return {passed};
  }
  if (!way.passes(x)) refuse_at("arguments", "--arguments needs the input: x, or re and im");
  return {x};
}

std::uint64_t generator_of(const Brief& brief) {
  return brief.is_modular() ? smallest_generator(brief.root.modulus).residue : 0;
}

Json python_subject(const Function& function, const std::vector<Way>& ways,
                    const std::vector<Batch>& batches, const Brief& brief) {
  Json subject = {{"id", function.name}, {"jobs", Json::object()}};
  for (const Way& way : ways) subject["ways"].push_back(python_way(function, way));
  // Only the job of a way that takes a root has the roots.
  const Way& neediest = *std::max_element(ways.begin(), ways.end(), [](const Way& a, const Way& b) {
    return !a.takes_root() && b.takes_root();
  });
  for (const Batch& batch : batches) subject["jobs"][batch.name] = job_text(batch, brief, neediest);
  return subject;
}

Json trace_job(const Brief& asked, const Brief& kept, std::size_t failing) {
  const std::size_t order = asked.sizes().back() * (asked.is_product() ? 2 : 1);
  Json job = {{"is_product", asked.is_product()},
              {"sizes", asked.sizes()},
              {"order", order},
              {"size", failing},
              {"roots", Json::array()},
              {"root_lines", Json::object()}};
  for (const Brief& one : kept.names_sign ? std::vector{kept} : kept.with_each_root()) {
    const Value root = one.own_root(order);
    job["roots"].push_back(asked.is_modular()
                               ? Json::array({root.modular()->residue})
                               : Json::array({root.to_complex().real(), root.to_complex().imag()}));
  }
  // The powers of n that the result may be divided by.
  std::vector<double> powers = {kept.norm == Norm::ortho ? 0.5 : kept.scale(2).is_one() ? 0 : 1};
  for (const double power : {0.0, 1.0, 0.5}) {
    const bool is_allowed = !kept.names_scale && !(asked.is_modular() && power == 0.5);
    if (is_allowed && !holds(powers, power)) powers.push_back(power);
  }
  job["powers"] = powers;
  for (const std::size_t n : asked.sizes()) {
    job["root_lines"][std::to_string(n)] = root_line(asked, n);
    job["first_calls"][std::to_string(n)] = job_text(lone_batch(asked, n), asked, {});
  }
  return job;
}

std::string python_script(const Brief& brief, const Json& settings) {
  Json all = {{"whole", brief.is_modular() || brief.is_product()},
              {"mod", brief.root.modulus},
              {"generator", generator_of(brief)},
              {"seconds", limits::call_seconds},
              {"mending_seconds", limits::mending_seconds},
              {"folders", Json::array()},
              {"adapter", ""}};
  all.update(settings);
  // No JSON has three quotes in a row, so no text in it can end the string.
  return fmt::format("{}\nmain(json.loads(r\"\"\"{}\"\"\"))\n", python_driver(),
                     all.dump(1, ' ', true, Json::error_handler_t::replace));
}

Files octave_files(const CodeFile& source, const Function& function, const std::vector<Way>& ways) {
  Files files = {{"fftrace_probe.m", driver_text("fftrace_probe.m")},
                 {"fftrace-supplied/bitrevorder.m", driver_text("bitrevorder.m")}};
  // One line may work out n² roots, so a counted call counts each of them.
  for (const std::string_view name : {"exp", "cos", "sin"})
    files[fmt::format("fftrace-counted/{}.m", name)] = fmt::format(
        "function y = {0}(x)\n  global fftrace_roots;\n  fftrace_roots += numel(x);\n"
        "  y = builtin('{0}', x);\nend\n",
        name);
  // There is no screen to draw on, and nobody to wait for.
  for (const std::string_view name : {"figure", "plot", "stem", "subplot", "title", "xlabel",
                                      "ylabel", "legend", "grid", "hold", "axis", "pause"})
    files[fmt::format("fftrace-functions/{}.m", name)] =
        fmt::format("function {}(varargin)\nend\n", name);
  const auto add = [&](const std::string& name, const Function& one) {
    if (name.empty() ||
        !all_of(name, [](char c) { return is_letter(c) || is_digit(c) || c == '_'; }))
      return;
    const std::string_view above = std::string_view(source.text).substr(0, one.begin);
    const auto lines = static_cast<std::size_t>(std::count(above.begin(), above.end(), '\n'));
    files["fftrace-functions/" + name + ".m"] =
        std::string(lines, '\n') + source.text.substr(one.begin, one.end - one.begin);
  };
  // MATLAB knows a file's first function by the name of the file.
  add(source.name.substr(0, source.name.rfind('.')), source.functions.at(0));
  for (const Function& one : source.functions) add(one.name, one);

  std::string cases;
  for (std::size_t k = 0; k < ways.size(); ++k)
    cases += fmt::format("    case {}\n      {}\n", k, octave_case(function, ways[k]));
  files["fftrace_call.m"] =
      fmt::format("function y = fftrace_call(way, passed)\n  switch way\n{}  end\nend\n", cases);
  return files;
}

}  // namespace fftrace::program
