#pragma once

#include "teach/lesson/course.hpp"
#include "teach/lesson/figures/plane.hpp"

namespace fftrace::lesson {

/// A real signal, with its transform.
class Wave {
 public:
  /// The course must outlive it.
  Wave(const Course& course, Values samples);
  /// The sum of a cosine for each frequency.
  static Wave of_tones(const Course& course, std::size_t size, const std::vector<int>& frequencies);

  [[nodiscard]] const Values& samples() const { return samples_; }
  /// How long bin k is.
  [[nodiscard]] double strength(std::size_t k) const;
  /// With this bin and its mirror image set to 0.
  [[nodiscard]] Wave without(std::size_t bin) const;

  /// The samples as dots, on the smooth wave through them. `reach` is the most that they may be.
  Plane add_samples(Drawing& drawing, double top, double height, double reach,
                    const Phrase& name) const;
  /// A bar for each bin, up to a length of `most`.
  Plane add_spectrum(Drawing& drawing, double top, double height, double most,
                     const Phrase& name = "spectrum, by bin") const;
  [[nodiscard]] Sound sound(std::string button, double reach) const;

 private:
  /// Also between the samples: the sum of the tones that the bins stand for.
  [[nodiscard]] double height_at(double time) const;
  [[nodiscard]] Plane strip(Drawing& drawing, double top, double height, double low, double high,
                            const Phrase& name) const;

  const Course* course_;
  Values samples_;
  Values bins_;
};

}  // namespace fftrace::lesson
