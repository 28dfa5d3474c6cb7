#include "classroom/report/class_page.hpp"

#include "mark/marking.hpp"
#include "show/document/html.hpp"

TEST_CASE("the class page opens with who needs attention, and links to each page", "[classroom]") {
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
