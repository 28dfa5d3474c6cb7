#pragma once

#include "mark/by_hand/usual_mistakes.hpp"
#include "mark/scoring/marker.hpp"

namespace fftrace {

/// Where a sheet on paper parts from what the work before it leads to.
struct Difference {
  enum class Kind { value, wrong, blank };

  /// A field, "result"; one of its entries, "result[2]"; or an output of a step, "box 7.0".
  std::string place;
  Kind kind = Kind::value;
  std::string text = {};  ///< What the student wrote there.
};

struct Differences {
  std::vector<std::string> mistakes;  ///< The names of usual ones.
  std::vector<Difference> places;

  [[nodiscard]] bool empty() const { return mistakes.empty() && places.empty(); }
};

/// The sheet of a student who differs just so, and works soundly on from there.
class EnteredSheet {
 public:
  struct Entry {
    enum class State { right, carried, written, wrong, blank };

    std::string place;
    State state = State::right;
    Phrase shown = {};
    Phrase in_decimals = {};  ///< Only if it has surds.
    std::string typed = {};
  };

  struct Row {
    std::string label;
    std::vector<Entry> entries;
    bool is_one_number = false;
  };

  /// Refuses a difference that it cannot place or read. The marker must outlive it.
  EnteredSheet(const Marker& marker, const Differences& differences);

  /// The assignment as it was worked, which has the student's size or root if they chose another.
  [[nodiscard]] const Assignment& path() const;
  /// In the order of the worksheet.
  [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
  /// What stands at a cell of the network. Its place is empty unless a field shows it.
  [[nodiscard]] Entry entry_at(Cell cell) const;
  /// The usual mistakes that would show on this sheet.
  [[nodiscard]] std::vector<const UsualMistake*> telling_mistakes() const;

  /// As the student would have typed it.
  [[nodiscard]] Answers answers() const;
  /// Those of that typed sheet.
  [[nodiscard]] Marks marks() const;

 private:
  void choose_path();
  void place(const Difference& difference);
  void place_in_field(const Field& field, const Difference& difference);
  [[nodiscard]] Row row_of(const Field& field, const Values& values) const;
  [[nodiscard]] Entry entry_for(const Value& value, const Value& right) const;
  void carry_on(const std::vector<const UsualMistake*>& mistakes);

  struct Placed {
    Difference difference;
    std::optional<Value> value = {};
  };

  const Marker& marker_;
  std::unique_ptr<Scheme> own_path_;
  std::map<std::string, std::map<std::size_t, Placed>> placed_;  // by label and entry
  std::map<std::string, std::size_t> lengths_;  // of the fields that were given whole
  Overrides overrides_;
  std::vector<Value> cells_;
  Cells origins_;
  std::vector<Row> rows_;
};

constexpr auto names_of(EnteredSheet::Entry::State /*tag*/) {
  using enum EnteredSheet::Entry::State;
  return std::to_array<Named<EnteredSheet::Entry::State>>({{right, "right"},
                                                           {carried, "carried"},
                                                           {written, "written"},
                                                           {wrong, "wrong"},
                                                           {blank, "blank"}});
}

}  // namespace fftrace
