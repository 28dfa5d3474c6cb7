#pragma once

#include <mutex>

#include "classroom/class/roll_call.hpp"
#include "classroom/class/student_work.hpp"
#include "classroom/class/variants.hpp"

namespace fftrace {

/// The variants of the whole roster. Each question's are drawn when first needed, by any thread.
class Classmates {
 public:
  explicit Classmates(const MarkingRules& rules)
      : rules_(rules), variants_(rules.homework.questions.size()), drawn_(variants_.size()) {}

  const Variants& in(std::size_t question);

 private:
  const MarkingRules& rules_;
  std::vector<Variants> variants_;
  std::vector<std::once_flag> drawn_;
};

/// Settles a student's variant, and adds their questions up.
class StudentMarker {
 public:
  StudentMarker(const MarkingRules& rules, Classmates& classmates)
      : rules_(rules),
        classmates_(classmates),
        common_(rules.homework, rules.seed, rules.tolerance) {}

  [[nodiscard]] Submission mark(const RollEntry& entry) const;

 private:
  [[nodiscard]] Submission given_up(const RollEntry& entry, const std::string& reason) const;
  [[nodiscard]] std::vector<std::optional<std::string>> seeds_to_try(const RollEntry& entry,
                                                                     const std::string& claimed,
                                                                     Submission& submission) const;
  void mark_as(const HomeworkMarker& marker, const RollEntry& entry, const ProgramWorks& programs,
               const std::string& claimed, Submission& submission) const;
  [[nodiscard]] std::optional<std::string> owner_of_numbers(const Marker& marker, const Work& work,
                                                            std::size_t question,
                                                            const std::string& claimed) const;

  const MarkingRules& rules_;
  Classmates& classmates_;
  HomeworkMarker common_;
};

}  // namespace fftrace
