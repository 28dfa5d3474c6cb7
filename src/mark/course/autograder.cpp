#include "mark/course/autograder.hpp"

#include <link.h>

#include "core/base/json.hpp"
#include "core/base/names.hpp"
#include "core/number/plain_text.hpp"
#include "mark/report/remarks.hpp"
#include "read/files/archive.hpp"
#include "read/files/reading.hpp"

namespace fftrace {
namespace {

std::string overall_message(const Submission& submission) {
  if (const auto so_far = submission.provisional_score()) {
    return fmt::format(
        "What was understood comes to {} of {}, which is not final: {}. Hand in the worksheet with "
        "each answer after its label, or ask for it to be marked by hand.",
        score_text(*so_far), score_text(submission.max_score), submission.reason);
  }
  if (!submission.score()) {
    return fmt::format(
        "This could not be marked, which does not mean that it is wrong: {}. Hand in the worksheet "
        "as text, or ask for it to be marked by hand.",
        submission.reason);
  }
  std::string message = fmt::format("Score: {} of {}.", score_text(*submission.score()),
                                    score_text(submission.max_score));
  for (const std::string& note : submission.notes) message += "\nNote: " + note;
  return message;
}

std::string field_message(const FieldMark& field) {
  return capitalised(std::string(name_of(field.verdict))) + ". " +
         plain_text(joined(remarks_on(field), " "));
}

std::vector<std::string> loaded_libraries() {
  std::vector<std::string> paths;
  dl_iterate_phdr(
      [](dl_phdr_info* library, std::size_t /*size*/, void* list) {
        if (library->dlpi_name[0] == '/')
          static_cast<std::vector<std::string>*>(list)->emplace_back(library->dlpi_name);
        return 0;
      },
      &paths);
  std::sort(paths.begin(), paths.end());
  return paths;
}

// Without pdftotext a PDF goes to a person, so a failed install must not stop the build.
constexpr std::string_view setup_script = R"(#!/bin/sh
chmod -R a+rx /autograder/source
apt-get install -y poppler-utils || true
)";

// The program is started by its own loader, so nothing of the image's is used but its shell.
constexpr std::string_view autograder_script = R"(#!/bin/sh
source=/autograder/source
results=/autograder/results/results.json
mkdir -p /autograder/results
"$source/{loader}" --library-path "$source/lib" "$source/fftrace" grade "$source/exercise.txt" \
  /autograder/submission --metadata /autograder/submission_metadata.json \
  --format gradescope -o "$results" ||
  echo '{"score": 0, "output_format": "text", "output": "The marker failed, which is no verdict on your work. Please tell your teacher."}' >"$results"
)";

}  // namespace

std::string gradescope_result(const Submission& submission) {
  Json tests = Json::array();
  for (const FieldMark& field : submission.marks.fields) {
    tests.push_back({{"name", field.label},
                     {"score", field.points},
                     {"max_score", field.max_points},
                     {"status", field.points == field.max_points ? "passed" : "failed"},
                     {"output", field_message(field)},
                     {"output_format", "text"},
                     {"visibility", "visible"}});
  }
  // Gradescope has no result without a score.
  return json_text({{"score", submission.marks.score()},
                    {"output", overall_message(submission)},
                    {"output_format", "text"},
                    {"tests", tests}},
                   2) +
         "\n";
}

std::string prairielearn_result(const Submission& submission) {
  Json tests = Json::array();
  Json format_errors = Json::array();
  if (!submission.score()) format_errors.push_back(overall_message(submission));
  for (const FieldMark& field : submission.marks.fields) {
    if (field.verdict == Verdict::unreadable)
      format_errors.push_back(field.label + ": " + plain_text(field.comment));
    tests.push_back({{"name", field.label},
                     {"points", field.points},
                     {"max_points", field.max_points},
                     {"message", field_message(field)}});
  }
  if (!format_errors.empty())
    return json_text({{"gradable", false}, {"format_errors", format_errors}}, 2) + "\n";
  return json_text({{"gradable", true},
                    {"score", *submission.score() / submission.max_score},
                    {"message", overall_message(submission)},
                    {"tests", tests}},
                   2) +
         "\n";
}

std::string gradescope_seed(std::string_view metadata) {
  const Json json = parse_json(metadata);
  for (const char* key : {"/users/0/sid", "/users/0/email"}) {
    const Json value =
        json.contains(Json::json_pointer(key)) ? json.at(Json::json_pointer(key)) : Json();
    if (value.is_number() || (value.is_string() && !value.get<std::string>().empty()))
      return value.is_string() ? value.get<std::string>() : value.dump();
  }
  refuse("the metadata names no student, so their variant is unknown");
}

std::string gradescope_bundle(const Exercise& exercise, const std::optional<std::string>& seed) {
  Exercise fixed = exercise;
  if (seed) fixed.request = assign(exercise, seed).request;
  std::vector<ArchiveEntry> entries = {{"setup.sh", std::string(setup_script), true},
                                       {"run_autograder", "", true},
                                       {"exercise.txt", exercise_file_text(fixed)},
                                       {"fftrace", read_bytes("/proc/self/exe"), true}};
  for (const std::string& path : loaded_libraries()) {
    const std::string name = "lib" + path.substr(path.rfind('/'));
    entries.push_back({name, read_bytes(path), true});
    if (name.starts_with("lib/ld-"))
      entries[1].bytes = replaced(autograder_script, "{loader}", name);
  }
  if (entries[1].bytes.empty())
    refuse("an autograder can be made only by a dynamically linked fftrace on Linux");
  return make_archive(entries);
}

}  // namespace fftrace
