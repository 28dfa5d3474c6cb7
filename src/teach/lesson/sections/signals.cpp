#include "teach/lesson/figures/waves.hpp"
#include "teach/lesson/sections/sections.hpp"

// The signals track begins here, so these screens use nothing from the other sections.
namespace fftrace::lesson {
namespace {

constexpr int samples = 16;

LessonScreen tones_screen(const Course& c) {
  return {.id = "tones",
          .title = c.is_signals() ? "The FFT finds the tones in a sound"
                                  : "The same FFT finds the tones in a sound",
          .text = c.say("Measure a sound at equal steps of time. Each measurement is a sample, and "
                        "their list is a signal. A pure tone is a smooth wave, whose frequency "
                        "counts its cycles in the signal. Tones that sound together add up. The "
                        "fast Fourier transform, or FFT, takes different frequencies apart again."),
          .explains = {"FFT", "sample", "signal", "frequency"},
          .knobs = {{"First tone's frequency", 1, 7, 2}, {"Second tone's frequency", 1, 7, 5}},
          .draw =
              [&c](const Setting& at) {
                Drawing drawing;
                for (std::size_t k = 0; k < 2; ++k) {
                  const Plane plane = Wave::of_tones(c, samples, {at[k]})
                                          .add_samples(drawing, 85 * static_cast<double>(k), 85, 1,
                                                       say("frequency #", at[k]));
                  for (int tone = 1; tone <= 7; ++tone) plane.spot(2 * tone, {{k, tone}});
                }
                const Wave both = Wave::of_tones(c, samples, at.all());
                both.add_samples(drawing, 170, 135, 2, say("their sum, as # samples", samples));
                drawing.sounds = {both.sound("Hear the two", 2)};
                return drawing;
              },
          .question = {c.say("A signal has # samples. How many samples long is one cycle of "
                             "frequency 2?",
                             samples),
                       Typed{numbers({samples / 2}),
                             {{numbers({2}), "That is the number of cycles. How long is each?"},
                              {numbers({2 * samples}), "The cycles share the samples: divide."}}},
                       "Two cycles fill the whole signal.",
                       c.math("#/2 = #", samples, samples / 2) + "."},
          .notes =
              "Cover the top two waves, and ask which tones are in the third. The ear can "
              "tell, and we want a sum that can. A higher frequency is a higher note."};
}

Drawing draw_bin(const Course& c, const Wave& wave, const Setting& at) {
  Drawing drawing;
  const Plane plane = wave.add_samples(drawing, 0, 85, 1, "the signal");
  Scene& scene = drawing.scene;
  scene.height = 300;
  scene.add(Label{"the turning arrow, at each sample", {2, 98}, Anchor::left, small_text},
            Ink::quiet);
  scene.add(Label{"the products, head to tail from the dot", {2, 154}, Anchor::left, small_text},
            Ink::quiet);
  std::vector<Complex> products;
  for (std::size_t j = 0; j < samples; ++j) {
    const auto time = static_cast<double>(j);
    const Complex arrow = c.root_position(samples, time * at.positions[0]);
    add_dial(scene, {plane.at(time).x, 124}, 10, arrow, Ink::text);
    products.push_back(wave.samples()[j].to_complex() * arrow);
  }
  add_head_to_tail(drawing, {32, 174, figure_width - 12, 280}, products);
  drawing.lines = {c.say("Bin #: #", at[0], c.length(wave.strength(at.count(0))))};
  if (!c.is_signals())
    drawing.lines.push_back(c.say(
        "Call sample $j$ the coefficient $a_j$. Its arrow is $ω^{jk}$, so bin $k$ is our $y_k$."));
  return drawing;
}

LessonScreen bin_screen(const Course& c) {
  constexpr int hidden = 3;
  const Wave wave = Wave::of_tones(c, samples, {hidden});
  const auto objection = [=](const Setting& at) -> Phrase {
    if (wave.strength(at.count(0)) > 0) return {};
    return "The products come back to the dot, so this frequency is not in the signal.";
  };
  return {
      .id = "bin",
      .title = "Test for a tone with a turning arrow",
      .text = c.say("Let an arrow turn # $k$ times during the signal. At each sample, multiply its "
                    "length by that sample; a negative one reverses it. Lay these products head to "
                    "tail. This is a correlation, and the arrow from start to end is bin $k$. It "
                    "is long only if the signal swings in step.",
                    c.way_round()),
      .explains = {"correlation", "bin"},
      .knobs = {{c.say("Turns $k$"), 0, samples / 2, 1, true}},
      .draw = [=, &c](const Setting& at) { return draw_bin(c, wave, at); },
      .question = {c.say("Find the $k$ at which the products pile up, and do not cancel."),
                   Challenge{{{hidden}}, objection}, "Count the cycles of the signal.",
                   c.say("The signal has # cycles, so that arrow keeps in step with it.", hidden)},
      .stills = {{{2}}, {{hidden}}},
      .notes =
          "On the right, the signal is negative just when the arrow points backwards, so "
          "no product goes back. Delay the tone, and the total points another way but "
          "keeps its length: that is why we use an arrow, and not a second wave."};
}

LessonScreen spectrum_screen(const Course& c) {
  constexpr int size = 8;
  constexpr int reach = 3;
  std::vector<Knob> knobs;
  for (const int start : {3, 2, -3, -2, 3, 3, -2, -1})
    knobs.push_back({say("Sample #", knobs.size()), -reach, reach, start});
  const auto objection = [&c](const Setting& at) -> Phrase {
    const Wave wave(c, numbers(at.all()));
    for (std::size_t k = 1; k < size; ++k) {
      if (wave.strength(k) > 0) return say("Bin # is not 0: the signal still swings.", k);
    }
    return wave.strength(0) > 0 ? "" : "Now bin 0 is empty too. Move the whole signal up or down.";
  };
  return {
      .id = "spectrum",
      .title = "The spectrum shows every tone at once",
      .text = c.say("A signal of $n$ samples has $n$ bins, whose lengths are its spectrum. Bin "
                    "0 is the samples' sum. Frequency $k$ shows in bin $k$, and in its mirror "
                    "image $n - k$. Here, bin 6's arrow makes 6/8 of a turn per sample. That looks "
                    "like 2/8 backwards, which keeps in step with frequency 2 equally well."),
      .explains = {"spectrum"},
      .knobs = knobs,
      .draw =
          [&c](const Setting& at) {
            const Wave wave(c, numbers(at.all()));
            Drawing drawing;
            const Plane plane = wave.add_samples(drawing, 0, 170, reach + 1, "the signal");
            for (std::size_t j = 0; j < size; ++j) {
              const auto x = static_cast<double>(j);
              plane.handle(Complex(x, at[j]));
              for (int y = -reach; y <= reach; ++y) plane.spot(Complex(x, y), {{j, y}});
            }
            wave.add_spectrum(drawing, 170, 140, size * reach);
            drawing.lines = {c.say("Bins 0 and $n/2$ are their own mirror images.")};
            drawing.sounds = {wave.sound("Hear it", reach)};
            return drawing;
          },
      .question = {"Draw a signal whose spectrum has a bar at bin 0, and nowhere else.",
                   Challenge{{std::vector(size, 2.0)}, objection},
                   "Frequency 0 means no cycles at all.",
                   "A level signal does not swing, so every turning arrow cancels it."},
      .notes =
          "The mirror holds because the samples are ordinary, real numbers. Draw a backwards "
          "arrow, and its products are the forward ones upside down."};
}

LessonScreen filter_screen(const Course& c) {
  constexpr int low = 2;
  constexpr int high = 7;
  const Wave both = Wave::of_tones(c, samples, {low, high});
  const auto objection = [](const Setting& at) -> Phrase {
    if (at[0] == high) return {};
    return at[0] == low ? "That takes out the lower tone." : "That bin was 0 already.";
  };
  return {.id = "filter",
          .title = "Take a tone out",
          .text = c.say("This signal is two tones. Set the bin of one of them to 0, and its mirror "
                        "image too. Then turn the bins back into samples#. That tone is gone, and "
                        "the other is untouched. This is called filtering.",
                        c.is_signals() ? ", which the FFT can also do" : ", with the inverse"),
          .explains = {"filtering"},
          .knobs = {{"Bin to set to 0", 0, samples / 2, 0}},
          .draw =
              [=](const Setting& at) {
                const Wave after = both.without(at.count(0));
                Drawing drawing;
                both.add_samples(drawing, 0, 100, 2, "before");
                const Plane plane =
                    after.add_spectrum(drawing, 100, 110, samples / 2.0,
                                       "its spectrum, with the crossed bins set to 0");
                for (int k = 0; k < samples; ++k) {
                  const int bin = std::min(k, samples - k);
                  plane.spot(k, {{0, bin}});
                  if (bin == at[0])
                    drawing.scene.add(Label{math("×"), plane.at(k) + Point{0, -14}}, Ink::text);
                }
                after.add_samples(drawing, 210, 100, 2, "after");
                drawing.sounds = {both.sound("Hear it before", 2), after.sound("Hear it after", 2)};
                return drawing;
              },
          .question = {"Take out the higher tone, and listen before and after.",
                       Challenge{{{high}}, objection},
                       "Up to the middle, a bin further to the right is a higher tone.",
                       c.say("Bins # and # are gone, and the tone of frequency # is left.", high,
                             samples - high, low)},
          .stills = {{{high}}},
          .notes =
              "The crosses mark the bins that were set to 0. It is this clean because each "
              "tone has a whole number of cycles; any other tone spreads over many bins. The "
              "explorer's Learn tab plays both sounds."};
}

LessonScreen signals_exercise(const Course& c) {
  constexpr int size = 64;
  constexpr int tone = 5;
  return {
      .id = "signals-exercise",
      .title = "Your turn: predict a spectrum",
      .text = c.say("The figure has # samples. Now think of a signal of # samples, which holds "
                    "one pure tone, of frequency #.",
                    samples, size, tone),
      .knobs = {{"Frequency", 1, 7, tone}},
      .draw =
          [&c](const Setting& at) {
            const Wave wave = Wave::of_tones(c, samples, {at[0]});
            Drawing drawing;
            wave.add_samples(drawing, 0, 120, 1, "the signal");
            wave.add_spectrum(drawing, 120, 130, samples / 2.0);
            drawing.sounds = {wave.sound("Hear it", 2)};
            return drawing;
          },
      .question = {"Which two of its bins are not 0? Give the lower first.",
                   Typed{numbers({tone, size - tone}),
                         {{numbers({tone, samples - tone}), c.say("That is for $n = #$.", samples)},
                          {numbers({tone}), "Its mirror image is not 0 either."},
                          {numbers({tone, size - 1 - tone}),
                           c.say("The mirror image of $k$ is $n - k$, with $n = #$.", size)}}},
                   c.say("A tone shows in bin $k$, and in bin $n - k$."),
                   c.say("They are # and $# - # = #$.", tone, size, tone, size - tone)}};
}

}  // namespace

LessonSection signals_section(const Course& course) {
  return {"Signals",
          "Each bin tests a signal for one frequency.",
          {tones_screen(course), bin_screen(course), spectrum_screen(course), filter_screen(course),
           signals_exercise(course)},
          "two-tones"};
}

}  // namespace fftrace::lesson
