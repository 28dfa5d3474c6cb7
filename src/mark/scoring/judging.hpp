#pragma once

#include "mark/scoring/marks.hpp"
#include "mark/scoring/placing.hpp"

// The verdict on each field, with follow-through.
namespace fftrace {

struct Judged {
  const Field* field;    ///< As the exercise was set.
  const Answer* answer;  ///< Null if it is blank.
  FieldMark mark;
  double right_share = 0;  ///< Of its entries.
  Cells cells = {};        ///< In the task as the student worked it.
  /// It follows rightly from earlier values that are neither trivial nor explained.
  bool follows_the_unexplained = false;
};

struct Judgement {
  std::vector<Judged> fields;  ///< In the order of computing them.
  Overrides overrides;         ///< The student's own values.
};

/// Numbers from another variant earn nothing by following from each other.
enum class WhoseNumbers { own, someone_elses };

/// `path` is the task as the student worked it: as it was set, or with their own size or root.
Judgement judge_answers(const Scheme& scheme, const Scheme& path, const Placement& placement,
                        WhoseNumbers numbers);

}  // namespace fftrace
