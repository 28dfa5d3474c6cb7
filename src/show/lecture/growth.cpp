#include <cmath>

#include "show/figure/figures.hpp"
#include "show/lecture/diagrams.hpp"

namespace fftrace {

Scene draw_growth(const Phrase& n) {
  constexpr int last = 32;
  const auto point = [](double size, double work) {
    return Point{size * 270 / last, -work * 250 / (last * last)};
  };
  Scene scene;
  scene.add(Stroke{{point(0, last * last), {}, point(last + 1, 0)}}, Ink::wire);
  for (int size = 8; size <= last; size += 8) {
    scene.add(Stroke{{point(size, 0), point(size, 0) + Point{0, 5}}}, Ink::wire);
    scene.add(Label{size, point(size, 0) + Point{0, 18}, Anchor::middle, small_text}, Ink::quiet);
  }
  for (int work = 0; work <= last * last; work += 500) {
    scene.add(Stroke{{point(0, work), point(0, work) + Point{-5, 0}}}, Ink::wire);
    scene.add(Label{work, point(0, work) + Point{-9, 0}, Anchor::right, small_text}, Ink::quiet);
  }
  scene.add(Label{n, point(last + 1, 0) + Point{10, 0}, Anchor::left}, Ink::quiet);

  Stroke square{{}, 3};
  Stroke fast{{}, 3};
  for (int size = 1; size <= last; ++size) {
    square.points.push_back(point(size, size * size));
    fast.points.push_back(point(size, size * std::log2(size)));
  }
  scene.add(Label{math("#^2", n), square.points.back() + Point{10, 0}, Anchor::left}, Ink::lit);
  scene.add(Label{say("# $log_2$ #", n, n), fast.points.back() + Point{-50, -22}, Anchor::left},
            Ink::accent);
  scene.add(square, Ink::lit);
  scene.add(fast, Ink::accent);
  scene.crop();
  return scene;
}

}  // namespace fftrace
