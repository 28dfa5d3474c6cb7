#include "show/figure/figures.hpp"
#include "show/lecture/diagrams.hpp"

namespace fftrace {

Scene draw_growth(const Growth& slow, const Growth& fast, int last, const Phrase& size_name) {
  const double most = slow.work(last);
  const auto point = [&](double size, double work) {
    return Point{size * 250 / last, -work * 250 / most};
  };
  Scene scene;
  const Point axis_end = point(last, 0) + Point{8, 0};
  scene.add(Stroke{{point(0, most), {}, axis_end}}, Ink::wire);
  scene.add(Label{size_name, axis_end + Point{8, 0}, Anchor::left}, Ink::quiet);
  for (int size = last / 4; size <= last; size += last / 4) {
    scene.add(Stroke{{point(size, 0), point(size, 0) + Point{0, 5}}}, Ink::wire);
    scene.add(Label{size, point(size, 0) + Point{0, 18}, Anchor::middle, small_text}, Ink::quiet);
  }
  for (int work = 0; work <= most; work += most > 2000 ? 1000 : 500) {
    scene.add(Stroke{{point(0, work), point(0, work) + Point{-5, 0}}}, Ink::wire);
    scene.add(Label{work, point(0, work) + Point{-9, 0}, Anchor::right, small_text}, Ink::quiet);
  }
  for (const auto& [growth, ink] : {std::pair{&slow, Ink::lit}, {&fast, Ink::accent}}) {
    Stroke curve{{}, 3};
    for (int size = 2; size <= last; size += 2)
      curve.points.push_back(point(size, growth->work(size)));
    scene.add(Label{growth->name, curve.points.back() + Point{10, 0}, Anchor::left}, ink);
    scene.add(curve, ink);
  }
  scene.crop();
  return scene;
}

}  // namespace fftrace
