#include "mark/scoring/misconceptions.hpp"

#include "core/base/text.hpp"

namespace fftrace {
namespace {

bool share_a_habit(const Finding& a, const Finding& b) {
  return any_of(a.habits, [&](const Mistake& one) {
    return any_of(b.habits, [&](const Mistake& other) { return one.habit == other.habit; });
  });
}

void lead_with(std::vector<Finding>& findings, std::size_t index, bool is_sure) {
  findings[index].is_sure = is_sure;
  if (!findings[index].is_alternative) return;
  const auto chosen = findings.begin() + static_cast<std::ptrdiff_t>(index);
  std::rotate(findings.begin(), chosen, chosen + 1);
  for (std::size_t k = 0; k < findings.size(); ++k) {
    findings[k].is_alternative = k > 0;
    findings[k].is_sure = is_sure && k == 0;
  }
}

std::optional<std::size_t> finding_with(const Habit& habit, const std::vector<Finding>& findings) {
  for (std::size_t k = 0; k < findings.size(); ++k) {
    if (any_of(findings[k].habits, [&](const Mistake& mistake) { return mistake.habit == habit; }))
      return k;
  }
  return std::nullopt;
}

/// The unsettled fields that a habit fits, from the first wrong one on.
std::vector<std::size_t> fields_with(const Habit& habit, const std::vector<Judged>& fields,
                                     const std::vector<bool>& is_settled) {
  std::vector<std::size_t> found;
  for (std::size_t k = 0; k < fields.size(); ++k) {
    if (!is_settled[k] && finding_with(habit, fields[k].mark.findings) &&
        (!found.empty() || fields[k].mark.verdict == Verdict::wrong))
      found.push_back(k);
  }
  return found;
}

/// The habit that fits the most fields is likelier than anything that fits fewer. False if none
/// fits two.
bool lead_with_widest_habit(std::vector<Judged>& fields, std::vector<bool>& is_settled) {
  Habit widest;
  std::vector<std::size_t> most;
  for (const Judged& judged : fields) {
    for (const Finding& finding : judged.mark.findings) {
      for (const Mistake& mistake : finding.habits) {
        std::vector<std::size_t> fitted = fields_with(mistake.habit, fields, is_settled);
        if (fitted.size() <= most.size()) continue;
        widest = mistake.habit;
        most = std::move(fitted);
      }
    }
  }
  if (most.size() < 2) return false;
  for (const std::size_t k : most) {
    std::vector<Finding>& findings = fields[k].mark.findings;
    const std::size_t index = *finding_with(widest, findings);
    std::erase_if(findings[index].habits,
                  [&](const Mistake& mistake) { return mistake.habit != widest; });
    lead_with(findings, index, true);
    is_settled[k] = true;
  }
  return true;
}

/// One wrong entry is a slip, even if some habit happens to give the same.
void lead_with_slip(FieldMark& mark) {
  if (!mark.comparison || mark.findings.size() < 2 || mark.findings[0].habits.empty()) return;
  const std::vector<bool>& entries = mark.comparison->entries;
  if (std::count(entries.begin(), entries.end(), false) != 1) return;
  for (std::size_t k = 1; k < mark.findings.size(); ++k) {
    if (mark.findings[k].id == MistakeId::slip) return lead_with(mark.findings, k, false);
  }
}

void choose_leading_causes(std::vector<Judged>& fields) {
  std::vector<bool> recurs(fields.size());
  while (lead_with_widest_habit(fields, recurs)) continue;
  for (std::size_t k = 0; k < fields.size(); ++k) {
    FieldMark& mark = fields[k].mark;
    if (!recurs[k]) lead_with_slip(mark);
    if (mark.verdict != Verdict::correct) continue;
    if (recurs[k]) mark.comment = {};
    mark.findings.erase(mark.findings.begin() + (recurs[k] ? 1 : 0), mark.findings.end());
  }
}

void add_field(std::size_t index, std::vector<Judged>& fields, std::vector<Misconception>& found) {
  FieldMark& mark = fields[index].mark;
  std::optional<std::size_t> repeated;
  bool has_new_cause = false;
  for (const Finding& finding : mark.findings) {
    if (finding.is_alternative) continue;
    const auto known = std::find_if(found.begin(), found.end(), [&](const Misconception& other) {
      return share_a_habit(other.finding, finding);
    });
    if (known != found.end()) {
      repeated = known->fields[0];
      known->fields.push_back(index);
    } else {
      has_new_cause = true;
      if (is_misconception(finding.id)) found.push_back({finding, {index}});
    }
  }
  if (mark.verdict == Verdict::correct) return mark.findings.clear();
  if (!repeated || has_new_cause) return;
  mark.verdict = Verdict::follow_through;
  mark.comment = say("This repeats the mistake in #, which is charged only once.",
                     Phrase::code(fields[*repeated].field->label));
  mark.findings.erase(mark.findings.begin() + 1, mark.findings.end());
}

/// Whether some field was done rightly where the habit would have spoiled it.
bool is_contradicted(const Misconception& misconception, const Scheme& path,
                     const Judgement& judgement) {
  const std::vector<Mistake>& habits = misconception.finding.habits;
  for (std::size_t k = 0; k < judgement.fields.size() && !habits.empty(); ++k) {
    const Judged& judged = judgement.fields[k];
    if (!judged.mark.is_credited() || judged.cells.empty() || holds(misconception.fields, k))
      continue;
    Overrides before = judgement.overrides;
    for (const Cell cell : judged.cells) before.erase(cell);
    const auto would_show = [&](const Mistake& habit) {
      const bool applies_anywhere = habit.moment == Mistake::Moment::steps || habit.habit.real_only;
      return applies_anywhere && path.diagnoser().would_show(habit, judged.cells, before);
    };
    if (all_of(habits, would_show)) return true;
  }
  return false;
}

}  // namespace

std::vector<Misconception> settle_causes(const Scheme& path, Judgement& judgement) {
  choose_leading_causes(judgement.fields);
  std::vector<Misconception> found;
  for (std::size_t k = 0; k < judgement.fields.size(); ++k) add_field(k, judgement.fields, found);
  for (Misconception& misconception : found)
    misconception.is_kept_to = !is_contradicted(misconception, path, judgement);
  return found;
}

}  // namespace fftrace
