#pragma once

#include "mark/scoring/offers.hpp"
#include "mark/scoring/placing.hpp"

namespace fftrace {

/// The placing of one sheet as it goes on: which fields are vacant, and what is on offer for them.
class Board {
 public:
  /// The scheme must outlive the board.
  Board(const Scheme& scheme, const Sheet& sheet) : scheme_(scheme), offers_(scheme, sheet) {}

  [[nodiscard]] const Scheme& scheme() const { return scheme_; }
  [[nodiscard]] const Offers& offers() const { return offers_; }
  [[nodiscard]] const std::map<std::string, std::size_t>& first_statements() const {
    return firsts_;
  }

  [[nodiscard]] bool is_vacant(const Field& field) const { return !firsts_.contains(field.label); }
  [[nodiscard]] std::size_t vacancies() const { return scheme_.asked().size() - firsts_.size(); }
  /// Null unless the field has an answer that can be read.
  [[nodiscard]] const Operand* value_of(const Field& field) const;

  [[nodiscard]] bool is_named_for(std::size_t index, const Field& field) const;
  /// Whether its label says that it is another field of the same kind, as O does for E's values.
  [[nodiscard]] bool names_another(std::size_t index, const Field& field) const;
  /// Whether it stands under the very label of a vacant field, and has the length for it.
  [[nodiscard]] bool is_spoken_for(std::size_t index) const;
  /// Whether it is the sheet's last word on another vacant field, by a plain name that `field` has
  /// not.
  [[nodiscard]] bool is_meant_for_another(std::size_t index, const Field& field) const;
  /// What a statement offers to a field whose own label it does not have.
  [[nodiscard]] std::optional<Offer> open_offer(std::size_t index, const Field& field) const;

  /// The last stage in time is the result, so whoever has done the stages need write it only once.
  [[nodiscard]] bool is_last_stage(const Field& field) const;
  [[nodiscard]] bool follows_a_vacancy(const Field& field) const;

  void take(const Field& field, const Offer& offer, Answer::Basis basis);
  void take_unreadable(const Field& field, std::size_t index);
  /// Gives `field` the answer that `source` has.
  void repeat(const Field& field, const Field& source);
  void use(std::size_t index) { offers_.use(index); }

  Placement& placement() { return placement_; }

 private:
  const Scheme& scheme_;
  Offers offers_;
  Placement placement_;
  std::map<std::string, std::size_t> firsts_;  // by label, each answer's first statement
};

}  // namespace fftrace
