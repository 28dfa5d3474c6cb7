#include <numeric>

#include "core/trace/origins.hpp"
#include "teach/practice/drill.hpp"
#include "teach/practice/picking.hpp"

namespace fftrace {
namespace {

std::string text_under(const Answers& answers, const std::string& key) {
  const auto found = answers.find(key);
  return found == answers.end() ? "" : std::string(trimmed(found->second));
}

/// Goes through the trace once, with the student's values and splits in place of its own.
class Follower {
 public:
  Follower(const Drill& drill, const Answers& typed, const Answers& tried_first)
      : drill_(drill),
        trace_(drill.assignment().trace),
        flow_(drill.assignment().flow),
        typed_(typed),
        tried_first_(tried_first),
        write_(trace_.task),
        judge_(trace_, flow_, drill.assignment().input_is_rounded),
        is_known_(flow_.values.size(), true),
        texts_(flow_.values.size()) {
    attempt_.shown.resize(flow_.values.size());
    for (const Diagram& diagram : drill.diagrams()) {
      std::vector<std::size_t>& seating = attempt_.seating.emplace_back(diagram.slots.size());
      std::iota(seating.begin(), seating.end(), 0);
    }
  }

  Attempt follow() {
    for (std::size_t index = 0; index < trace_.steps.size(); ++index) {
      pass_on(index);
      for (std::size_t k = 0; k < drill_.diagrams().size(); ++k) {
        const Diagram& diagram = drill_.diagrams()[k];
        for (const Pick& pick : diagram.picks) {
          if (pick.step == index) take_pick(pick, diagram, attempt_.seating[k]);
        }
        for (const Box& box : diagram.boxes) {
          if (box.step == index) take_box(box, diagram, attempt_.seating[k]);
        }
      }
      for (const Cell cell : flow_.nodes[index].makes) {
        if (drill_.is_given(cell)) give(cell);
      }
    }
    for (const Diagram& diagram : drill_.diagrams()) {
      for (const Slot& slot : diagram.slots) {
        if (is_known_[slot.cell]) attempt_.shown[slot.cell] = write_.value(judge_.value(slot.cell));
      }
    }
    for (const std::size_t index : drill_.assignment().asked)
      fill_field(drill_.assignment().fields[index]);
    return std::move(attempt_);
  }

 private:
  void copy(Cell from, Cell to) {
    judge_.copy(from, to);
    is_known_[to] = is_known_[from];
    texts_[to] = texts_[from];
  }

  void give(Cell cell) {
    judge_.give(cell);
    is_known_[cell] = true;
  }

  /// Does the step rightly, on the student's values.
  void pass_on(std::size_t index) {
    const Flow::Node& node = flow_.nodes[index];
    const bool is_known = all_of(node.reads, [&](Cell cell) { return is_known_[cell]; });
    judge_.work(index);
    for (std::size_t j = 0; j < node.makes.size(); ++j) {
      is_known_[node.makes[j]] = is_known;
      if (const auto source = source_of_copy(trace_, flow_, index, j)) copy(*source, node.makes[j]);
    }
  }

  void note_slip(const std::string& key, BoxMark mark) {
    if (mark.verdict == Verdict::wrong) attempt_.slips[key] = std::move(mark);
  }

  void take_pick(const Pick& pick, const Diagram& diagram, std::vector<std::size_t>& seating) {
    const Flow::Node& node = flow_.nodes[pick.step];
    const Arrangement right = right_arrangement(pick, trace_, flow_);
    const std::vector<std::size_t> before = seating;
    std::optional<Arrangement> picked = right;
    if (drill_.asks_for(pick)) {
      std::vector<Phrase> names;
      for (std::size_t j = 0; j < pick.rows; ++j)
        names.push_back(diagram.slots[before[pick.first_row + j]].name);
      const auto first = picked_arrangement(pick, text_under(tried_first_, pick.key()));
      note_slip(pick.key(), judge_pick(pick, first, right, names));
      picked = picked_arrangement(pick, text_under(typed_, pick.key()));
      attempt_.marks[pick.key()] = judge_pick(pick, picked, right, names);
    }
    for (std::size_t j = 0; j < pick.rows; ++j) {
      if (picked) {
        copy(node.reads[(*picked)[j]], node.makes[j]);
        seating[pick.first_row + j] = before[pick.first_row + (*picked)[j]];
      } else {
        is_known_[node.makes[j]] = false;
        texts_[node.makes[j]].clear();
      }
    }
  }

  void take_box(const Box& box, const Diagram& diagram, const std::vector<std::size_t>& seating) {
    const Cell cell = flow_.nodes[box.step].makes[box.output];
    is_known_[cell] = false;
    if (!drill_.asks_for(box)) return;
    std::vector<Phrase> feeders;
    for (const std::size_t slot : box.feeders) feeders.push_back(diagram.slots[seating[slot]].name);
    std::vector<Phrase> hints = judge_.hints(box.step, box.output, box.name, feeders);
    note_slip(box.key(), judge_.judge(box.step, box.output, text_under(tried_first_, box.key())));
    texts_[cell] = text_under(typed_, box.key());
    BoxMark mark = judge_.write(box.step, box.output, texts_[cell]);
    mark.hints = std::move(hints);
    is_known_[cell] = mark.is_credited() || mark.verdict == Verdict::wrong;
    attempt_.marks[box.key()] = std::move(mark);
  }

  /// Each entry as the student typed it, with "?" for those still to do.
  void fill_field(const Field& field) {
    if (!drill_.fills(field)) return;
    std::vector<std::string> entries;
    for (const Cell cell : field.cells) {
      entries.push_back(!texts_[cell].empty() ? texts_[cell]
                        : is_known_[cell]     ? as_typed(judge_.value(cell), write_)
                                              : "?");
    }
    if (!all_of(entries, [](const std::string& entry) { return entry == "?"; }))
      attempt_.fields[field.label] = "(" + joined(entries, ", ") + ")";
  }

  const Drill& drill_;
  const Run& trace_;
  const Flow& flow_;
  const Answers& typed_;
  const Answers& tried_first_;
  Writer write_;
  BoxJudge judge_;
  std::vector<bool> is_known_;      // by cell: the student has all that leads to it
  std::vector<std::string> texts_;  // by cell: what was typed for it
  Attempt attempt_;
};

}  // namespace

Attempt Drill::follow(const Answers& typed, const Answers& tried_first) const {
  if (diagrams_.empty()) return {};
  Attempt attempt = Follower(*this, typed, tried_first).follow();
  if (attempt.slips.empty()) return attempt;

  // Mending a slip makes wrong whatever was carried on from it.
  Answers unmended = tried_first;
  unmended.insert(typed.begin(), typed.end());
  const Attempt earlier = Follower(*this, unmended, {}).follow();
  for (const auto& [key, then] : earlier.marks) {
    BoxMark& now = attempt.marks.at(key);
    if (now.verdict == Verdict::wrong && then.is_credited() && !tried_first.contains(key))
      now.remark = "This follows from something that you have mended since. Work it out again.";
  }
  return attempt;
}

}  // namespace fftrace
