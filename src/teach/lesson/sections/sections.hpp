#pragma once

#include <fmt/ranges.h>

#include "teach/lesson/lesson.hpp"

// One file for each. The screens keep a reference to the course.
namespace fftrace::lesson {

LessonSection why_section(const Course& course);
LessonSection values_section(const Course& course);
LessonSection pairs_section(const Course& course);
LessonSection roots_section(const Course& course);
LessonSection butterfly_section(const Course& course);
LessonSection cost_section(const Course& course);
LessonSection inverse_section(const Course& course);
LessonSection product_section(const Course& course);
LessonSection signals_section(const Course& course);

inline Options at_points(const std::vector<int>& points) {
  return {{"at", fmt::to_string(fmt::join(points, ", "))}};
}

/// The polynomial's values at these points.
inline Values values_at(const Course& course, const Values& coefficients,
                        const std::vector<int>& points) {
  return course.run("evaluate", {coefficients}, at_points(points)).result;
}

inline Values product_of(const Course& course, const Values& a, const Values& b) {
  return course.run("multiply", {a, b}).result;
}

inline Values one_count(std::size_t count) { return {whole(count)}; }

/// The entries at even places, or at odd ones.
inline Values half_of(const Values& list, std::size_t part) {
  Values half;
  for (std::size_t j = part; j < list.size(); j += 2) half.push_back(list[j]);
  return half;
}

/// A knob whose steps are the powers of two, from 2 to the power `least`.
inline Knob size_knob(const Course& course, int least, int most, int start) {
  Knob knob{course.say("Size $n$"), least, most, start};
  for (int power = least; power <= most; ++power) knob.readings.emplace_back(1 << power);
  return knob;
}

}  // namespace fftrace::lesson
