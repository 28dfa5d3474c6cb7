#include "app/cli/console.hpp"
#include "check/program/run/subjects.hpp"
#include "check/program/source/adapter.hpp"
#include "check/program/verdict/verdict.hpp"
#include "read/files/reading.hpp"
#include "read/files/writing.hpp"

namespace fftrace::program {
namespace {

/// The file and the function with the best claim; with no function, the first file.
Candidate likeliest_in(const Project& project, const Calling& calling) {
  try {
    return candidates_in(project.sources, calling)[0];
  } catch (const Error&) {
    return {project.sources.data(), nullptr, Claim::none, calling.goal};
  }
}

/// Writes a draft if the file is not there yet.
void use_adapter(const std::string& file, Project& project, const Calling& calling) {
  // A folder may hold the adapter too.
  std::error_code ignored;
  std::erase_if(project.sources, [&](const CodeFile& source) {
    return project.sources.size() > 1 && std::filesystem::equivalent(source.path, file, ignored);
  });
  const Candidate likeliest = likeliest_in(project, calling);
  if (std::filesystem::exists(file, ignored))
    return project.adapt(read_text_file(file), *likeliest.source);
  write_output(file, draft_adapter(*likeliest.source, likeliest.function, calling));
  refuse("wrote the adapter {}; complete its last line, and run this command again",
         in_quotes(file));
}

int report(const Explanation& page, const Json& json, const Options& options) {
  if (format_of(options) == Format::json) {
    deliver(json_text(json, 2) + "\n", options);
  } else {
    deliver(page, options);
  }
  return json.at("correct") == true ? exit_success : exit_wrong_value;
}

int test_files(const std::vector<std::string>& names, const Brief& brief, const Options& options) {
  Project project = open_project(names, comma_list(options.text("include")));
  if (options.has("adapter")) use_adapter(options.text("adapter"), project, brief.calling);
  try {
    const Survey found = survey(candidates_in(project.sources, brief.calling), brief,
                                std::bind_front(file_subject, std::cref(project)));
    return report(explain_survey(found, options.flag("steps")), survey_json(found), options);
  } catch (const Error& error) {
    if (!wants_adapter(error) || options.has("adapter")) throw;
    refuse(
        "{}. To call it in your own way, add --adapter adapter.{}: fftrace writes that file for "
        "you to complete",
        error.what(), ending_for(likeliest_in(project, brief.calling).source->language));
  }
}

int test(const Arguments& arguments) {
  const Options& options = arguments.options;
  const std::vector<std::string>& operands = arguments.operands;
  const bool has_command = options.has("command");
  if (has_command ? operands.size() != 1 : operands.size() < 2) {
    refuse(
        "test takes fft, ifft or multiply, and then either your files or --command, as in: "
        "fftrace test fft my_fft.py");
  }
  format_of(options);  // so that a mistyped format is refused before anything is run
  const Brief brief = brief_of(operands[0], options);
  if (has_command) {
    for (const char* name : {"function", "arguments", "adapter", "include"}) {
      if (options.has(name))
        refuse("--command runs a whole program, so --{} does not go with it", name);
    }
    const Examination found = examine(*command_subject(options.text("command"), brief), brief);
    return report(explain_examination(found), examination_json(found), options);
  }
  try {
    return test_files({operands.begin() + 1, operands.end()}, brief, options);
  } catch (const Error& error) {
    throw within(source_name(operands[1]), error);
  }
}

}  // namespace

}  // namespace fftrace::program

namespace fftrace {

Command test_command() {
  return {
      "test",
      "fft|ifft|multiply FILE...",
      "run your own program, and say what it really computes",
      {R"(test fft --command "tail -n +2"  # wrong)"},
      program::brief_options() +
          OptionSpecs{
              {"adapter", "FILE", "call your code through this; it is written if it is not there"},
              {"include", "FOLDERS", "where its headers and modules are, with commas between"},
              {"size", "N", "the one size that it is written for"},
              {"steps", "", "Python: list each call and each value stored, with its line"},
              {"command", "TEXT",
               "in place of a file: a program that reads an input and prints its result"},
              {"format", "FORMAT", "text, json, markdown, latex or html"}} +
          some_output_options({"output", "ascii", "color", "width"}),
      program::test};
}

}  // namespace fftrace
