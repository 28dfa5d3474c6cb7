#include "classroom/class/rules.hpp"

#include "mark/exercise/variant.hpp"

namespace fftrace {

MarkingRules marking_rules(Homework homework, const Options& options) {
  MarkingRules rules{std::move(homework), seed_of(options), std::nullopt,
                     options.positive_number("tolerance")};
  rules.is_unseeded = options.has("seed") && !rules.seed && rules.homework.has_recipe();
  rules.runs_code = options.flag("run-code");
  for (Exercise& question : rules.homework.questions)
    question.credit = options.choice<Credit>("credit").value_or(question.credit);
  if (options.has("roster") || options.has("gradebook"))
    rules.roster = Roster::from_file(options.text("roster", options.text("gradebook")));
  return rules;
}

}  // namespace fftrace
