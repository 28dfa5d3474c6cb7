#include "mark/report/feedback.hpp"
#include "mark/marking.hpp"
#include "mark/report/class_page.hpp"
#include "show/document/html.hpp"
#include "show/document/terminal.hpp"

namespace {

Submission submission_of(const char* id, const std::string& sheet) {
  Submission submission;
  submission.student = "Student A";
  submission.questions.push_back({"sheet.txt", nullptr, marks_for(id, sheet)});
  submission.max_score = submission.questions[0].marks.max_score();
  return submission;
}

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

TEST_CASE("the class page opens with who needs attention, and links to each page", "[mark]") {
  ClassMarks marks;
  marks.questions = {{"", {"even", "odd", "fft(even)", "fft(odd)", "result"}}};
  marks.max_score = 10;
  marks.submissions = {submission_of("fft-4", right_working + right_result),
                       submission_of("fft-4", right_working)};
  marks.submissions[1].student = "Student B";
  marks.submissions[1].status = Status::manual;
  const std::string html =
      html_page(class_summary(marks, {"feedback/a.html", "feedback/b #\".html"}));
  CHECK_HAS(html, "<a href=\"feedback/a.html\">Student A</a>");
  CHECK_HAS(html,
            "<a href=\"feedback/b%20%23%22.html\">Student B</a></td><td>manual, 6 / 10 so far");
  CHECK(html.find("Needs attention") < html.find("Student B"));
  CHECK(html.find("Student B") < html.find("Student A"));
}
