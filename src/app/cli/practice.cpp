#include "app/cli/practice.hpp"

#include <unistd.h>

#include <iostream>

#include "app/cli/console.hpp"
#include "mark/exercise/wording.hpp"
#include "mark/scoring/marker.hpp"
#include "read/markup/prose.hpp"

namespace fftrace {
namespace {

struct PracticeScore {
  std::size_t solved = 0;
  std::size_t at_once = 0;
};

void print_paragraph(const Phrase& text, Paragraph::Tone tone, const TextStyle& style) {
  deliver(terminal_text({{}, {}, {Paragraph{text, tone}}}, style), {});
}

bool means_quit(std::string_view word) { return is_one_of(word, {"quit", "q", "exit"}); }
bool means_hint(std::string_view word) { return is_one_of(word, {"hint", "h", "help", "?"}); }

class Practice {
 public:
  Practice(const Assignment& assignment, const Options& options)
      : marker_(assignment), style_(style_for(options)), key_(key_of(assignment)) {}

  /// False if the student leaves.
  bool run(PracticeScore& tally) {
    const Assignment& assignment = marker_.assignment();
    for (std::size_t k = 0; k < assignment.asked.size(); ++k) {
      if (!ask(k, tally)) return false;
      const std::string& label = assignment.fields[assignment.asked[k]].label;
      settled_[label] = key_.at(label);
    }
    return !assignment.exercise.written.is_asked() || ask_in_words(assignment.exercise);
  }

 private:
  void print(const Phrase& text, Paragraph::Tone tone = Paragraph::Tone::plain) const {
    print_paragraph(text, tone, style_);
  }

  /// Only the student can judge it, against the model answer.
  [[nodiscard]] bool ask_in_words(const Exercise& exercise) const {
    deliver("\n" + terminal_text({{}, {}, paragraphs_of(exercise.written.prompt)}, style_), {});
    print(say("Answer this on paper. Then press Enter to see a model answer, and mark yourself."));
    std::size_t hints_given = 0;
    for (std::string line; std::getline(std::cin, line);) {
      const std::string word = lowercase(trimmed(line));
      if (means_quit(word)) return false;
      if (!means_hint(word)) {
        deliver(terminal_text({{}, {}, answer_and_rubric(exercise.written)}, style_), {});
        return true;
      }
      print(hints_given < exercise.hints.size() ? read_prose(exercise.hints[hints_given++])
                                                : "There are no more hints.");
    }
    return false;
  }

  bool ask(std::size_t position, PracticeScore& tally) {
    const Field& field = marker_.assignment().fields[marker_.assignment().asked[position]];
    const std::vector<Phrase> hints = marker_.assignment().hints_for(field);
    deliver("\n", {});
    print(say("#: #", field.label, field.meaning));
    std::size_t hints_given = 0;
    bool is_first_try = true;
    while (true) {
      deliver(field.label + " = ", {});
      std::string line;
      if (!std::getline(std::cin, line)) return false;
      if (isatty(STDIN_FILENO) == 0)
        print(line.empty() ? " " : line);  // a terminal would have shown it
      const std::string word = lowercase(trimmed(line));
      if (means_quit(word)) return false;
      if (means_hint(word)) {
        print(hints_given < hints.size()
                  ? hints[hints_given++]
                  : say("There are no more hints; `reveal` shows the answer."));
        continue;
      }
      const bool reveals = is_one_of(word, {"reveal", "r", "show", "skip"});
      const FieldMark mark = marked(position, reveals ? "" : line);
      if (reveals) {
        print(say("It is #.", mark.expected->phrase));
        return true;
      }
      if (mark.verdict == Verdict::correct) {
        ++tally.solved;
        if (is_first_try) ++tally.at_once;
        print("Correct.", Paragraph::Tone::good);
        return true;
      }
      if (mark.verdict == Verdict::wrong) is_first_try = false;
      if (!mark.comment.empty())
        print(mark.verdict == Verdict::wrong ? "Not yet. " + mark.comment : mark.comment,
              Paragraph::Tone::bad);
      for (const Finding& finding : mark.findings)
        print(say("##", finding.hedge(), finding.explanation));
    }
  }

  [[nodiscard]] FieldMark marked(std::size_t position, const std::string& answer) const {
    Answers answers = settled_;
    answers[marker_.assignment().fields[marker_.assignment().asked[position]].label] = answer;
    return marker_.mark_answers(answers).fields[position];
  }

  Marker marker_;
  TextStyle style_;
  Answers key_;
  Answers settled_;
};

}  // namespace

void practise(const AssignedHomework& assigned, const Options& options) {
  const TextStyle style = style_for(options);
  const bool is_numbered = assigned.homework.is_numbered;
  if (is_numbered) deliver(terminal_text(top_of(assigned), style), {});
  PracticeScore tally;
  std::size_t fields = 0;
  bool goes_on = true;
  for (std::size_t k = 0; k < assigned.questions.size(); ++k) {
    const Assignment& question = assigned.questions[k];
    fields += question.asked.size();
    if (!goes_on) continue;
    Explanation statement = task_in_words(question);
    if (is_numbered) statement = {question_heading(assigned, k), {}, statement.blocks};
    deliver((is_numbered ? "\n" : "") + terminal_text(statement, style) + "\n", {});
    print_paragraph(say("Type each answer, or `hint`, `reveal` or `quit`."), Paragraph::Tone::aside,
                    style);
    goes_on = Practice(question, options).run(tally);
  }
  if (fields == 0) return;
  deliver("\n", {});
  print_paragraph(say("You found # of # yourself, # at the first try.", tally.solved,
                      counted(fields, "field"), tally.at_once),
                  Paragraph::Tone::answer, style);
}

}  // namespace fftrace
