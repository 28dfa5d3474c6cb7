#pragma once

#include <memory>

#include "check/program/source/choice.hpp"
#include "check/program/verdict/examination.hpp"

// Every transform of a file, each with its verdict.
namespace fftrace::program {

struct Tested {
  /// What a function that is not right turned out to be. Only a transform's failure counts.
  enum class Role { transform, helper, other };

  Candidate candidate;
  std::optional<Examination> examination = {};
  std::optional<FieldError> refusal = {};  ///< Why there is no examination.
  Role role = Role::transform;

  [[nodiscard]] bool is_right() const { return examination && examination->is_correct(); }
};

/// It points into the sources.
struct Survey {
  std::vector<Tested> functions;
  std::size_t decisive = 0;  ///< The one whose verdict is the file's: a wrong one, if there is one.

  /// Refuses, with a word on each of the others, if that one could not be tested.
  [[nodiscard]] const Examination& verdict() const;
};

using SubjectMaker = std::function<std::unique_ptr<TestSubject>(const Candidate&, const Brief&)>;

Survey survey(const std::vector<Candidate>& candidates, const Brief& brief,
              const SubjectMaker& subject_for);

/// "right", "wrong at size 4", or why there is no verdict.
std::string outcome_words(const Tested& tested);

/// Whether an adapter would settle this refusal.
bool wants_adapter(const Error& refusal);

}  // namespace fftrace::program
