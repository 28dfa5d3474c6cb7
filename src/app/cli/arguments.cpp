#include "app/cli/arguments.hpp"

#include <CLI/CLI.hpp>

namespace fftrace {
namespace {

void declare_options(CLI::App& app, const OptionSpecs& specs) {
  app.set_help_flag();
  for (const OptionSpec& spec : specs) {
    const std::string names = fmt::format("{}--{}", spec.name == "output" ? "-o," : "", spec.name);
    const std::string help(spec.help);
    if (spec.value.empty()) {
      app.add_flag(names)->description(help)->disable_flag_override();
    } else {
      CLI::Option* option =
          app.add_option(names)->description(help)->type_name(std::string(spec.value));
      if (spec.name == "marks") option->take_all();
    }
  }
}

/// "-3" and "-i" are operands: only two dashes and a letter, or -o, make an option.
bool is_option(std::string_view word) {
  return word == "-o" || (word.starts_with("--") && word.size() > 2 && is_letter(word[2]));
}

const OptionSpec& find_option(const Command& command, const std::string& name) {
  std::vector<std::string_view> names;
  for (const OptionSpec& spec : command.options) {
    if (spec.name == name) return spec;
    names.push_back(spec.name);
  }
  const auto meant = nearest(name, names);
  refuse("{} has no option {}; {}", command.name, in_quotes("--" + name),
         meant ? fmt::format("did you mean --{}?", *meant)
               : fmt::format("see fftrace {} --help", command.name));
}

}  // namespace

Arguments parse_arguments(const Command& command, std::span<const std::string> words) {
  // CLI11 would take "-3" for an option and cut "[1,2]" in two, so it is shown only the options,
  // and each value is passed to it by its number.
  Arguments arguments;
  std::vector<std::string> options;
  std::vector<std::string> values;
  const std::size_t leading_words = command.name == "exercise" ? 2
                                    : command.name == "check"  ? 1
                                                               : 0;
  bool only_operands = false;
  for (std::size_t k = 0; k < words.size(); ++k) {
    const std::string& word = words[k];
    if (word == "--" && !only_operands) {
      only_operands = true;
      continue;
    }
    if (only_operands || !is_option(word)) {
      arguments.operands.push_back(word);
      continue;
    }
    const std::size_t equals = std::min(word.find('='), word.size());
    const OptionSpec& spec =
        find_option(command, word == "-o" ? "output" : word.substr(2, equals - 2));
    if (spec.value.empty()) {
      options.push_back(word);
      continue;
    }
    const bool has_own_value =
        equals < word.size() ||
        (k + 1 < words.size() && holds(split(spec.value, '|'), words[k + 1]));
    if (!spec.implied.empty() && !has_own_value) {
      options.push_back(fmt::format("--{}={}", spec.name, values.size()));
      values.emplace_back(spec.implied);
      continue;
    }
    if (equals == word.size() && (k + 1 == words.size() || is_option(words[k + 1])))
      refuse("{} needs a value: {}", word, spec.value);
    options.push_back(fmt::format("--{}={}", spec.name, values.size()));
    values.push_back(equals < word.size() ? word.substr(equals + 1) : words[++k]);
    if (spec.name == "marks") arguments.marks.push_back(values.back());
    // After the operands, "--at 0 1 2" is one list, and its words must not join the last operand.
    const bool takes_a_list = spec.takes_list && arguments.operands.size() > leading_words;
    while (takes_a_list && k + 1 < words.size() && !is_option(words[k + 1]) && words[k + 1] != "--")
      values.back() += " " + words[++k];
  }

  CLI::App app;
  declare_options(app, command.options);
  try {
    app.parse(std::vector<std::string>(options.rbegin(), options.rend()));
  } catch (const CLI::ParseError& error) {
    throw Error(printable(error.what()));
  }
  for (const OptionSpec& spec : command.options) {
    const CLI::Option* option = app.get_option(fmt::format("--{}", spec.name));
    if (option->count() == 0) continue;
    arguments.options.set(
        std::string(spec.name),
        spec.value.empty() ? "" : values.at(std::stoul(option->results().back())));
  }
  return arguments;
}

}  // namespace fftrace
