#pragma once

#include "teach/lesson/course.hpp"
#include "teach/lesson/question.hpp"

// The one lesson on why the FFT works. The Learn tab and the lecture are both made from it.
namespace fftrace::lesson {

/// One idea: a screen of the Learn tab, and a slide of the lecture.
struct LessonScreen {
  std::string id;  ///< Links and browsers hold it, so it must stay as it is.
  Phrase title;
  Phrase text;
  std::vector<std::string_view> explains = {};  ///< The terms that are first met here.
  std::vector<Knob> knobs;
  std::function<Drawing(const Setting&)> draw;
  Question question;

  std::vector<Setting> stills = {};  ///< The states that its slide shows; by default the first.
  std::optional<Scene> slide_figure = {};  ///< In their place, if no still would say it all.
  Phrase notes = {};                       ///< For the speaker.

  [[nodiscard]] Setting start() const {
    Setting setting;
    for (const Knob& knob : knobs) setting.positions.push_back(knob.start);
    return setting;
  }
};

struct LessonSection {
  std::string title;
  Phrase moral;                       ///< The section in one line.
  std::vector<LessonScreen> screens;  ///< The last is its exercise, which has no slide.
  std::string practice;               ///< The built-in exercise to go on with.
  std::string_view name = {};
};

class Lesson {
 public:
  /// Takes the options of `lesson_options`.
  explicit Lesson(const Options& options);

  [[nodiscard]] const Course& course() const { return *course_; }
  [[nodiscard]] const std::vector<LessonSection>& sections() const { return sections_; }
  [[nodiscard]] const LessonScreen& screen(std::string_view id) const;

 private:
  std::unique_ptr<const Course> course_;  // the screens refer to it, so it must not move
  std::vector<LessonSection> sections_;
};

OptionSpecs lesson_options();

/// The sections, with the numbers and names that --sections takes.
Explanation contents_of(const Lesson& lesson);

}  // namespace fftrace::lesson
