#include "mark/exercise/homework.hpp"

namespace fftrace {

Homework Homework::of(Exercise exercise) {
  Homework homework{exercise.id, exercise.title, "", {}, false};
  homework.questions.push_back(std::move(exercise));
  return homework;
}

bool Homework::has_recipe() const { return any_of(questions, std::mem_fn(&Exercise::has_recipe)); }

bool Homework::has_program() const { return any_of(questions, std::mem_fn(&Exercise::is_program)); }

bool Homework::has_only_programs() const {
  return all_of(questions, std::mem_fn(&Exercise::is_program));
}

// As among the operands of an exercise: beside a recipe, numbers that are written out stay.
bool Homework::varies(std::size_t index) const {
  const Exercise& question = questions[index];
  return question.has_recipe() ||
         (!has_recipe() && !question.is_program && !question.is_only_written());
}

Assignment Homework::assign_question(std::size_t index,
                                     const std::optional<std::string>& seed) const {
  const Exercise& question = questions.at(index);
  if (!is_numbered) return assign(question, seed);
  try {
    if (!question.has_recipe() && !(seed && varies(index))) return assign(question);
    // The number is part of the seed, so that two questions of one kind differ.
    return assign(question, fmt::format("{}/{}", trimmed(seed.value_or("")), index + 1));
  } catch (const Error& error) {
    throw within(fmt::format("question {}", index + 1), error);
  }
}

AssignedHomework::AssignedHomework(const Homework& set, std::optional<std::string> own_seed)
    : homework(set), seed(std::move(own_seed)) {
  for (std::size_t k = 0; k < homework.questions.size(); ++k)
    questions.push_back(homework.assign_question(k, seed));
}

double AssignedHomework::max_score() const {
  double total = 0;
  for (const Assignment& question : questions) total += question.max_score();
  return total;
}

}  // namespace fftrace
