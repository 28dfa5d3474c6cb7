#include "app/web/service/answers.hpp"
#include "mark/exercise/catalogue.hpp"

namespace fftrace::web {
namespace {

/// A menu has room to say what a word of the command line stands for.
std::string words_for(const std::string& option, std::string_view choice) {
  static const std::map<std::string, std::string> words = {
      {"convention cs", "ω = e^(+2πi/n): algorithms courses"},
      {"convention dsp", "W = e^(−j2π/N): signal processing"},
      {"convention numpy", "e^(−2πj/N), no padding: NumPy"},
      {"convention matlab", "e^(−2πi/N), no padding: MATLAB"},
      {"convention unitary", "e^(−2πi/n), 1/√n each way: physics"},
      {"algorithm recursive", "recursive"},
      {"algorithm iterative", "iterative, in place"},
      {"algorithm dif", "decimation in frequency"},
      {"algorithm direct", "the defining sum"},
      {"norm backward", "1/n on the inverse"},
      {"norm ortho", "1/√n each way"},
      {"norm forward", "1/n on the forward transform"},
      {"notation even-odd", "Aₑ and Aₒ"},
      {"notation clrs", "a^[0] and a^[1], as in CLRS"},
      {"notation indexed", "p₀ and p₁"},
      {"notation dsp", "x[n] and X[k]"}};
  const auto found = words.find(fmt::format("{} {}", option, choice));
  return found == words.end() ? std::string(choice) : found->second;
}

Json operation_json(const Operation& operation) {
  const Guide& guide = operation.guide;
  Json options = Json::array();
  for (const OptionSpec& spec : options_of(operation)) {
    if (spec.name == "column" || spec.name == "letters") continue;
    const std::string name(spec.name);
    const bool has_choices = contains(spec.value, "|");
    Json choices = Json::array();
    for (const std::string_view choice : split(spec.value, '|')) {
      if (has_choices) choices.push_back({{"value", choice}, {"words", words_for(name, choice)}});
    }
    options.push_back(
        {{"name", name},
         {"help", replaced(spec.help, "--", "")},
         {"kind", spec.value.empty() ? "flag"
                  : has_choices      ? "choice"
                                     : "text"},
         {"choices", choices},
         {"main", guide.options.has(name) || (is_one_of(name, {"algorithm", "convention"}) &&
                                              holds(operation.takes, Takes::sign))}});
  }
  return {{"name", operation.name},     {"summary", guide.summary},       {"labels", guide.labels},
          {"operands", guide.operands}, {"example", guide.options.all()}, {"options", options}};
}

}  // namespace

Json catalogue_answer(const Json& /*question*/) {
  Json json = {{"operations", Json::array()}, {"exercises", Json::array()}};
  for (const Operation& operation : operations())
    json["operations"].push_back(operation_json(operation));
  for (const Exercise& exercise : built_in_exercises())
    json["exercises"].push_back({{"id", exercise.id}, {"title", exercise.title}});
  return json;
}

}  // namespace fftrace::web
