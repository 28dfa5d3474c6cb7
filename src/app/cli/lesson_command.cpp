#include "app/cli/console.hpp"
#include "read/files/writing.hpp"
#include "teach/lesson/talk.hpp"

namespace fftrace {
namespace {

int give_lesson(const Arguments& arguments) {
  Options options = arguments.options;
  if (!arguments.operands.empty())
    refuse("lesson takes only options, not {}; put a list in quotes, as in --example \"3 1 4 2\"",
           in_quotes(arguments.operands[0]));
  const lesson::Lesson lesson(options);
  if (!options.has("output") && !options.has("format")) {
    deliver(contents_of(lesson), options);
    return exit_success;
  }
  options.set("view", "lecture");
  const Output output = output_of(options);
  const std::string path = options.text("output", "-");
  require_place_for(output.format, path);
  if (output.is_many_files() && path == "-")
    refuse("slides in {} are numbered files; name them with -o", name_of(output.format));

  Notes notes;
  const std::vector<std::string> files =
      render_lecture(talk_of(lesson, output.title, notes), output);
  if (output.is_many_files()) {
    write_frames(files, path, notes);
  } else {
    write_output(path, files[0]);
  }
  tell_notes(notes, options);
  return exit_success;
}

}  // namespace

Command lesson_command() {
  return {"lesson",
          "",
          "why the FFT works, as a whole lecture with speaker notes",
          {"lesson -o talk.pptx", "lesson", "lesson --sections 4-6 --notation clrs -o talk.tex",
           "lesson --track signals --example \"1 3 0 -2\" -o talk.html"},
          lesson::lesson_options() +
              some_output_options({"format", "title", "theme", "output", "ascii", "width"}),
          give_lesson};
}

}  // namespace fftrace
