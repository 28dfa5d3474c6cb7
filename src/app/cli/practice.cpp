#include "app/cli/practice.hpp"

#include <unistd.h>

#include <iostream>

#include "app/cli/console.hpp"
#include "mark/exercise/sheets.hpp"
#include "mark/marker/marker.hpp"

namespace fftrace {
namespace {

class Practice {
 public:
  Practice(const Assignment& assignment, const Options& options)
      : marker_(assignment), style_(style_for(options)), key_(key_of(assignment)) {}

  void run() {
    const Assignment& assignment = marker_.assignment();
    deliver(terminal_text(statement_of(assignment), style_) + "\n", {});
    print(say("Type each answer, or `hint`, `reveal` or `quit`."), Paragraph::Tone::aside);
    for (std::size_t k = 0; k < assignment.asked.size(); ++k) {
      if (!ask(k)) break;
      const std::string& label = assignment.fields[assignment.asked[k]].label;
      settled_[label] = key_.at(label);
    }
    deliver("\n", {});
    print(say("You found # of # yourself, # at the first try.", solved_,
              counted(assignment.asked.size(), "field"), at_once_),
          Paragraph::Tone::answer);
  }

 private:
  void print(const Phrase& text, Paragraph::Tone tone = Paragraph::Tone::plain) const {
    deliver(terminal_text({{}, {}, {Paragraph{text, tone}}}, style_), {});
  }

  /// False if the student leaves.
  bool ask(std::size_t position) {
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
      if (is_one_of(word, {"quit", "q", "exit"})) return false;
      if (is_one_of(word, {"hint", "h", "help", "?"})) {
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
        ++solved_;
        if (is_first_try) ++at_once_;
        print("Correct.", Paragraph::Tone::good);
        return true;
      }
      if (mark.verdict == Verdict::wrong) is_first_try = false;
      if (!mark.comment.empty())
        print(mark.verdict == Verdict::wrong ? "Not yet. " + mark.comment : mark.comment,
              Paragraph::Tone::bad);
      for (const Finding& finding : mark.findings)
        print(say("##", finding.is_alternative ? "Or: " : "", finding.explanation));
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
  std::size_t solved_ = 0;
  std::size_t at_once_ = 0;
};

}  // namespace

void practise(const Assignment& assignment, const Options& options) {
  Practice(assignment, options).run();
}

}  // namespace fftrace
