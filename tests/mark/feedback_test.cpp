#include "mark/feedback/feedback.hpp"
#include "mark/exercise/wording.hpp"
#include "mark/marking.hpp"
#include "show/document/html.hpp"
#include "show/document/terminal.hpp"

namespace {

std::size_t occurrences(const std::string& text, const std::string& part) {
  return (text.size() - replaced(text, part, "").size()) / part.size();
}

}  // namespace

TEST_CASE("feedback works the first wrong step out, and tints what it spoiled", "[mark]") {
  const Submission slipped = submission_of("dit-8", "stage1 = 2, 2, 4, -6, 5, -3, 1, 1");
  NetworkPictures pictures;
  const Explanation page = feedback_for(slipped, {}, &pictures);
  const std::string text = terminal_text(page, {});
  CHECK_HAS(text, "stage1: the first wrong step");
  CHECK_HAS(text, "Entry 7 is wrong.");
  CHECK_HAS(text, "3 − 1·(−2) = 5");
  // One value of stage 1 flows into two of stage 2, and those into four of stage 3.
  CHECK(occurrences(html_page(page), "#FFDDB8") == 1 + 2 + 4);
  CHECK_LACKS(html_page(feedback_for(submission_of("dit-8", two_stages), {}, &pictures)), "<svg");
}

TEST_CASE("a butterfly with a hard twiddle has its product on a row before its outputs", "[mark]") {
  const std::string sheet = "result = " + replaced(spectrum_of_eight, "-3.66+4.59j", "-4+5j");
  const std::string text = terminal_text(feedback_for(submission_of("dit-8", sheet), {}), {});
  const auto line_with = [&](std::string_view part) {
    const std::size_t at = text.find(part);
    return text.substr(at, text.find('\n', at) - at);
  };
  CHECK_LACKS(line_with("t = "), "wrong");
  CHECK_HAS(line_with(" + t = "), "−4 + 5j");
  CHECK_HAS(line_with(" + t = "), "wrong");
  CHECK_HAS(line_with(" − t = "), "7.66 + 7.41j");
  CHECK_LACKS(line_with(" − t = "), "wrong");
}

TEST_CASE("feedback works out a slip in any entry of any kind of transform", "[mark]") {
  const std::string task = GENERATE(
      "size = 8", "size = 8\nalgorithm = dif", "size = 8\nalgorithm = iterative",
      "size = 8\nalgorithm = direct", "size = 8\nmod = 17", "size = 6", "size = 16\nradix = 4");
  const Assignment assignment =
      assign(parse_exercise("operation = fft\ninput = 3 5 1 6 -4\nask = result\n" + task, "slip"));
  const Writer write(assignment.trace.task);
  for (std::size_t slip = 0; slip < assignment.trace.result.size(); ++slip) {
    Strings entries;
    for (const Value& value : assignment.trace.result) entries.push_back(as_typed(value, write));
    entries[slip] = as_typed(assignment.trace.result[slip] + Rational(1), write);
    Submission submission;
    submission.questions.push_back(
        {"sheet.txt", nullptr, marks_for(assignment, "result = " + joined(entries, ", "))});
    CAPTURE(task, slip);
    CHECK_HAS(terminal_text(feedback_for(submission, {}), {}), "result: the first wrong step");
  }
}

TEST_CASE("a student who wrote decimals sees decimals beside the surds", "[mark]") {
  const auto page = [](const std::string& entry) {
    return terminal_text(
        feedback_for(submission_of("dif-8", "stage1 = 2, 5, 4, 1, 2, " + entry + ", 6j, 5W8^3"),
                     {}),
        {});
  };
  CHECK_HAS(page("2.12+2.12j"), "≈ −3.535");
  CHECK_HAS(html_page(feedback_for(submission_of("dit-8", "result = " + spectrum_of_eight), {})),
            "3.657");
  CHECK_LACKS(page("3W8^1"), "≈ −3.535");
}
