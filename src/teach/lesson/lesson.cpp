#include "teach/lesson/lesson.hpp"

#include "teach/lesson/sections/sections.hpp"

namespace fftrace::lesson {
namespace {

struct SectionMaker {
  std::string_view name;
  LessonSection (*make)(const Course&);
};

/// A section's number is its place here, from 1, on either track.
constexpr auto makers = std::to_array<SectionMaker>({{"why", why_section},
                                                     {"values", values_section},
                                                     {"pairs", pairs_section},
                                                     {"roots", roots_section},
                                                     {"butterfly", butterfly_section},
                                                     {"cost", cost_section},
                                                     {"inverse", inverse_section},
                                                     {"product", product_section},
                                                     {"signals", signals_section}});

std::vector<std::size_t> numbers_on_track(const Course& course) {
  if (course.is_signals()) return {9, 4, 5, 6, 7};
  return {1, 2, 3, 4, 5, 6, 7, 8, 9};
}

std::size_t section_number(std::string_view word) {
  std::vector<std::string_view> names;
  for (const SectionMaker& maker : makers) {
    names.push_back(maker.name);
    if (word == maker.name || whole_number(word) == names.size()) return names.size();
  }
  refuse("there is no section {}; give a number from 1 to {}, or {}", in_quotes(word), names.size(),
         suggestion(word, names));
}

/// From "1-3, 9" or "roots butterfly", in the order of the track.
std::vector<std::size_t> chosen_numbers(const std::string& text, std::vector<std::size_t> track) {
  std::vector<std::size_t> chosen;
  const std::string list = replaced(replaced(lowercase(text), ",", " "), ":", "-");
  for (const std::string_view item : split(list, ' ')) {
    if (item.empty()) continue;
    const std::size_t dash = item.find('-');
    const std::size_t first = section_number(item.substr(0, dash));
    const std::size_t last = dash == item.npos ? first : section_number(item.substr(dash + 1));
    if (last < first) refuse("{} runs backwards; write {}-{}", in_quotes(item), last, first);
    for (std::size_t number = first; number <= last; ++number) chosen.push_back(number);
  }
  if (chosen.empty()) refuse("--sections names no section; write such as 1-3,9");
  for (const std::size_t number : chosen) {
    if (!holds(track, number))
      refuse("section {} is not on this track, which has {}", number, listed(track));
  }
  std::erase_if(track, [&](std::size_t number) { return !holds(chosen, number); });
  return track;
}

}  // namespace

Lesson::Lesson(const Options& options) : course_(std::make_unique<Course>(options)) {
  std::vector<std::size_t> order = numbers_on_track(*course_);
  if (options.has("sections"))
    order = about("sections", [&] { return chosen_numbers(options.text("sections"), order); });
  for (const std::size_t number : order) {
    const SectionMaker& maker = makers.at(number - 1);
    sections_.push_back(maker.make(*course_));
    sections_.back().name = maker.name;
    // The other sections' exercises have the symbols and the sign of an algorithms course.
    if (course_->is_signals() && maker.make != cost_section) sections_.back().practice.clear();
  }
}

const LessonScreen& Lesson::screen(std::string_view id) const {
  for (const LessonSection& section : sections_) {
    for (const LessonScreen& screen : section.screens) {
      if (screen.id == id) return screen;
    }
  }
  refuse("the lesson has no screen {}", in_quotes(id));
}

OptionSpecs lesson_options() {
  OptionSpecs specs = shared_options();
  std::erase_if(specs, [](const OptionSpec& spec) { return spec.name != "notation"; });
  return OptionSpecs{
             {"sections", "LIST",
              "only these, by the numbers or names that lesson lists, such as 1-3,signals"},
             {"track", "algorithms|signals",
              "start from polynomials (the default), or from sound, in DSP notation"},
             {"example", "V",
              "3 to 8 numbers, in quotes, for the FFT that sections 5 to 7 work; it is padded to 4 "
              "or 8"},
             {"convention", "cs|dsp", "sign and notation together (default: that of the track)"},
             {"sign", "+1|-1", "sign of the forward exponent (default: that of the convention)"}} +
         specs;
}

Explanation contents_of(const Lesson& lesson) {
  Table table{{"section", "name", "title", "what it shows"}, {}};
  table.ends_in_prose = true;
  for (const LessonSection& section : lesson.sections()) {
    table.rows.push_back({section_number(section.name), Phrase::code(std::string(section.name)),
                          section.title, section.moral});
  }
  return {"Why the FFT works",
          say("For the slides, add `-o talk.pptx`, or .pdf, .html or .tex. To learn from it alone, "
              "open the explorer."),
          {table}};
}

}  // namespace fftrace::lesson
