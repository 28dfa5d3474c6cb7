#include "classroom/class/program_work.hpp"

#include "check/program/run/process.hpp"
#include "check/program/run/subjects.hpp"
#include "check/program/source/adapter.hpp"
#include "check/program/verdict/verdict.hpp"
#include "classroom/class/watch.hpp"
#include "core/number/plain_text.hpp"
#include "mark/sheet/characters.hpp"
#include "mark/sheet/headings.hpp"

namespace fftrace {
namespace {

/// Its own name, made safe, so that one file can still import or include another.
std::string name_on_disk(const OpenedFile& file) {
  std::string name = file.arrival.own_name;
  std::replace_if(
      name.begin(), name.end(),
      [](char c) {
        return !is_letter(c) && !is_digit(c) && !contains("._+-", {&c, 1});
      },
      '_');
  constexpr std::size_t longest = 100;
  return name.substr(name.size() - std::min(name.size(), longest));
}

/// Those of the latest attempt that has any.
std::vector<const OpenedFile*> code_among(const std::vector<OpenedFile>& files) {
  std::vector<const OpenedFile*> code;
  for (const OpenedFile& file : files) {
    if (!file.code || (!code.empty() && file.arrival.attempt < code[0]->arrival.attempt)) continue;
    if (!code.empty() && file.arrival.attempt > code[0]->arrival.attempt) code.clear();
    code.push_back(&file);
  }
  return code;
}

/// Code may be pasted into a document, photographed, or in a language that is not run.
bool may_hold_code(const OpenedFile& file) {
  return file.status != Status::marked || file.has_pictures ||
         any_of(file.lines, [](const SheetLine& line) {
           return has_word(line.text, "def return void endfunction fn func") ||
                  contains(line.text, "for (") || contains(line.text, "<-") ||
                  trimmed(line.text).starts_with("function ") || contains(line.text, "http");
         });
}

/// The file with the best claim to hold the function. Refuses if several have as good a one.
const OpenedFile& file_with_function(const std::vector<const OpenedFile*>& code,
                                     const program::Scratch& folder,
                                     const program::Calling& calling, std::size_t question) {
  if (code.size() == 1) return *code[0];
  std::vector<const OpenedFile*> best;
  std::pair<bool, program::Claim> best_claim;
  for (const OpenedFile* file : code) {
    const program::Claim claim =
        best_claim_in(program::Project().open(folder.path() / name_on_disk(*file)), calling);
    const bool is_named_for_it = question_in_name(stem_of(file->arrival.own_name)) == question + 1;
    const std::pair own(is_named_for_it && claim != program::Claim::none, claim);
    if (own > best_claim) best.clear();
    best_claim = std::max(best_claim, own);
    if (own == best_claim) best.push_back(file);
  }
  if (best.size() == 1) return *best[0];
  refuse("{} and {} may each be the program", in_quotes(best[0]->arrival.own_name),
         in_quotes(best[1]->arrival.own_name));
}

/// A refusal ends with the option of `fftrace test` that would settle it, which `grade` lacks.
std::string without_options(const std::string& reason) {
  const std::size_t option =
      std::min({reason.find("--function"), reason.find("--arguments"), reason.find("--command"),
                reason.find("--mod"), reason.find("--include"), reason.find("--size")});
  return option == std::string::npos ? reason : reason.substr(0, reason.rfind("; ", option));
}

std::string_view outcome_words(program::SizeResult::Outcome outcome) {
  using enum program::SizeResult::Outcome;
  switch (outcome) {
    case right: return "passes";
    case declined: return "declines";
    case wrong: return "fails";
    case not_run: break;
  }
  return "not reached";
}

/// Among a student's notes, a sentence is a clause.
std::string as_clause(const Phrase& sentence) {
  const std::string text = plain_text(sentence);
  return lowercase(text.substr(0, 1)) + text.substr(1, text.size() - 2);
}

void give_points_for(const program::Examination& examination, Work& work) {
  const std::vector<program::SizeResult>& sizes = examination.sizes;
  const bool does_nothing = any_of(
      examination.mistakes, [](const Finding& one) { return one.id == MistakeId::unchanged; });
  for (std::size_t k = 0; k < sizes.size(); ++k) {
    FieldMark& mark = work.marks.fields.at(k);
    // A function that does nothing is right at n = 1, and one that only crashes declines it.
    const bool is_declined = sizes[k].outcome == program::SizeResult::Outcome::declined;
    const bool needs_two = k == 0 && (is_declined || does_nothing);
    const bool passes = sizes.at(needs_two ? 1 : k).is_passed();
    if (needs_two && !passes) mark.comment = "Here size 1 earns its share only with size 2.";
    mark.verdict = passes ? Verdict::correct : Verdict::wrong;
    mark.points = passes ? mark.max_points : 0;
    mark.given = outcome_words(sizes[k].outcome);
    mark.comment_says_why = true;
    if (examination.is_correct() || examination.smallest->call.size != sizes[k].size) continue;
    mark.comment =
        say("It first fails on #. #", input_words(examination), computes_words(examination));
    if (const Phrase fault = fault_words(examination); !fault.empty()) mark.comment += " " + fault;
    mark.findings = examination.mistakes;
  }
  for (const Phrase& note : examination.notes) work.notes.push_back(as_clause(note));
}

/// Why the verdict on a file is not enough for a final mark; or "".
std::string doubt_in(const program::Survey& survey, const Exercise& exercise) {
  const program::Examination& verdict = survey.verdict();
  const program::Tested& chosen = survey.functions[survey.decisive];
  if (!verdict.untested.empty()) return as_clause(verdict.untested);
  for (const program::Tested& other : survey.functions) {
    const bool is_rival = other.role == program::Tested::Role::transform && other.examination &&
                          !chosen.candidate.calls(other.candidate);
    if (is_rival && program::outcome_words(other) != program::outcome_words(chosen)) {
      return fmt::format("{} is {}, but {} is {}", other.examination->call,
                         program::outcome_words(other), verdict.call,
                         program::outcome_words(chosen));
    }
  }
  return exercise.must_be_fast && !verdict.shortcut.empty() ? as_clause(verdict.shortcut) : "";
}

void test_program(const std::filesystem::path& file, const Assignment& assignment, Work& work) {
  program::Brief brief = *assignment.brief;
  brief.traces_if_right = false;
  program::Project project = program::open_project({file});
  const program::CodeFile& source = project.sources.at(0);
  const std::map<std::string, std::string>& adapters = assignment.exercise.adapters;
  const auto adapter = adapters.find(std::string(ending_for(source.language)));
  if (adapter != adapters.end() && !source.mentions(program::adapter_function))
    project.adapt(adapter->second, source);

  // The sheet names the function, so beside that one, the others are not what was asked for.
  std::vector<program::Candidate> candidates = candidates_in(project.sources, brief.calling);
  const program::Claim best = candidates[0].claim;
  std::erase_if(candidates, [&](const program::Candidate& one) {
    return one.goal != brief.calling.goal || (best == program::Claim::exact && one.claim < best);
  });
  const Waiting for_the_program;
  const program::Survey found =
      survey(candidates, brief, std::bind_front(program::file_subject, std::cref(project)));
  const std::string doubt = doubt_in(found, assignment.exercise);
  if (found.verdict().brief.size == 0) give_points_for(found.verdict(), work);
  work.needs_a_look = !found.verdict().shortcut.empty();
  if (doubt.empty()) return;
  std::erase(work.notes, doubt);
  work.withhold(Status::manual, fmt::format("in {}, {}", work.file_name(), doubt));
}

Work work_for_program(const std::vector<OpenedFile>& files, const Marker& marker,
                      std::size_t question, bool may_run) {
  const std::vector<const OpenedFile*> code = code_among(files);
  Work work{code.empty() ? &files.at(0) : code[0], Status::marked, "", {}, marker.mark({})};
  if (code.empty()) {
    const auto other = std::find_if(files.begin(), files.end(), may_hold_code);
    if (other == files.end()) {
      work.notes.emplace_back("no program was handed in");
      return work;
    }
    work.file = &*other;
    work.withhold(
        Status::manual,
        fmt::format("there is no file of code, but {} may hold the program", work.file_name()));
    return work;
  }
  if (!may_run) {
    work.withhold(Status::manual, "it is a program, which only the command grade --run-code runs");
    return work;
  }
  try {
    const program::Brief& brief = *marker.assignment().brief;
    const program::Scratch folder;
    std::map<std::string, const OpenedFile*> written;
    for (const OpenedFile* file : code) {
      const OpenedFile* namesake = written.emplace(name_on_disk(*file), file).first->second;
      if (namesake->code != file->code)
        refuse("another file has the name {} too", in_quotes(file->arrival.own_name));
      folder.write(name_on_disk(*file), *file->code);
    }
    work.file = &file_with_function(code, folder, brief.calling, question);
    test_program(folder.path() / name_on_disk(*work.file), marker.assignment(), work);
  } catch (const std::exception& error) {
    work.withhold(Status::manual, fmt::format("{} was not tested: {}", work.file_name(),
                                              without_options(reason_from(error))));
  }
  return work;
}

}  // namespace

void set_code_apart(std::vector<OpenedFile>& files, const Homework& homework) {
  const bool has_only_programs = homework.has_only_programs();
  for (OpenedFile& file : files) {
    if (!homework.has_program()) file.code.reset();
    if (file.code && (has_only_programs || !lowercase(file.arrival.own_name).ends_with(".ipynb")))
      file.lines.clear();
  }
}

ProgramWorks work_for_programs(const std::vector<OpenedFile>& files, const HomeworkMarker& marker,
                               bool may_run) {
  ProgramWorks works;
  for (std::size_t k = 0; k < marker.size(); ++k) {
    if (marker[k].assignment().brief)
      works.emplace(k, work_for_program(files, marker[k], k, may_run));
  }
  return works;
}

}  // namespace fftrace
