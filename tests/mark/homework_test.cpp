#include "mark/exercise/homework_file.hpp"
#include "mark/marking.hpp"

namespace {

Homework homework_from(const std::string& text) { return parse_homework(text, "mine"); }

std::string question_with(const std::string& lines) { return "[question]\n" + lines + "\n"; }

}  // namespace

TEST_CASE("a question may name an exercise, and change it", "[mark]") {
  const Homework homework = homework_from(
      "title = Week 3\ncredit = entries\n[Question 1]\nexercise = fft-4\n"
      "[Q2]  # the same, shorter\nexercise = fft-4\ninput = 1, 2, 3, 4\nask = result\n");
  const AssignedHomework assigned(homework, {});
  CHECK(key_of(assigned.questions[0]).at("result") == "(6, 15+15i, -36, 15-15i)");
  CHECK(key_of(assigned.questions[1]) == Answers{{"result", "(10, -2-2i, -2, -2+2i)"}});
  CHECK(homework.questions[1].credit == Credit::entries);

  const Homework saved = homework_from(homework_file_text(homework));
  CHECK(worksheet_text(Worksheet::key({saved, "s1"})) ==
        worksheet_text(Worksheet::key({homework, "s1"})));
}

TEST_CASE("a faulty homework file gets a clear error", "[mark]") {
  const std::string first = question_with("exercise = fft-4");
  CHECK_REFUSED(homework_from(first + "[question 3]"), "line 3: expected [question 2]");
  CHECK_REFUSED(homework_from(first + "[question 2]"), "question 2: an exercise needs a line");
  CHECK_REFUSED(homework_from("operation = fft\n" + first),
                "line 1: 'operation' belongs under a [question] heading");
  CHECK_REFUSED(homework_from(first + question_with("exercise = fft-4\npionts = 1")),
                "question 2: line 5: unknown key 'pionts'; did you mean 'points'?");
  CHECK_REFUSED(homework_from(question_with("operation = fft\ninput = random 4\nfixed = yes")),
                "line 4: a question with a recipe cannot be fixed");
  CHECK_REFUSED(homework_from("version = 4\n" + first), "reads up to version 3");
  CHECK_REFUSED(parse_exercise(first, ""), "where a single exercise is needed");

  std::string sixty;
  for (int count = 0; count < 60; ++count) sixty += first;
  CHECK(homework_from(sixty).questions.size() == 60);
  CHECK_REFUSED(homework_from(sixty + first), "the limit of 60 questions");
}

TEST_CASE("a seed changes a homework's written numbers only if it has no recipe", "[mark]") {
  const auto first_even = [](const std::string& more) {
    const Homework homework = homework_from(question_with("exercise = fft-4") + more);
    return key_of(homework.assign_question(0, "s1")).at("even");
  };
  CHECK(first_even("") != "(0, -15)");
  CHECK(first_even("fixed = yes") == "(0, -15)");
  CHECK(first_even(question_with("operation = fft\ninput = random 4")) == "(0, -15)");
}
