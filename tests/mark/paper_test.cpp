#include "mark/exercise/homework_file.hpp"
#include "mark/marking.hpp"
#include "support/scenes.hpp"

namespace {

/// The words of each page of a homework on these built-in exercises, between bars.
Strings pages_on_paper(const Strings& ids, const std::string& student = "") {
  std::string text;
  for (const std::string& id : ids) text += fmt::format("[question]\nexercise = {}\n", id);
  const Homework homework = parse_homework(text, "paper");
  Strings pages;
  for (const Scene& page : worksheet_pages({{homework, {}}, student}))
    pages.push_back(joined(texts_of(page), "|"));
  return pages;
}

}  // namespace

TEST_CASE("on paper, a question stands on one page with its network or its room to work",
          "[mark]") {
  const Strings ids = {"fft-4", "dit-8", "butterfly", "multiply-4", "fft-8", "cyclic-4", "fft-4"};
  std::size_t questions = 0;
  for (const std::string& page : pages_on_paper(ids)) {
    for (std::size_t at = page.find("Question "); at != std::string::npos; ++questions) {
      const std::size_t next = page.find("Question ", at + 1);
      const std::string question = page.substr(at, next - at);
      CAPTURE(question);
      CHECK((contains(question, "size 2") || contains(question, "stage 1|") ||
             contains(question, "For your working")));
      at = next;
    }
  }
  CHECK(questions == ids.size());
  for (const Exercise& exercise : built_in_exercises()) {
    CAPTURE(exercise.id);
    const Homework alone = Homework::of(exercise);
    const std::vector<Scene> pages = worksheet_pages({{alone, {}}});
    if (pages.size() > 1 && contains(joined(texts_of(pages[1]), "|"), "your working"))
      CHECK_HAS(joined(texts_of(pages[0]), "|"), "your working");
  }
}

TEST_CASE("a network's rows do not give away an order that is asked for", "[mark]") {
  for (const char* id : {"fft-4", "fft-8", "split", "dit-8", "bit-reversal", "mixed-radix-6"}) {
    CAPTURE(id);
    const std::string words = joined(pages_on_paper({id}), "|");
    CHECK_HAS(words, "The network");
    CHECK_LACKS(words, "|a₂|");
    CHECK_LACKS(words, "|x[2]|");
  }
  CHECK_HAS(pages_on_paper({"fft-4"})[0], "y₀|y₁|y₂|y₃");
  CHECK_HAS(pages_on_paper({"cyclic-4"})[0], "a₀|a₂|a₁|a₃");
}

TEST_CASE("a product whose networks are kept back has room to work", "[mark]") {
  CHECK_HAS(joined(pages_on_paper({"multiply-4"}), "|"), "For your working: interpolate");
  CHECK_LACKS(joined(pages_on_paper({"padding"}), "|"), "For your working");
}

TEST_CASE("a student's sheet fills whole leaves", "[mark]") {
  CHECK(pages_on_paper({"butterfly"}).size() == 1);
  for (const Exercise& exercise : built_in_exercises()) {
    CAPTURE(exercise.id);
    CHECK(pages_on_paper({exercise.id}, "Student A").size() % 2 == 0);
  }
}
