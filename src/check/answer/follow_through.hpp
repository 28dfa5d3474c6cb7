#pragma once

#include <set>

#include "check/answer/diagnosis.hpp"

namespace fftrace {

/// A written value in the arithmetic in which it can be carried on, if there is one.
std::optional<Value> carried_form(const Value& value, const Task& task);

/// One value that someone typed, which can be carried on in this trace. Refuses any other.
Operand read_entry(const std::string& text, const Run& trace);

/// A student's own values in a trace, and what its later steps come to with them. Someone who
/// writes 0.71 for √2/2 may go on with either number, so each value is kept both ways.
class FollowThrough {
 public:
  /// All three must outlive it.
  FollowThrough(const Task& task, const Flow& flow, const Diagnoser& diagnoser)
      : task_(task), flow_(flow), diagnoser_(diagnoser) {}

  /// The student wrote `written` where `due` was called for. If that was accepted, it stands for
  /// `due`; and if not, only for itself.
  void write(Cell cell, const Value& written, const Value& due, bool is_accepted);
  /// The student wrote something wrong, which may have no cells: a size, or too short a list.
  void stray() { has_strayed_ = true; }
  void copy(Cell from, Cell to);
  /// Takes the right value for a cell, whatever led to it.
  void give(Cell cell);
  /// Fills in the cells that one step makes, from the student's values for those that it reads.
  void work(std::size_t step, const Replay& replay);

  /// What `cells` should hold, by whichever way of going on the answer agrees with. It works all
  /// the steps between those cells and the ones that were written.
  [[nodiscard]] Expected comes_to(const Cells& cells, const Operand& answer,
                                  const Allowance& allowance) const;
  /// Whether the answer is what a step that has been worked gives for `cell`, either way.
  [[nodiscard]] bool step_gives(std::size_t step, Cell cell, const Operand& answer,
                                const Allowance& allowance) const;

  [[nodiscard]] const Value& typed(Cell cell) const { return value_in(typed_, cell); }
  [[nodiscard]] const Value& unrounded(Cell cell) const { return value_in(unrounded_, cell); }
  [[nodiscard]] const Overrides& all_unrounded() const { return unrounded_; }
  [[nodiscard]] bool is_written(Cell cell) const { return typed_.contains(cell); }
  /// Whether anything written so far is wrong.
  [[nodiscard]] bool has_strayed() const { return has_strayed_; }
  /// Whether it holds a wrong value, or was worked from one.
  [[nodiscard]] bool is_spoiled(Cell cell) const { return spoiled_.contains(cell); }

 private:
  [[nodiscard]] const Value& value_in(const Overrides& own, Cell cell) const;
  void work_in(Overrides& own, std::size_t step, const Replay& replay);

  const Task& task_;
  const Flow& flow_;
  const Diagnoser& diagnoser_;
  Overrides typed_;
  Overrides unrounded_;
  std::set<Cell> spoiled_;
  bool has_strayed_ = false;
  std::vector<Value> scratch_;  // a value for each cell, which is what a replay works in
};

}  // namespace fftrace
