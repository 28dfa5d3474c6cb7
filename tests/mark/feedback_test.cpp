#include "mark/feedback/feedback.hpp"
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
