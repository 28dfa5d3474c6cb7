#include "mark/sheet/entries.hpp"

#include <map>

#include "core/base/limits.hpp"
#include "mark/sheet/characters.hpp"
#include "read/maths/waves.hpp"

namespace fftrace {
namespace {

struct LabelledEntry {
  std::size_t statement;
  EntryLabel label;
  Value argument;
  bool is_no_index;
};
using EntryGroup = std::vector<LabelledEntry>;

bool is_same_number(const Value& a, const Value& b) {
  constexpr double near = 0.02;  // a point may be written as 0.71 + 0.71i
  if (a.modular() != nullptr && Values{b}.is_whole() && b.is_real()) return a == a.like(b);
  return extent(a.to_complex() - b.to_complex()) < near;
}

/// For each of `keys` in turn, the entry that has it as its argument; nothing unless all have one.
std::optional<EntryGroup> in_order_of(const EntryGroup& group, const Values& keys) {
  if (keys.size() != group.size()) return std::nullopt;
  EntryGroup ordered;
  for (const Value& key : keys) {
    const auto found = std::find_if(group.begin(), group.end(), [&](const LabelledEntry& entry) {
      return is_same_number(key, entry.argument);
    });
    if (found == group.end()) return std::nullopt;
    ordered.push_back(*found);
  }
  return ordered;
}

class EntryGatherer {
 public:
  EntryGatherer(Sheet& sheet, const Assignment& assignment, const Context& context)
      : assignment_(assignment), context_(context), rest_is_zero_(sheet.rest_is_zero) {
    for (Statement& statement : sheet.statements) {
      statements_.push_back(std::move(statement));
      add_entries_of_tuple(statements_.size() - 1);
    }
    is_gathered_.resize(statements_.size());
  }

  std::vector<Statement> gather() {
    std::map<std::string, EntryGroup> open;
    for (std::size_t k = 0; k < statements_.size(); ++k) {
      for (const LabelledEntry& entry : entries_at(k)) add(entry, open[entry.label.symbol]);
    }
    for (auto& [symbol, group] : open) close(group);
    gather_by_repeated_label();
    std::vector<Statement> kept;
    for (std::size_t k = 0; k < statements_.size(); ++k) {
      if (!is_gathered_[k]) kept.push_back(std::move(statements_[k]));
    }
    return kept;
  }

 private:
  /// "(y0, y2) = (6, -36)" gives two entries.
  void add_entries_of_tuple(std::size_t index) {
    const Statement tuple = statements_[index];
    if (!tuple.is_readable() || tuple.labels.empty() || !contains(tuple.labels.back(), ",")) return;
    std::string_view list = tuple.labels.back();
    if (list.ends_with(')') && list.starts_with('(')) list = list.substr(1, list.size() - 2);
    const std::vector<std::string_view> labels = cut_outside_brackets(list, ",");
    const Operand& value = tuple.value();
    if (labels.size() != value.slack.size() || tuple.labels.size() > 1 ||
        statements_.size() > 2 * limits::worksheet_values ||
        !all_of(labels, [](std::string_view label) { return entry_label(label).has_value(); }))
      return;
    for (std::size_t k = 0; k < labels.size(); ++k) {
      Operand entry = value;
      entry.values = value.values.slice(k, 1);
      entry.slack = {value.slack[k]};
      statements_.push_back({{std::string(labels[k])},
                             tuple.heading,
                             std::string(labels[k]),
                             tuple.line,
                             {{{entry}}, {}}});
      statements_.back().link = Statement::Link::argument;
    }
  }

  /// "k = 0: A = 6, B = 6" and a line like it for each k: a label that comes n times is a vector's.
  void gather_by_repeated_label() {
    std::map<std::string, std::vector<std::size_t>> by_label;
    for (std::size_t k = 0; k < statements_.size(); ++k) {
      if (!is_gathered_[k] && statements_[k].is_one_number() && !statements_[k].labels.empty())
        by_label[statements_[k].labels[0]].push_back(k);
    }
    for (const auto& [label, members] : by_label) {
      if (members.size() == assignment_.trace.task.size && members.size() > 2)
        join(members, members[0]);
    }
  }

  /// Makes one vector of these statements, in the place of the one at `first`.
  void join(const std::vector<std::size_t>& members, std::size_t first) {
    Operand vector;
    std::vector<std::string> texts;
    Operand polar;
    std::vector<UnreadSpan> unread;
    bool is_lenient = false;
    for (const std::size_t member : members) {
      const Statement& statement = statements_[member];
      vector.append(statement.value());
      polar.append(statement.in_polar_form.value_or(statement.value()));
      unread.insert(unread.end(), statement.readings.unread.begin(),
                    statement.readings.unread.end());
      if (statement.text == "?") vector.gaps.push_back(texts.size());
      texts.push_back(statement.text);
      is_lenient = is_lenient || statement.readings.all[0].is_lenient || statement.is_cut_short;
      is_gathered_[member] = member != first;
    }
    statements_[first].text = joined(texts, ", ");
    statements_[first].readings = {{{std::move(vector), is_lenient}}, {}, std::move(unread)};
    statements_[first].in_polar_form = std::move(polar);
    statements_[first].earlier_sides.clear();
    statements_[first].link = Statement::Link::none;
  }

  /// MATLAB prints "s1 =" and then one entry to a line.
  [[nodiscard]] bool heads_a_column(std::size_t index) const {
    const auto is_bare = [&](std::size_t k) {
      return k < statements_.size() && statements_[k].is_one_number() &&
             statements_[k].labels.empty() && statements_[k].line > statements_[k - 1].line;
    };
    return is_bare(index + 1) && is_bare(index + 2);
  }

  /// Several for "X[2] = X[6] = 4".
  [[nodiscard]] EntryGroup entries_at(std::size_t index) const {
    const Statement& statement = statements_[index];
    EntryGroup entries;
    if (!statement.is_one_number() || statement.link == Statement::Link::aside ||
        heads_a_column(index))
      return entries;
    for (const std::string& written : statement.labels) {
      const std::optional<EntryLabel> label = entry_label(written);
      if (!label || (!entries.empty() && label->symbol != entries[0].label.symbol)) continue;
      // "part2" is no entry of "part" where it is a field with one entry.
      const Field* field = find_field(assignment_.fields, written);
      if (field != nullptr && field->expected.size() == 1) break;
      const std::optional<std::size_t> k = whole_number(label->argument);
      if (context_.has_waves && k && is_one_of(label->symbol, {"a", "b"}))
        return {{index,
                 {"a", "a", label->argument},
                 whole(place_of_wave(*k, label->symbol == "b")),
                 false}};
      const Readings argument = read_answer(label->argument, context_);
      if (argument.all.empty() || argument.all[0].operand.values.size() != 1 ||
          (!entries.empty() && (!k || entries[0].is_no_index)))
        continue;
      entries.push_back({index, *label, argument.all[0].operand.values[0], !k});
    }
    return entries;
  }

  /// An index that comes again begins another vector, unless it only repeats the same value.
  void add(const LabelledEntry& entry, EntryGroup& group) {
    const auto twin = std::find_if(group.begin(), group.end(), [&](const LabelledEntry& other) {
      return is_same_number(other.argument, entry.argument);
    });
    if (twin != group.end()) {
      const bool repeats = statements_[twin->statement].value().values ==
                           statements_[entry.statement].value().values;
      if (repeats && !ordered(group)) {
        is_gathered_[entry.statement] = group.back().statement != entry.statement;
        return;
      }
      close(group);
    }
    if (group.size() < limits::exercise_size) group.push_back(entry);
  }

  [[nodiscard]] Values roots(std::size_t count) const {
    const Task& task = assignment_.trace.task;
    Values powers;
    for (std::size_t k = 0; k < count && task.size % count == 0; ++k)
      powers.push_back(task.root_power(static_cast<std::int64_t>(k * task.size / count)));
    return powers;
  }

  /// A point comes before an index, except in X(1), X(2) and the like, which are never points.
  [[nodiscard]] std::optional<EntryGroup> ordered(const EntryGroup& group) const {
    if (group.size() < 2) return std::nullopt;
    const EntryLabel& label = group[0].label;
    const bool has_odd_argument = any_of(group, std::mem_fn(&LabelledEntry::is_no_index));
    const bool is_sequence =
        label.symbol.find_first_of("XYxy") == 0 && assignment_.marking.points.empty();
    if (label.may_be_point && (has_odd_argument || !is_sequence)) {
      const Values& points = assignment_.marking.points;
      if (auto by_point = in_order_of(group, points.empty() ? roots(group.size()) : points))
        return by_point;
      if (!points.empty() && label.symbol.find_first_of("XYy") != 0) return std::nullopt;
    }
    for (const std::size_t first : {0U, 1U}) {
      Values indices;
      for (std::size_t k = 0; k < group.size(); ++k) indices.push_back(whole(first + k));
      if (auto by_index = in_order_of(group, indices)) return by_index;
    }
    return std::nullopt;
  }

  /// Zeros, after "X[0] = 8, X[2] = 4, and the rest are 0". Otherwise gaps, where half or more of
  /// the result is given, unless other fields ask for single entries or a formula's spectrum may be
  /// sparse.
  void add_missing_entries(EntryGroup& group) {
    if (group.empty() || any_of(group, std::mem_fn(&LabelledEntry::is_no_index))) return;
    const Task& task = assignment_.trace.task;
    const std::size_t last = statements_[group.back().statement].line;
    const bool are_zero = any_of(rest_is_zero_, [&](std::size_t line) {
      return line + 1 >= statements_[group[0].statement].line && line <= last + 2;
    });
    const Field* result = find_field(assignment_.fields, "result");
    const auto is_one_entry = [](const Field& field) { return field.places_in_result.size() == 1; };
    const bool are_gaps = result != nullptr && holds(result->symbols, group[0].label.symbol) &&
                          result->expected.size() == task.size && group.size() > 2 &&
                          2 * group.size() >= task.size && !ordered(group) &&
                          task.sequences.empty() && assignment_.marking.points.empty() &&
                          !any_of(assignment_.fields, is_one_entry);
    if (!are_zero && !are_gaps) return;
    statements_[group.back().statement].is_cut_short = false;
    for (std::size_t k = 0; k < task.size; ++k) {
      if (any_of(group, [&](const LabelledEntry& entry) {
            return is_same_number(entry.argument, whole(k));
          }))
        continue;
      group.push_back({statements_.size(), group[0].label, whole(k), false});
      statements_.push_back({{}, "", are_zero ? "0" : "?", last, read_answer("0", context_)});
      is_gathered_.push_back(true);
    }
  }

  void close(EntryGroup& group) {
    add_missing_entries(group);
    if (const std::optional<EntryGroup> entries = ordered(group)) {
      std::vector<std::size_t> members;
      for (const LabelledEntry& entry : *entries) members.push_back(entry.statement);
      Operand as_listed;
      for (const LabelledEntry& entry : group)
        as_listed.append(statements_[entry.statement].value());
      Statement& first = statements_[group[0].statement];
      first.labels = labels_of_vector(group[0]);
      join(members, group[0].statement);
      if (as_listed.values != first.value().values) first.as_listed = std::move(as_listed);
    }
    group.clear();
  }

  /// "result" and "A" for "result = A(2) = 53".
  [[nodiscard]] std::vector<std::string> labels_of_vector(const LabelledEntry& first) const {
    const Statement& statement = statements_[first.statement];
    std::vector<std::string> labels;
    for (const std::string& label : statement.labels) {
      if (entry_label(label) && find_field(assignment_.fields, label) == nullptr) break;
      labels.push_back(label);
    }
    labels.push_back(first.label.vector.empty() ? statement.heading : first.label.vector);
    return labels;
  }

  const Assignment& assignment_;
  const Context& context_;
  const std::vector<std::size_t>& rest_is_zero_;
  std::vector<Statement> statements_;
  std::vector<bool> is_gathered_;
};

}  // namespace

std::vector<Statement> with_entries_gathered(Sheet& sheet, const Assignment& assignment,
                                             const Context& context) {
  return EntryGatherer(sheet, assignment, context).gather();
}

}  // namespace fftrace
