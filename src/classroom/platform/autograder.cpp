#include "classroom/platform/autograder.hpp"

#ifdef __linux__
#include <link.h>
#endif

#include "classroom/report/marks_csv.hpp"
#include "core/base/json.hpp"
#include "core/base/names.hpp"
#include "core/number/plain_text.hpp"
#include "mark/exercise/homework_file.hpp"
#include "mark/feedback/remarks.hpp"
#include "read/files/archive.hpp"
#include "read/files/reading.hpp"

namespace fftrace {
namespace {

std::string overall_message(const Submission& submission) {
  const auto is_understood = [](const MarkedQuestion& question) { return !question.is_in_doubt; };
  if (submission.reason.ends_with(written_reason) && !submission.is_all_in_doubt &&
      all_of(submission.questions, is_understood)) {
    return fmt::format("Your work has {} of {} so far, which is not final: {}.",
                       score_text(submission.points()), score_text(submission.max_score),
                       submission.reason);
  }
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

/// None where the program is not Linux's.
std::vector<std::string> loaded_libraries() {
  std::vector<std::string> paths;
#ifdef __linux__
  dl_iterate_phdr(
      [](dl_phdr_info* library, std::size_t /*size*/, void* list) {
        if (library->dlpi_name[0] == '/')
          static_cast<std::vector<std::string>*>(list)->emplace_back(library->dlpi_name);
        return 0;
      },
      &paths);
#endif
  std::sort(paths.begin(), paths.end());
  return paths;
}

// Without pdftotext a PDF goes to a person, so a failed install must not stop the build.
constexpr std::string_view setup_script = R"(#!/bin/sh
chmod -R a+rx /autograder/source
apt-get install -y poppler-utils || true
)";

// Without one of these, only programs in that language go to a person.
constexpr std::string_view languages_script = R"(apt-get update || true
for packages in "python3 python3-numpy" g++ octave; do
  DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $packages || true
done
)";

// The program is started by its own loader, so nothing of the image's is used but its shell.
constexpr std::string_view autograder_script = R"(#!/bin/sh
source=/autograder/source
results=/autograder/results/results.json
mkdir -p /autograder/results
"$source/{loader}" --library-path "$source/lib" "$source/fftrace" grade "$source/exercise.txt" \
  /autograder/submission {variant} \
  --format gradescope -o "$results" ||
  echo '{"score": 0, "output_format": "text", "output": "The marker failed, which is no verdict on your work. Please tell your teacher."}' >"$results"
)";

/// Every field, under the name of its test.
std::vector<std::pair<std::string, const FieldMark*>> tests_of(const Submission& submission,
                                                               const ClassMarks& marks) {
  std::vector<std::pair<std::string, const FieldMark*>> tests;
  for (std::size_t k = 0; k < submission.questions.size(); ++k) {
    for (const FieldMark& field : submission.questions[k].marks.fields)
      tests.emplace_back(marks.label_in(k, field.label), &field);
  }
  return tests;
}

std::string text_at(const Json& user, const char* key) {
  const Json value = user.is_object() ? user.value(key, Json()) : Json();
  return value.is_string()   ? std::string(trimmed(value.get<std::string>()))
         : value.is_number() ? value.dump()
                             : "";
}

/// No more of the roster than is needed to know a student.
std::string roster_for_bundle(const Roster& roster) {
  std::string csv = "name,id,email\n";
  for (const Student& student : roster.students()) {
    csv += fmt::format("{},{},{}\n", csv_cell(student.name), csv_cell(student.seed()),
                       csv_cell(student.email));
  }
  return csv;
}

}  // namespace

std::string gradescope_result(const Submission& submission, const ClassMarks& marks) {
  Json tests = Json::array();
  for (const auto& [name, field] : tests_of(submission, marks)) {
    tests.push_back({{"name", name},
                     {"score", field->points},
                     {"max_score", field->max_points},
                     {"status", field->points == field->max_points ? "passed" : "failed"},
                     {"output", field_message(*field)},
                     {"output_format", "text"},
                     {"visibility", "visible"}});
  }
  // Gradescope has no result without a score.
  return json_text({{"score", submission.points()},
                    {"output", overall_message(submission)},
                    {"output_format", "text"},
                    {"tests", tests}},
                   2) +
         "\n";
}

std::string prairielearn_result(const Submission& submission, const ClassMarks& marks) {
  Json tests = Json::array();
  Json format_errors = Json::array();
  if (!submission.score()) format_errors.push_back(overall_message(submission));
  for (const auto& [name, field] : tests_of(submission, marks)) {
    if (field->verdict == Verdict::unreadable)
      format_errors.push_back(name + ": " + plain_text(field->comment));
    tests.push_back({{"name", name},
                     {"points", field->points},
                     {"max_points", field->max_points},
                     {"message", field_message(*field)}});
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

std::vector<std::string> gradescope_seeds(std::string_view metadata, const Roster* roster) {
  const Json json = parse_json(metadata);
  std::vector<std::string> seeds;
  const auto add = [&](const std::string& seed) {
    if (!seed.empty() && !holds(seeds, seed)) seeds.push_back(seed);
  };
  for (const Json& user : json.is_object() ? json.value("users", Json()) : Json()) {
    const std::string id = text_at(user, "sid");
    const std::string email = text_at(user, "email");
    const std::string name = text_at(user, "name");
    if (roster == nullptr) {
      for (const std::string& seed : {id, plain_id(id), email, name}) add(seed);
      continue;
    }
    const Student* student = roster->with_email(email);
    if (student == nullptr) student = roster->find_person(name, plain_id(id));
    if (student != nullptr) std::for_each(student->seeds.begin(), student->seeds.end(), add);
  }
  if (seeds.empty()) {
    refuse("the metadata names no student{}, so their variant is unknown",
           roster != nullptr ? " of the roster" : "");
  }
  return seeds;
}

std::string gradescope_bundle(const Homework& homework, const std::optional<std::string>& seed,
                              const Roster* roster) {
  // Gradescope runs Linux, and the bundle holds this very program with the libraries that it uses.
  const std::vector<std::string> libraries = loaded_libraries();
  if (!any_of(libraries, [](const std::string& path) { return contains(path, "/ld-"); }))
    refuse("an autograder can be made only by a dynamically linked fftrace on Linux");
  std::vector<ArchiveEntry> entries = {{"setup.sh", std::string(setup_script), true},
                                       {"run_autograder", "", true},
                                       {"exercise.txt", homework_file_text(homework)},
                                       {"fftrace", read_bytes("/proc/self/exe"), true}};
  std::string variant = "--metadata /autograder/submission_metadata.json";
  if (seed) {
    // In a file, so that the shell never reads it as a command.
    entries.push_back({"seed.txt", printable(*seed) + "\n"});
    variant = R"sh(--seed="$(read -r seed <"$source/seed.txt"; printf %s "$seed")")sh";
  } else if (roster != nullptr) {
    entries.push_back({"roster.csv", roster_for_bundle(*roster)});
    variant += R"( --roster "$source/roster.csv")";
  }
  if (homework.has_program()) {
    entries[0].bytes += languages_script;
    variant += " --run-code";
  }
  const std::string script = replaced(autograder_script, "{variant}", variant);
  for (const std::string& path : libraries) {
    const std::string name = "lib" + path.substr(path.rfind('/'));
    entries.push_back({name, read_bytes(path), true});
    if (name.starts_with("lib/ld-")) entries[1].bytes = replaced(script, "{loader}", name);
  }
  return make_archive(entries);
}

}  // namespace fftrace
