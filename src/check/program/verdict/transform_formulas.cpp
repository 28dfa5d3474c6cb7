#include "check/program/verdict/views.hpp"

namespace fftrace::program {
namespace {

bool is_same_matrix(const Matrix& a, const Matrix& b, double tolerance) {
  return std::equal(
      a.begin(), a.end(), b.begin(), b.end(),
      [&](const Vector& one, const Vector& other) { return is_near(one, other, tolerance); });
}

/// For each row, the one input that it is; nothing unless every row is one, or is 0.
std::optional<std::vector<std::optional<std::size_t>>> picks_in(const Formulas& formulas) {
  std::vector<std::optional<std::size_t>> picks;
  for (const Formulas::Row& row : formulas.rows()) {
    const auto one = std::find_if(row.begin(), row.end(),
                                  [](const Numeral& term) { return term.value.is_one(); });
    if (terms_in(row) != (one != row.end() ? 1 : 0)) return std::nullopt;
    picks.push_back(one != row.end() ? std::optional(static_cast<std::size_t>(one - row.begin()))
                                     : std::nullopt);
  }
  return picks;
}

class Recoverer {
 public:
  Recoverer(const Brief& brief, Trials trials)
      : brief_(brief),
        n_(trials.at(0).call.size),
        numerals_(brief, n_),
        trials_(std::move(trials)),
        length_(trials_[0].given().size()) {}

  Description recover() {
    const auto is_usable = [&](const Trial& trial) {
      return trial.gave_numbers() && trial.given().size() == length_;
    };
    const bool is_whole = of_kind(trials_, Call::Kind::unit).size() == n_ &&
                          !of_kind(trials_, Call::Kind::again).empty();
    if (!is_whole || !all_of(trials_, is_usable) || length_ == 0 || length_ > 4 * n_) return {};
    take_out_constant();
    fresh_ = of_kind(trials_, Call::Kind::seeded);
    for (const bool is_in_parts : {false, true}) {
      if (is_in_parts && of_kind(trials_, Call::Kind::imaginary_unit).empty()) break;
      const Views views(brief_, numerals_, measured(is_in_parts), is_in_parts);
      const Formulas direct(views.direct(), numerals_);
      if (!direct.foretell(fresh_)) continue;
      if (length_ != n_) describe_length(direct);
      if (direct.wrong_rows().empty()) return description_;
      if (direct.terms() == 0 && direct.wrong_rows().size() == direct.rows().size() &&
          description_.empty())
        tell("It gives zeros, whatever the input.");
      const bool has_headline = !is_in_parts && length_ == n_ && describe_whole(views, direct);
      add_formulas(views, direct, is_in_parts, has_headline);
      return description_;
    }
    return {};
  }

 private:
  void tell(Phrase sentence) { description_.sentences.push_back(std::move(sentence)); }
  void blame(MistakeId id, Phrase advice) {
    description_.causes.push_back({id, std::move(advice)});
  }

  /// What it gives for zeros is taken off every result, which leaves the linear part.
  void take_out_constant() {
    const Trial zero = of_kind(trials_, Call::Kind::zero).at(0);
    if (is_near(zero.given(), Vector(length_, brief_.number(0)), zero.tolerance)) return;
    tell(say("It adds # to its result, whatever the input. What follows leaves that out.",
             numerals_.vector(zero.given())));
    for (Trial& trial : trials_) {
      for (std::size_t k = 0; k < length_; ++k)
        trial.record.values[k] = trial.given()[k] - zero.given()[k];
    }
  }

  /// Column j is the result for the unit vector j.
  [[nodiscard]] Matrix measured(bool is_in_parts) const {
    const Trials real = of_kind(trials_, Call::Kind::unit);
    if (!is_in_parts)
      return matrix_of(length_, n_,
                       [&](std::size_t k, std::size_t j) { return real[j].given()[k]; });
    const Trials imaginary = of_kind(trials_, Call::Kind::imaginary_unit);
    return matrix_of(2 * length_, 2 * n_, [&](std::size_t k, std::size_t j) {
      const Complex z = (j % 2 == 0 ? real : imaginary).at(j / 2).given()[k / 2].to_complex();
      return Complex(k % 2 == 0 ? z.real() : z.imag());
    });
  }

  void describe_length(const Formulas& direct) {
    tell(say(
        "It gives # where there should be ##.", counted(length_, "value"), n_,
        direct.wrong_rows().empty() ? ", and what it gives is the start of the right result" : ""));
  }

  [[nodiscard]] static Phrase list_of_rows(const Formulas& formulas) {
    std::vector<Phrase> entries;
    while (entries.size() < formulas.rows().size())
      entries.push_back(formulas.row_text(entries.size()));
    return tuple_of(entries);
  }

  bool describe_factor(const Formulas& of_result) {
    const std::vector<Formulas::Row>& rows = of_result.rows();
    const Numeral& factor = rows[0][0];
    for (std::size_t k = 0; k < n_; ++k) {
      if (factor.text.empty() || terms_in(rows[k]) != 1 ||
          !is_near(rows[k][k].value, factor.value, allowed_error * size_of(factor.value)))
        return false;
    }
    tell(say("It gives the right result multiplied by #.", factor.text));
    blame(MistakeId::scale,
          "Every value is out by one factor. See where you divide, and how often that line runs.");
    return true;
  }

  bool describe_order(const Formulas& of_result) {
    const auto picks = picks_in(of_result);
    for (std::size_t k = 0; k < n_; ++k) {
      if (!picks || !holds(*picks, k)) return false;
    }
    tell(say("With $Y$ the right result, it gives #: the right values in another order.",
             list_of_rows(of_result)));
    blame(MistakeId::reordered,
          "The values are right and their places are not. See where each is stored.");
    return true;
  }

  bool describe_input(const Formulas& of_input) {
    const auto picks = picks_in(of_input);
    if (!picks || !of_input.foretell(fresh_)) return false;
    std::vector<Phrase> ignored;
    for (std::size_t j = 0; j < n_; ++j) {
      if (!holds(*picks, j)) ignored.push_back(numerals_.indexed("x", j));
    }
    if (ignored.size() == n_) return false;
    tell(say("With $x$ the input, it gives the right transform of #.", list_of_rows(of_input)));
    if (ignored.empty()) {
      blame(MistakeId::reordered,
            "It is as if the inputs were taken in another order. See how they are split, and how "
            "their indices are reversed.");
      return true;
    }
    if (ignored.size() > 3) ignored = {ignored[0], ignored[1], math("…"), ignored.back()};
    blame(MistakeId::loop_bound,
          say("It ignores #. See the bounds and the indices of each loop that reads the input.",
              joined(ignored, math(","))));
    return true;
  }

  /// Says it in one sentence, if one will do.
  bool describe_whole(const Views& views, const Formulas& direct) {
    const Formulas of_result(views.of_result(), numerals_);
    const bool is_of_result = of_result.foretell(fresh_);
    if (is_of_result && describe_factor(of_result)) return true;
    if (n_ <= 2) return false;  // any wrong sign there would pass for a change of order
    if (is_of_result && describe_order(of_result)) return true;
    if (describe_input(Formulas(views.of_input(), numerals_))) return true;
    if (is_same_matrix(measured(false), views.without_recursion(), trials_[1].tolerance)) {
      tell("It combines the even and the odd entries themselves, and not their transforms.");
      direct.add_to(description_);
      return true;
    }
    return false;
  }

  /// If the twiddles are the powers of one number, says which power of the right root that is.
  void name_root(const Vector& twiddles) {
    if (n_ < 4 || 2 * n_ > brief_.largest) return;
    const Value half_root = brief_.own_root(2 * n_);
    const Phrase root = numerals_.root_letter();
    for (std::size_t halves = 0; halves < 2 * n_; ++halves) {
      Vector powers;
      while (powers.size() < twiddles.size())
        powers.push_back(half_root.power(halves * powers.size()));
      if (!is_near(twiddles, powers, 1e-3)) continue;
      const auto signed_halves =
          static_cast<std::int64_t>(halves) - static_cast<std::int64_t>(halves > n_ ? 2 * n_ : 0);
      const std::string exponent =
          halves % 2 == 0 ? std::to_string(signed_halves / 2) : fmt::format("{}/2", signed_halves);
      return tell(say("Your # is #, where # is the right root for $n = #$.", root,
                      halves == 0 ? Phrase(1) : math("#^#", root, replaced(exponent, "-", "−")),
                      root, n_));
    }
  }

  void blame_combine(const Formulas& combine) {
    const auto is_unwritten = [&](std::size_t row) { return terms_in(combine.rows()[row]) == 0; };
    const auto twiddle_in = [&](std::size_t row) {
      return combine.rows()[row][n_ / 2 + row % (n_ / 2)].value;
    };
    const auto is_wired_rightly = [&](std::size_t row) {
      const Formulas::Row& terms = combine.rows()[row];
      return terms_in(terms) == (twiddle_in(row).is_zero() ? 1 : 2) &&
             is_near(terms[row % (n_ / 2)].value, brief_.scale(n_), 1e-3) &&
             is_near(twiddle_in(row), -twiddle_in((row + n_ / 2) % n_), 1e-3);
    };
    const std::vector<std::size_t>& wrong = combine.wrong_rows();
    if (all_of(wrong, is_unwritten) && description_.causes.empty()) {
      blame(MistakeId::loop_bound,
            "The wrong entries are 0, as if they were never written. See the bounds of the loop "
            "that writes them.");
      return;
    }
    if (!all_of(wrong, is_wired_rightly)) return;
    description_.causes.clear();  // wrong twiddles may pass for a change of order
    Vector twiddles;
    while (twiddles.size() < n_ / 2)
      twiddles.push_back(twiddle_in(twiddles.size()) / brief_.scale(n_));
    name_root(twiddles);
    const Value twiddle = twiddle_in(wrong[0]) / brief_.scale(n_);
    if (const Modular* residue = twiddle.modular();
        residue != nullptr && residue->order() == residue->modulus - 1) {
      return blame(MistakeId::twiddle, say("# is a generator $g$, and no root of order #. A call "
                                           "of size $n$ needs $g^{(p-1)/n}$.",
                                           residue->residue, n_));
    }
    blame(MistakeId::twiddle,
          "Each butterfly is wired rightly, but the odd half is multiplied by the wrong number. "
          "See how the root and its powers are worked out.");
  }

  /// The combine step if that is short; or else the shortest of the other views.
  void add_formulas(const Views& views, const Formulas& direct, bool is_in_parts,
                    bool has_headline) {
    if (!description_.formulas.empty()) return;
    const std::size_t short_sum = is_in_parts ? 3 : 2;
    if (is_in_parts) {
      tell(
          "It is not linear over the complex numbers: it treats real and imaginary parts "
          "unequally.");
      blame(MistakeId::complex_parts,
            "A real or an imaginary part is dropped, overwritten or given the wrong sign. See each "
            "complex product and sum, and the types that hold them.");
    }
    std::vector<Formulas> candidates;
    if (n_ > 1) {
      const Formulas& combine = candidates.emplace_back(views.combine(), numerals_);
      if (combine.terms() <= short_sum && combine.foretell(fresh_)) {
        if (!is_in_parts && length_ == n_) blame_combine(combine);
        return combine.add_to(description_);
      }
      if (has_headline) return;
      candidates.emplace_back(views.of_result(), numerals_);
    }
    if (n_ > 2 && length_ == n_) {
      candidates.emplace_back(views.of_halves(), numerals_);
      candidates.emplace_back(views.first_stage(), numerals_);
      candidates.emplace_back(views.of_input(), numerals_);
    }
    const Formulas* shortest = &direct;
    for (const Formulas& view : candidates) {
      if (view.terms() < shortest->terms() && view.foretell(fresh_)) shortest = &view;
    }
    constexpr std::size_t longest_sum = 8;
    if (shortest->terms() <= longest_sum) return shortest->add_to(description_);
    direct.add_coefficients_to(description_);
  }

  const Brief& brief_;
  std::size_t n_;
  Numerals numerals_;
  Trials trials_;
  std::size_t length_;
  Trials fresh_;  // those that no formula is made from
  Description description_;
};

}  // namespace

Description recover_transform(const Brief& brief, const Trials& trials) {
  return Recoverer(brief, trials).recover();
}

}  // namespace fftrace::program
