#pragma once

#include "core/trace/trace_json.hpp"
#include "show/figure/exhibit.hpp"

namespace fftrace {

/// All that showing a trace needs of the operation that made it.
class Presenter {
 public:
  virtual ~Presenter() = default;

  /// In an application the transforms are not the point: they are opened only on request, and an
  /// exercise may be set on data too long to work by hand.
  [[nodiscard]] virtual bool is_application() const { return false; }

  /// Its words. `write` knows how much of a long input a title may show.
  [[nodiscard]] virtual Story story(const Trace& trace, const Writer& write) const = 0;
  /// Its figures; {} gives a plot of the inputs and the result.
  [[nodiscard]] virtual Pictures pictures(const Trace& trace) const = 0;
  [[nodiscard]] virtual OwnJson own_json(const Trace& /*trace*/) const { return {}; }
};

inline Exhibit exhibit_of(const Presenter& presenter, const Trace& trace) {
  return {trace, presenter.story(trace, Writer(trace.task)), presenter.pictures(trace)};
}

}  // namespace fftrace
