#pragma once

#include "check/answer/diagnosis.hpp"
#include "check/program/verdict/numerals.hpp"
#include "check/program/verdict/trials.hpp"

// What a program computes at one size, as formulas that have been tried on other inputs.
namespace fftrace::program {

struct Description {
  std::vector<Phrase> sentences = {};
  std::vector<Phrase> formulas = {};
  std::vector<Finding> causes = {};  ///< That its shape points to.

  [[nodiscard]] bool empty() const { return sentences.empty() && formulas.empty(); }
};

/// One way to see a linear program: some quantities as sums of others.
struct LinearView {
  Phrase legend;  ///< What the letters stand for.
  std::vector<Phrase> outputs;
  std::vector<Phrase> inputs;
  Matrix yours;
  Matrix right;
  /// The values of those quantities in a trial.
  std::function<Vector(const Trial&)> outputs_in;
  std::function<Vector(const Trial&)> inputs_in;
  /// That the right sums are divided by, and how that is written.
  std::optional<Numeral> divisor = {};
  double rounding = 0;  ///< How far the program's own rounding may move a result.
};

/// A view with exact coefficients.
class Formulas {
 public:
  using Row = std::vector<Numeral>;

  Formulas(LinearView view, const Numerals& numerals);

  /// Whether they give what the program did for each of these inputs.
  [[nodiscard]] bool foretell(const Trials& trials) const;

  [[nodiscard]] const std::vector<Row>& rows() const { return yours_; }
  [[nodiscard]] const std::vector<std::size_t>& wrong_rows() const { return wrong_; }
  /// The most in any wrong row.
  [[nodiscard]] std::size_t terms() const;
  [[nodiscard]] Phrase row_text(std::size_t row) const;

  /// Adds the legend, and the first wrong rows beside the right ones.
  void add_to(Description& description) const;
  /// For rows too long to print: the first few wrong coefficients.
  void add_coefficients_to(Description& description) const;

 private:
  [[nodiscard]] Phrase sum_of(const Row& row) const;
  void add_legend(Description& description) const;

  LinearView view_;
  const Numerals& numerals_;
  double noise_ = 0;
  std::vector<Row> yours_;
  std::vector<Row> right_;
  std::vector<std::size_t> wrong_;
};

std::size_t terms_in(const Formulas::Row& row);

// Each is given the trials of the smallest size that fails. It is empty if nothing was confirmed.
Description recover_transform(const Brief& brief, const Trials& trials);
Description recover_product(const Brief& brief, const Trials& trials,
                            const Trials& from_pairs_batch);

}  // namespace fftrace::program
