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
  Json json = {{"call", script_call(function, way, "passed['#']", {"False", "True", "-1"})},
               {"form", name_of(way.form)},
               {"class", function.list_class},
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

std::string python_script(const Function& function, const std::vector<Way>& ways,
                          const std::vector<Batch>& batches, const Brief& brief, Json settings) {
  settings["function"] = function.name;
  settings["whole"] = brief.is_modular() || brief.is_product();
  settings["mod"] = brief.root.modulus;
  settings["generator"] = generator_of(brief);
  settings["seconds"] = limits::call_seconds;
  for (const Way& way : ways) settings["ways"].push_back(python_way(function, way));
  // Only the job of a way that takes a root has the roots.
  const Way& neediest = *std::max_element(ways.begin(), ways.end(), [](const Way& a, const Way& b) {
    return !a.takes_root() && b.takes_root();
  });
  for (const Batch& batch : batches)
    settings["jobs"][batch.name] = job_text(batch, brief, neediest);
  // No JSON has three quotes in a row, so no name in it can end the string.
  return fmt::format("{}\n\nmain(json.loads(r\"\"\"{}\"\"\"))\n", driver_text("probe.py"),
                     settings.dump(1, ' ', true, Json::error_handler_t::replace));
}

Files octave_files(const CodeFile& source, const Function& function, const std::vector<Way>& ways) {
  Files files = {{"fftrace_probe.m", driver_text("fftrace_probe.m")}};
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
