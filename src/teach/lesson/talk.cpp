#include "teach/lesson/talk.hpp"

#include "show/explain/summary.hpp"
#include "show/lecture/example.hpp"
#include "show/lecture/layout.hpp"

namespace fftrace::lesson {
namespace {

/// Each with its first line under it.
Scene side_by_side(const std::vector<Drawing>& drawings) {
  constexpr double gap = 30;
  Scene row;
  for (const Drawing& drawing : drawings) {
    const Scene& scene = drawing.scene;
    row.place(scene, {row.width, 0});
    row.add(Label{drawing.lines.at(0), {row.width + scene.width / 2, scene.height + 22}},
            Ink::text);
    row.width += scene.width + gap;
  }
  row.crop();
  return row;
}

/// Beside the figure or below it, whichever leaves the print larger.
Slide with_lines(const Slide& slide, const std::vector<Phrase>& lines) {
  if (lines.empty()) return slide;
  Slide below = slide;
  Slide beside = slide;
  beside.table.emplace();
  for (const Phrase& line : lines) {
    add_formula(below, line);
    beside.table->rows.push_back({line});
  }
  return arrange(beside).least_scale > arrange(below).least_scale ? beside : below;
}

Phrase question_for_the_room(const Question& question) {
  Phrase prompt = question.prompt;
  if (const auto* choices = std::get_if<std::vector<Choice>>(&question.form)) {
    std::vector<Phrase> texts;
    for (const Choice& choice : *choices) texts.push_back(choice.text);
    prompt += say(" (#)", joined(texts, "; "));
  }
  return say("# Answer: #", prompt, question.solution);
}

Slide slide_of(const LessonScreen& screen, const LessonSection& section) {
  Slide slide{.title = screen.title,
              .prose = {screen.text},
              .figure_name = replaced(screen.id, "-", ""),
              .remark = section.title,
              .notes = screen.notes};
  // What is done on the figure cannot be asked of a room.
  if (!std::holds_alternative<Challenge>(screen.question.form))
    slide.notes += say(" Ask the room: #", question_for_the_room(screen.question));
  if (screen.slide_figure) {
    slide.figure = *screen.slide_figure;
    return slide;
  }

  std::vector<Drawing> drawings;
  for (const Setting& still : screen.stills) drawings.push_back(screen.draw(still));
  if (drawings.empty()) drawings.push_back(screen.draw(screen.start()));
  slide.figure = drawings.size() == 1 ? drawings[0].scene : side_by_side(drawings);
  std::vector<Phrase> common_lines = drawings[0].lines;
  std::erase_if(common_lines,
                [&](const Phrase& line) { return !holds(drawings.back().lines, line); });
  return with_lines(slide, common_lines);
}

Slide summary_slide(const Lesson& lesson) {
  Table table;
  for (const LessonSection& section : lesson.sections())
    table.rows.push_back({section.title, section.moral});
  return {.title = "The whole argument",
          .prose = {"Each line is one section of the talk."},
          .table = table,
          .notes =
              "Ask the room for the reason behind each line. Students can go through the same "
              "lesson at their own pace, in the Learn tab of fftrace's explorer."};
}

}  // namespace

Lecture talk_of(const Lesson& lesson, const std::optional<std::string>& title,
                std::vector<std::string>& notes) {
  const Course& course = lesson.course();
  std::vector<std::string> parts;
  Lecture lecture{
      .title = title.value_or("Why the FFT works"),
      .purpose = course.is_signals() ? "How to find the tones in a sound, fast"
                                     : "How to multiply polynomials, fast",
      .example = {},
      .notes = say("Each slide has one idea, and many have a question for the room in their notes. "
                   "Books differ in their conventions. Here are ours, at one size: #.",
                   conventions_of(course.example(), course.example().story())),
      .slides = {}};
  for (const LessonSection& section : lesson.sections()) {
    for (std::size_t k = 0; k + 1 < section.screens.size(); ++k)
      lecture.slides.push_back(slide_of(section.screens[k], section));
    const LessonScreen& exercise = section.screens.back();
    lecture.slides.back().notes += say(" To end the section, set this: # #", exercise.text,
                                       question_for_the_room(exercise.question));
    parts.push_back(section.title);
  }
  constexpr std::size_t most_in_a_line = 5;
  if (parts.size() <= most_in_a_line) lecture.example = joined(parts, " · ");
  if (parts.size() > 1) lecture.slides.push_back(summary_slide(lesson));
  if (has_fraction(course.list(course.example_input())))
    notes.emplace_back(
        "the lesson shows exact values, with decimals as fractions; whole numbers read best");
  warn_of_small_print(lecture.slides, notes);
  return lecture;
}

}  // namespace fftrace::lesson
