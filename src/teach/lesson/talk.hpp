#pragma once

#include "show/lecture/slide.hpp"
#include "teach/lesson/lesson.hpp"

namespace fftrace::lesson {

/// A slide for each idea, with its question in the speaker's notes, and one to sum up.
Lecture talk_of(const Lesson& lesson, const std::optional<std::string>& title,
                std::vector<std::string>& notes);

}  // namespace fftrace::lesson
