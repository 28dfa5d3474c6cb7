#include "teach/lesson/figures/boxes.hpp"

#include "show/figure/figures.hpp"
#include "show/figure/table_figure.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace::lesson {
namespace {

constexpr double half_box = 17;

/// The width of a box that any of them fits.
double width_for(const Course& course, const Values& values) {
  double width = 60;
  for (const Value& value : values) width = std::max(width, width_of(course.value(value)) + 18);
  return width;
}

double place(std::size_t index) { return static_cast<double>(index); }

}  // namespace

void add_box(Scene& scene, Point centre, double width, const Phrase& text, Ink ink) {
  const double reach = width / 2 - 2;
  scene.add(Panel{{centre.x - reach, centre.y - half_box, centre.x + reach, centre.y + half_box}},
            ink);
  if (!text.empty()) scene.add(Label{text, centre}, Ink::text);
}

Drawing draw_product_grid(const Course& course, const Values& a, const Values& b,
                          std::size_t lit_power) {
  const auto terms_of = [](const Values& factor) {
    std::vector<std::size_t> powers;
    for (std::size_t k = 0; k < factor.size(); ++k) {
      if (!factor[k].is_zero()) powers.push_back(k);
    }
    return powers;
  };
  const std::vector<std::size_t> across = terms_of(a);
  const std::vector<std::size_t> down = terms_of(b);
  const double width = across.size() > 4 ? 58 : 84;
  const auto centre = [&](std::size_t column, std::size_t row) {
    return Point{width * (place(column) + 0.5), 38 * (place(row) + 0.5)};
  };
  Drawing drawing{{width * place(across.size() + 1), 38 * place(down.size() + 1), {}}};
  drawing.scene.add(Label{math("×"), centre(0, 0)}, Ink::quiet);
  for (std::size_t column = 0; column < across.size(); ++column) {
    drawing.scene.add(Label{course.term(a[across[column]], across[column]), centre(column + 1, 0)},
                      Ink::accent);
  }
  for (std::size_t row = 0; row < down.size(); ++row) {
    drawing.scene.add(Label{course.term(b[down[row]], down[row]), centre(0, row + 1)}, Ink::accent);
    for (std::size_t column = 0; column < across.size(); ++column) {
      const std::size_t power = across[column] + down[row];
      add_box(drawing.scene, centre(column + 1, row + 1), width,
              course.term(a[across[column]] * b[down[row]], power),
              power == lit_power ? Ink::lit_panel : Ink::panel);
      drawing.spots.push_back({centre(column + 1, row + 1), {{0, static_cast<int>(power)}}});
    }
  }
  return drawing;
}

Phrase diagonal_sum(const Course& course, const Values& a, const Values& b, std::size_t power) {
  std::vector<Phrase> terms;
  Value sum;
  for (std::size_t row = 0; row <= power && row < b.size(); ++row) {
    if (power - row >= a.size()) continue;
    const Value product = a[power - row] * b[row];
    const Phrase term = course.term(product, power);
    if (!product.is_zero()) terms.push_back(terms.empty() ? term : as_term(term));
    sum = sum + product;
  }
  const Phrase plus = Symbol{Symbol::Kind::operation, "+"};
  return terms.size() == 1 ? terms[0] : math("# = #", joined(terms, plus), course.term(sum, power));
}

Scene draw_dealing(const Course& course, const Dealing& dealing, double progress) {
  const Values& list = dealing.list;
  const std::size_t half = list.size() / 2;
  double width = width_for(course, list);
  for (const NamedList& made : dealing.transforms)
    width = std::max(width, width_for(course, made.values));
  const double part_width = std::max(width * place(half) + 30, 200.0);
  Scene scene{2 * part_width, dealing.transforms.empty() ? 176.0 : 288.0, {}};
  const auto above = [&](std::size_t j) {
    return Point{part_width + width * (place(j) + 0.5 - place(half)), 44};
  };
  const auto middle_of = [&](std::size_t part) { return part_width * (place(part) + 0.5); };
  const auto below = [&](std::size_t part, std::size_t k, double y) {
    return Point{middle_of(part) + width * (place(k) + 0.5 - place(half) / 2), y};
  };

  for (std::size_t j = 0; j < list.size(); ++j) {
    const Point to = below(j % 2, j / 2, 130);
    scene.add(Label{course.math("a_#", j), {above(j).x, 12}, Anchor::middle, small_text},
              Ink::quiet);
    scene.add(Stroke{{above(j) + Point{0, half_box}, to + Point{0, -half_box}}}, Ink::wire);
    if (progress > 0) add_box(scene, above(j), width, course.value(list[j]), Ink::panel);
    add_box(scene, to, width, {}, Ink::panel);
  }
  // Drawn last, so that they pass over the others.
  const double share = std::min(progress, 1.0);
  for (std::size_t j = 0; j < list.size(); ++j) {
    add_box(scene, above(j) * (1 - share) + below(j % 2, j / 2, 130) * share, width,
            course.value(list[j]), ink_of_part(j % 2));
  }
  for (std::size_t part = 0; part < 2; ++part) {
    const double x = middle_of(part);
    const Ink ink = part == 0 ? Ink::accent : Ink::lit;
    scene.add(Label{dealing.names.at(part), {x, 164}}, ink);
    if (dealing.transforms.empty()) continue;
    const auto& [name, values] = dealing.transforms[part];
    scene.add_arrow({x, 180}, {x, 220}, Ink::wire);
    scene.add(Label{"transform", {x + 12, 198}, Anchor::left, small_text}, Ink::quiet);
    for (std::size_t k = 0; k < half; ++k) {
      add_box(scene, below(part, k, 242), width, progress > 1.5 ? course.value(values[k]) : "",
              progress > 1.5 ? ink_of_part(part) : Ink::panel);
    }
    scene.add(Label{name, {x, 274}}, ink);
  }
  return scene;
}

Drawing draw_route(const Course& course, const std::vector<Leg>& legs, std::size_t reached) {
  double names = 0;
  double width = 0;
  for (const Leg& leg : legs) {
    for (const NamedList& list : leg.lists) {
      names = std::max(names, width_of(list.name) + 12);
      width = std::max(width, width_for(course, list.values));
    }
  }
  Drawing drawing;
  Scene& scene = drawing.scene;
  for (std::size_t index = 0; index < legs.size(); ++index) {
    if (index > 0) {
      const Ink ink = index == reached ? Ink::lit : Ink::quiet;
      const Point top = {names + width / 2, scene.height};
      scene.add_arrow(top + Point{0, 1}, top + Point{0, 27}, ink);
      scene.add(Label{legs[index].how, top + Point{16, 13}, Anchor::left, small_text}, ink);
      scene.width = std::max(scene.width, top.x + 18 + width_of(legs[index].how, small_text));
      scene.height += 28;
    }
    for (const auto& [name, values] : legs[index].lists) {
      const double y = scene.height + 18;
      scene.add(Label{name, {names - 10, y}, Anchor::right}, Ink::accent);
      for (std::size_t k = 0; k < values.size(); ++k) {
        add_box(scene, {names + width * (place(k) + 0.5), y}, width,
                index <= reached ? course.value(values[k]) : Phrase(),
                index == reached ? Ink::lit_panel : Ink::panel);
      }
      scene.width = std::max(scene.width, names + width * place(values.size()));
      scene.height += 37;
      drawing.spots.push_back({{names, y}, {{0, static_cast<int>(index)}}});
    }
  }
  return drawing;
}

Drawing draw_lit_table(Table table, std::size_t lit_row, int first) {
  table.flagged = {lit_row};
  Drawing drawing{draw_table(table, Fractions::slashed)};
  const double pitch = body_text * pitch_for({}, Fractions::slashed);
  for (std::size_t row = 0; row < table.rows.size(); ++row) {
    const double y = drawing.scene.height - pitch * (place(table.rows.size() - row) - 0.5);
    drawing.spots.push_back({{0, y}, {{0, first + static_cast<int>(row)}}});
  }
  return drawing;
}

}  // namespace fftrace::lesson
