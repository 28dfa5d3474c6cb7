#include "show/figure/slides.hpp"
#include "show/figure/theme.hpp"
#include "show/figure/typeset.hpp"
#include "support/scenes.hpp"

namespace {

Scene figure_of(const Run& trace, View view) {
  Strings notes;
  return still_figure(trace.exhibit(), {view, {}, {}}, notes);
}

std::vector<Scene> deck_of(const Run& trace, const FigureRequest& request = {}) {
  Strings notes;
  return slides_of(trace.exhibit(), request, notes);
}

double luminance(std::uint32_t rgb) {
  const auto linear = [](std::uint32_t byte) {
    return std::pow((byte / 255.0 + 0.055) / 1.055, 2.4);
  };
  return 0.2126 * linear(rgb >> 16U) + 0.7152 * linear(rgb >> 8U & 255U) +
         0.0722 * linear(rgb & 255U) + 0.05;
}

}  // namespace

TEST_CASE("the check for touching labels can fail", "[show]") {
  Scene scene{100, 100, {}};
  scene.add(Label{"word", {50, 50}}, Ink::text);
  CHECK(first_fault(scene).empty());
  scene.add(Stroke{{{0, 0}, {100, 100}}}, Ink::wire);
  CHECK_HAS(first_fault(scene), "word touches");
}

TEST_CASE("no label touches a line or another label, or leaves the page", "[show]") {
  Dice dice(13);
  const Strings notations = {"even-odd", "clrs", "indexed", "dsp"};
  for (const std::size_t n : {1U, 2U, 3U, 4U, 6U, 8U, 9U, 12U, 16U, 32U}) {
    for (const char* algorithm : {"recursive", "dif"}) {
      if (algorithm[0] == 'd' && (n & (n - 1)) != 0) continue;
      Options options = {{"size", std::to_string(n)},
                         {"algorithm", algorithm},
                         {"notation", notations[dice.below(4)]}};
      if (dice.below(3) == 0) options.set("mod", "577");
      const Run trace = traced(dice.below(2) == 0 ? "fft" : "ifft", {dice.vector(n)}, options);
      for (const View view : {View::butterfly, View::tree, View::circle, View::plot}) {
        if (view == View::tree && algorithm[0] == 'd') continue;
        CAPTURE(n, algorithm, name_of(view));
        CHECK(first_fault(figure_of(trace, view)) == "");
      }
      CHECK(first_fault(figure_of(
                traced("multiply", {dice.vector((n + 1) / 2), dice.vector((n + 1) / 2)}, options),
                View::pipeline)) == "");
    }
  }
  CHECK(first_fault(figure_of(traced("fft", {dice.vector(500)}), View::plot)) == "");
}

TEST_CASE("a title's stacked fractions clear the lines round them", "[show]") {
  const char* const factor = "1/2 1/3 3/4 1/5 1/6 2/7 1/8 4/9";
  CHECK(first_fault(figure_of(traced("multiply", {factor, factor}), View::circle)) == "");
}

TEST_CASE("no label touches anything in the figures of the applications", "[show]") {
  Dice dice(15);
  for (const Run& trace :
       {traced("convolve", {"1 2 3 1", "4 -5 1/6"}),
        traced("convolve", {dice.vector(20), dice.vector(7)}, {{"mode", "same"}}),
        traced("correlate", {dice.vector(9), "1 0 1"}), traced("match", {"GATTACAGATTC", "ATTC"}),
        traced("correlate", {dice.vector(200), "1 1"}),
        traced("smooth", {dice.vector(12)}, {{"average", "2"}}),
        traced("spectrum", {dice.vector(60)}, {{"rate", "50"}}),
        traced("spectrum", {dice.vector(700)}),
        traced("multiply", {"386", "47"}, {{"integers", ""}})}) {
    CAPTURE(trace.task.operation, trace.task.size);
    CHECK(first_fault(figure_of(trace, trace.exhibit().pictures.fitting)) == "");
  }
  const std::vector<Scene> frames = deck_of(traced("convolve", {"1 2 3", "4 5"}));
  REQUIRE(frames.size() == 4);
  CHECK(holds(texts_of(frames[1]), "c₁ = 1·5 + 2·4 = 13"));
  CHECK(all_of(frames, [](const Scene& frame) { return first_fault(frame).empty(); }));
}

TEST_CASE("frames light the butterfly, hide what is to come, and hold still", "[show]") {
  const std::vector<Scene> deck = deck_of(traced("fft", {"0 18 -15 3"}));
  REQUIRE(deck.size() == 17);
  CHECK_FALSE(holds(texts_of(deck[14]), "y₁ = 15 + 15i"));
  CHECK(holds(texts_of(deck[15]), "y₁ = 15 + 15i"));
  CHECK(holds(texts_of(deck[15]), "y₃ = 15 − i·15 = 15 − 15i"));
  CHECK(std::count_if(deck[15].elements.begin(), deck[15].elements.end(),
                      [](const Element& element) { return element.ink == Ink::lit_panel; }) == 4);

  const auto fixtures = [](const Scene& slide) {
    std::vector<Point> places;
    for (const Element& element : slide.elements) {
      if (!std::holds_alternative<Label>(element.shape))
        places.push_back(bounds_of(element.shape).centre() * 1000);
    }
    for (Point& place : places) place = {std::round(place.x), std::round(place.y)};
    return places;
  };
  const auto holds_still = [&](const Scene& slide) {
    const std::vector<Point> places = fixtures(slide);  // a split adds some of its own
    return all_of(fixtures(deck[0]), [&](Point place) { return holds(places, place); });
  };
  CHECK(all_of(deck, holds_still));
  CHECK(deck_of(traced("fft", {"0 18 -15 3"}),
                {.view = {}, .selection = {}, .title = {}, .by_stage = true})
            .size() == 3);
}

TEST_CASE("every slide of a deck is clear", "[show]") {
  const FigureRequest long_title{{}, {}, repeated("A very long title. ", 20)};
  for (const auto& deck :
       {deck_of(traced("fft", {"3 5 1 6 -4 0 -2 9"})),
        deck_of(traced("multiply", {"1 1", "2 1"}), long_title),
        deck_of(traced("ifft", {"1 2 3"}), {View::tree, {}, {}}), deck_of(traced("roots", {"8"})),
        deck_of(traced("interpolate", {"1 2"}, {{"at", "3 5"}}))}) {
    REQUIRE(deck.size() > 1);
    for (const Scene& slide : deck) CHECK(first_fault(slide) == "");
  }
}

TEST_CASE("values that will not fit give way to decimals, then to structure, and it is said",
          "[show]") {
  Dice dice(14);
  const auto fitted = [](const std::string& input) {
    const Run trace = traced("fft", {input});
    return fitted_drawing(trace.exhibit(), View::butterfly).detail;
  };
  CHECK(fitted("3 5 1 6 -4 0 -2 9") == Detail::full);
  CHECK(fitted(dice.vector(16)) == Detail::decimals);
  CHECK(fitted(dice.vector(32)) == Detail::structure);
  CHECK(holds(texts_of(figure_of(traced("fft", {dice.vector(32)}), View::butterfly)),
              "Values are left out, as they would not fit."));
  CHECK_REFUSED(figure_of(traced("fft", {dice.vector(128)}), View::butterfly), "limit of 64");
  CHECK_REFUSED(figure_of(traced("fft", {"1 2"}), View::pipeline), "fft has no pipeline figure");
}

TEST_CASE("the network wires the right rows", "[show]") {
  const Strings texts =
      texts_of(figure_of(traced("fft", {"0 18 -15 3"}, {{"notation", "clrs"}}), View::butterfly));
  CHECK_HAS(joined(texts, "|"),
            "a₀ = 0|a₂ = −15|a₁ = 18|a₃ = 3|ω₂⁰|−|ω₂⁰|−|size 2|−15|15|21|15|ω₄⁰|−|ω₄¹|−|size 4|y₀ "
            "= 6|y₁ = 15 + 15i|y₂ = −36");
}

TEST_CASE("text stands out from what it is on, in both themes", "[show]") {
  for (const Theme theme : {Theme::light, Theme::dark}) {
    for (const auto& [ink, ground] : {std::pair{Ink::text, Ink::lit_panel},
                                      {Ink::accent, Ink::panel},
                                      {Ink::quiet, Ink::paper},
                                      {Ink::lit, Ink::paper}}) {
      const double ratio = luminance(colour_of(ink, theme)) / luminance(colour_of(ground, theme));
      CHECK(std::max(ratio, 1 / ratio) >= 4.5);
    }
  }
}
