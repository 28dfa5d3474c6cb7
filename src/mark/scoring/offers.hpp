#pragma once

#include "mark/scoring/scheme.hpp"

namespace fftrace {

/// One or more statements that follow each other, read as an answer to one field.
struct Offer {
  std::vector<std::size_t> statements;
  Reading reading;
  bool is_right = false;
  bool is_also_result = false;  ///< In the order of its indices, which is not the one offered.
};

/// A sheet's statements, with what their labels say and whether each is still to be placed.
class Offers {
 public:
  struct Entry {
    Statement statement;
    std::vector<std::string> own;         ///< The fields whose own labels it has.
    std::vector<std::string> named;       ///< Those that its labels may mean.
    std::vector<std::string> by_heading;  ///< Those that its heading may mean.
    bool is_literal = false;
    bool is_free = true;
    /// Its label is a symbol, a formula or a few words, which name a value and do not just speak of
    /// it.
    bool is_plain = false;
  };

  /// The scheme must outlive this.
  Offers(const Scheme& scheme, const Sheet& sheet);

  [[nodiscard]] std::size_t size() const { return entries_.size(); }
  [[nodiscard]] const Entry& operator[](std::size_t index) const { return entries_[index]; }
  void use(std::size_t index) { entries_[index].is_free = false; }

  /// The free statement at `index` as an answer of the right length; by itself, or with those
  /// after it, as when a stage is written in groups.
  [[nodiscard]] std::optional<Offer> at(std::size_t index, const Field& field) const;
  /// The same statement whatever its length, if it can be read.
  [[nodiscard]] std::optional<Offer> as_it_is(std::size_t index, const Field& field) const;

 private:
  void pass_over_input(std::size_t index);
  void withdraw_corrected();
  [[nodiscard]] Offer offer(std::vector<std::size_t> statements, Reading reading,
                            const Field& field) const;
  [[nodiscard]] std::optional<Offer> alone(std::size_t index, const Field& field) const;
  [[nodiscard]] std::optional<Offer> with_next(std::size_t index, const Field& field,
                                               bool only_conclusions) const;

  [[nodiscard]] std::optional<Offer> as_pairs(std::size_t index, const Field& field) const;

  const Scheme& scheme_;
  std::vector<Entry> entries_;
};

}  // namespace fftrace
