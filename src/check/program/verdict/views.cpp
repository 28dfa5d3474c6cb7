#include "check/program/verdict/views.hpp"

namespace fftrace::program {
namespace {

std::vector<Phrase> names_of_parts(const std::vector<Phrase>& names) {
  std::vector<Phrase> parts;
  for (const Phrase& name : names) {
    parts.push_back(math("Re(#)", name));
    parts.push_back(math("Im(#)", name));
  }
  return parts;
}

}  // namespace

Views::Views(const Brief& brief, const Numerals& numerals, Matrix measured, bool is_in_parts)
    : brief_(brief),
      numerals_(numerals),
      measured_(std::move(measured)),
      is_in_parts_(is_in_parts),
      n_(measured_.at(0).size() / (is_in_parts ? 2 : 1)),
      right_(fourier_matrix(brief.own_root(n_), n_, brief.scale(n_))) {}

Views::Basis Views::plain(std::string_view letter) const {
  return {numerals_.all_indexed(letter, n_), identity_matrix(brief_, n_),
          identity_matrix(brief_, n_)};
}

/// To the unscaled transforms of the even entries, and then of the odd ones.
Views::Basis Views::halves(std::string_view even, std::string_view odd) const {
  const std::size_t half = n_ / 2;
  const Value root = brief_.own_root(half);
  const Matrix to = fourier_matrix(root, half, brief_.number(1));
  const Matrix back = fourier_matrix(root.inverse(), half,
                                     brief_.number(static_cast<std::int64_t>(half)).inverse());
  Basis basis{numerals_.all_indexed(even, half),
              matrix_of(n_, n_,
                        [&](std::size_t k, std::size_t j) {
                          return k / half == j % 2 ? to[k % half][j / 2] : brief_.number(0);
                        }),
              matrix_of(n_, n_, [&](std::size_t j, std::size_t k) {
                return k / half == j % 2 ? back[j / 2][k % half] : brief_.number(0);
              })};
  for (Phrase& name : numerals_.all_indexed(odd, half)) basis.names.push_back(std::move(name));
  return basis;
}

Views::Basis Views::transformed(std::string_view letter) const {
  const Value factor = (brief_.scale(n_) * brief_.number(static_cast<std::int64_t>(n_))).inverse();
  return {numerals_.all_indexed(letter, n_), right_,
          fourier_matrix(brief_.own_root(n_).inverse(), n_, factor)};
}

LinearView Views::seen(const std::optional<Basis>& outputs, const Basis& inputs,
                       Phrase legend) const {
  const bool is_split = is_in_parts_;
  const auto as_used = [=](const auto& numbers) { return is_split ? in_parts(numbers) : numbers; };
  const auto as_named = [=](const std::vector<Phrase>& names) {
    return is_split ? names_of_parts(names) : names;
  };
  LinearView view{
      std::move(legend),
      as_named(outputs ? outputs->names
                       : numerals_.all_indexed("y", measured_.size() / (is_split ? 2 : 1))),
      as_named(inputs.names),
      times(measured_, as_used(inputs.back)),
      as_used(times(right_, inputs.back)),
      [=](const Trial& trial) {
        return as_used(outputs ? times(outputs->to, trial.given()) : trial.given());
      },
      [=](const Trial& trial) { return as_used(times(inputs.to, trial.call.a)); }};
  if (outputs) {
    view.yours = times(as_used(outputs->to), view.yours);
    view.right = times(as_used(outputs->to), view.right);
  }
  return view;
}

LinearView Views::divided(LinearView view) const {
  if (brief_.scale(n_).is_one()) return view;
  const Phrase text =
      brief_.norm == Norm::ortho ? Symbol{Symbol::Kind::radical, std::to_string(n_)} : Phrase(n_);
  view.divisor = {brief_.scale(n_).inverse(), text};
  return view;
}

LinearView Views::direct() const { return divided(seen({}, plain("x"), say("$x$ is the input"))); }

LinearView Views::combine() const {
  const Phrase legend =
      n_ == 2
          ? say("# and # are the two inputs", numerals_.indexed("e", 0), numerals_.indexed("o", 0))
          : say("$e$ and $o$ are the right transforms of the even and the odd entries#",
                brief_.scale(n_).is_one() ? "" : ", before any scaling");
  return divided(seen({}, halves("e", "o"), legend));
}

LinearView Views::of_result() const {
  return seen({}, transformed("Y"), say("$Y$ is the right result"));
}

LinearView Views::of_input() const {
  Basis undone = transformed("u");
  std::swap(undone.to, undone.back);
  return seen(undone, plain("x"),
              say("$x$ is the input, and $u$ is what your result is the right transform of"));
}

LinearView Views::of_halves() const {
  Basis uncombined = halves("e", "o");
  uncombined.to = times(uncombined.to, transformed("y").back);
  return seen(uncombined, plain("x"),
              say("$x$ is the input, and $e$ and $o$ are the two halves that a right combine step "
                  "would need, to give your result"));
}

LinearView Views::first_stage() const {
  // The transform of each half of y is undone: rows and columns change places, and so do ω and ω⁻¹.
  const Basis split = halves("u", "v");
  const Value unscale = brief_.scale(n_).inverse();
  const Matrix undo =
      matrix_of(n_, n_, [&](std::size_t k, std::size_t j) { return split.back[j][k] * unscale; });
  return seen(Basis{split.names, undo, {}}, plain("x"),
              say("$x$ is the input, and $u$ and $v$ are what the even and the odd entries of your "
                  "result are the "
                  "right transforms of"));
}

Matrix Views::without_recursion() const {
  const Matrix split = matrix_of(n_, n_, [&](std::size_t k, std::size_t j) {
    return brief_.number(j == 2 * (k % (n_ / 2)) + k / (n_ / 2) ? 1 : 0);
  });
  return times(times(right_, halves("e", "o").back), split);
}

}  // namespace fftrace::program
