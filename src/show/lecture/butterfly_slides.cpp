#include "core/base/names.hpp"
#include "show/explain/working.hpp"
#include "show/figure/fitting.hpp"
#include "show/lecture/chapters.hpp"
#include "show/lecture/diagrams.hpp"

namespace fftrace {
namespace {

/// The stage that joins the parts of the first split, or in frequency makes them.
const Network::Column& widest_stage(const Example& example) {
  return example.is_dif() ? example.network.columns[1] : example.network.columns.back();
}

/// The steps that work on entry k of each part: one butterfly, or a sum for each output.
std::vector<const Step*> steps_at(const Example& example, std::size_t k) {
  std::vector<const Step*> steps;
  for (const Network::Link& link : widest_stage(example).links) {
    if (link.from[0] == k) steps.push_back(&example.trace.steps[link.step]);
  }
  return steps;
}

/// Entry k of a part, on the side of the butterfly where the whole vector is.
Phrase whole_name(const Example& example, std::size_t part, const Phrase& place_in_first) {
  const Phrase place =
      part == 0 ? place_in_first : math("# + #", place_in_first, part * example.part_size());
  return example.is_dif() ? example.input(place) : example.output(place);
}

Slide in_letters_slide(const Example& example) {
  const bool is_dif = example.is_dif();
  const Phrase k = is_dif ? example.index() : math("k");
  const std::size_t radix = example.radix();
  Junction junction{{}, {}, {}, is_dif};
  for (std::size_t part = 0; part < radix; ++part) {
    junction.inputs.push_back(is_dif ? whole_name(example, part, k) : example.part_output(part, k));
    junction.outputs.push_back(is_dif ? example.part_output(part, k)
                                      : whole_name(example, part, k));
    junction.twiddles.push_back(part == 0 ? Phrase()
                                          : example.root(part == 1 ? k : math("##", part, k)));
  }
  Slide slide{say("A butterfly makes # outputs with #", radix, counted(radix - 1, "twiddle"))};
  slide.prose = {say(is_dif ? "Transform # entries, one from each part, and then multiply by "
                              "powers of the root, called twiddles."
                            : "Multiply one value from each part by a power of the root, called a "
                              "twiddle, and transform those # products.",
                     radix)};
  if (radix == 2) {
    const auto [upper, lower, twiddle] =
        std::tie(junction.inputs[0], junction.inputs[1], junction.twiddles[1]);
    junction.outputs[0] +=
        is_dif ? math("= # + #", upper, lower) : math("= # + #*#", upper, twiddle, lower);
    junction.outputs[1] += is_dif ? math("= (# - #)*#", upper, lower, twiddle)
                                  : math("= # - #*#", upper, twiddle, lower);
    slide.title = "A butterfly gives two outputs for one multiplication";
    slide.prose = {say(is_dif
                           ? "Add the two entries, and subtract them. Then multiply the difference "
                             "by #, which is called the twiddle."
                           : "Multiply the odd half's value by #, which is called the twiddle. Add "
                             "the product to the even half's value. Then subtract it instead.",
                       twiddle)};
    if (!is_dif)
      slide.prose[0] += say(" That gives the other point of the pair, since $# = -#$.",
                            example.root(math("k + #", example.part_size())), twiddle);
  }
  slide.figure = draw_junction(junction);
  slide.figure_name = "butterfly";
  slide.notes =
      "Values flow from left to right, and a factor on a wire multiplies what passes. The name "
      "comes from the shape of the two crossing wires. Each split is answered by a set of these.";
  return slide;
}

/// "t = …" stays, and an output's equation gets the name that it has in the lecture.
Phrase renamed(const Phrase& equation, const Phrase& name) {
  Phrase result = name;
  bool is_past_name = false;
  for (const Symbol& symbol : equation.symbols()) {
    is_past_name = is_past_name || symbol.kind == Symbol::Kind::relation;
    if (is_past_name) result += symbol;
  }
  return result;
}

Slide in_numbers_slide(const Example& example, const Writer& write) {
  const bool is_dif = example.is_dif();
  const std::size_t k = telling_index(example);
  const std::vector<const Step*> steps = steps_at(example, k);
  Junction junction{{}, {}, {}, is_dif};
  std::vector<Phrase> output_names;
  for (std::size_t part = 0; part < example.radix(); ++part) {
    const std::size_t place = k + part * example.part_size();
    output_names.push_back(is_dif ? example.part_output(part, k) : example.output(place));
    junction.inputs.push_back(
        named_value(is_dif ? example.input(place) : example.part_output(part, k),
                    write.value(steps[0]->combination()->inputs[part])));
    junction.outputs.push_back(
        named_value(output_names[part], write.value(widest_stage(example).values[place])));
    const Phrase twiddle = write.root_value(example.opening.root.power(part * k));
    junction.twiddles.push_back(part == 0 ? Phrase()
                                          : named_value(example.root(part * k), twiddle));
  }
  const bool in_letters = example.trace.task.arithmetic == Arithmetic::letters;
  Slide slide{say("The same butterfly, in this example's #", in_letters ? "letters" : "numbers")};
  slide.prose = {
      is_dif ? say("Take $# = #$. There is one such butterfly for each of the # places in a part.",
                   example.index(), k, example.part_size())
             : say("Take $k = #$, and suppose that the smaller transforms are done. They give the "
                   "values on the left.",
                   k)};
  slide.figure = draw_junction(junction);
  slide.figure_name = "numbers";
  if (example.radix() == 2) {
    std::vector<Phrase> equations = equations_of(write.with_book_roots(), *steps[0]);
    for (std::size_t j = 0; j < 2; ++j) {
      Phrase& equation = equations[equations.size() - 2 + j];
      equation = renamed(equation, output_names[j]);
    }
    for (const Phrase& equation : equations) add_formula(slide, equation);
  }
  slide.notes =
      "Let the room work it before you read it out. The same values will turn up in the network, "
      "in its widest stage.";
  return slide;
}

Phrase stage_title(const Example& example, std::size_t stage, std::size_t last) {
  const std::vector<Network::Column>& columns = example.network.columns;
  const std::size_t block = columns[last].block;
  const Phrase which = stage == last ? say("Stage #", stage) : say("Stages # and #", stage, last);
  const char* ending = stage == last ? "s" : "";
  if (example.radices.empty()) return "Every output is a sum over every input";
  if (example.is_dif()) {
    const std::size_t left = block / example.radix();
    return left == 1 ? say("# leave# the outputs themselves", which, ending)
                     : say("# leave# # problems of size #", which, ending, example.n / left, left);
  }
  if (block == example.n) return say("# complete# the transform of size #", which, ending, block);
  return say("# make# # transforms of size #", which, ending, example.n / block, block);
}

/// " Its twiddles are powers of ω₄ = i.", where the figure labels them so.
Phrase root_of_stage(const Example& example, const Step& step) {
  if (example.style == NetworkStyle::flow) return {};
  const Site& site = *step.site();
  const Value root = example.trace.task.root_at(site);
  const Phrase name = example.write.twiddle_of_size(site, site.size, 1);
  const Writer write = writer_for(example, {Values{root}});
  return say(Writer::needs_decimal(root) ? " The factors are powers of $# ≈ #$."
                                         : " The factors are powers of $# = #$.",
             name, write.root_value(root));
}

Phrase stage_prose(const Example& example, std::size_t stage, std::size_t last) {
  const Network::Column& column = example.network.columns[last];
  const Step& step = example.trace.steps[column.links[0].step];
  if (example.radices.empty())
    return say("No work is shared: each output reads all # inputs, each times a power of the root.",
               example.n);
  const Phrase work = step.is<step::Sum>()
                          ? counted(column.links.size(), "sum")
                          : counted(column.links.size(), "butterfly", "butterflies");
  const bool is_last = last + 1 == example.network.columns.size();
  Phrase doing;
  if (stage == 1) {
    doing =
        say("Each level of splits is one stage of this network. The inputs stand in #, and feed #.",
            example.is_dif() ? "their natural order" : "the order that the splits left", work);
  } else if (example.is_dif()) {
    doing = say(
        is_last ? "The last # leave the outputs, in the order of the tree's bottom row."
                : "Each smaller problem is treated just as the whole was, which takes # in all.",
        work);
  } else {
    doing = say(
        is_last
            ? "The last # join the parts into the whole, with the outputs in their natural order."
            : "Now # join those transforms into larger ones, one for each group of the tree.",
        work);
  }
  return doing + root_of_stage(example, step);
}

/// Works the last butterfly or sum of a stage.
Phrase stage_notes(const Example& example, std::size_t stage) {
  const Step& step = example.trace.steps[example.network.columns[stage].links.back().step];
  const step::Combination& last = *step.combination();
  const Writer write = writer_for(example, {last.inputs, last.outputs});
  return say("Work one of them with the room. The lowest # here takes # to #.",
             step.is<step::Sum>() ? "sum" : "butterfly", write.brief_vector(last.inputs),
             last.outputs.size() == 1 ? write.value(last.outputs[0]) : write.vector(last.outputs));
}

}  // namespace

std::size_t telling_index(const Example& example) {
  if (example.radices.empty()) return 1;
  std::size_t best = 0;
  int best_score = 0;
  for (std::size_t k = 1; k < example.part_size(); ++k) {
    const Values& inputs = steps_at(example, k)[0]->combination()->inputs;
    const bool has_zero = any_of(inputs, [](const Value& value) { return value.is_zero(); });
    const bool is_plain = !Writer::needs_decimal(example.opening.root.power(k));
    const int score = 1 + (has_zero ? 0 : 2) + (is_plain ? 1 : 0);
    if (score > best_score) std::tie(best, best_score) = std::pair(k, score);
  }
  return best;
}

Slides butterfly_slides(const Example& example) {
  if (example.radices.empty()) return {};
  return {in_letters_slide(example), legible(example.trace, [&](const Writer& write) {
            return in_numbers_slide(example, write);
          })};
}

Slides stage_slides(const Example& example, std::size_t most) {
  const Fitted network = fitted_drawing(example.exhibit, View::butterfly,
                                        {.call = example.call,
                                         .pace = Pace::by_stage,
                                         .look = {example.style},
                                         .with_scaling = false,
                                         .is_on_slide = true});
  const std::size_t stages = example.network.columns.size() - 1;
  Slides slides;
  for (std::size_t stage = 1; stage <= std::min(stages, most); ++stage) {
    const std::size_t last = stage == most ? stages : stage;
    slides.push_back({.title = stage_title(example, stage, last),
                      .prose = {stage_prose(example, stage, last)},
                      .figure = network.scene.during({stage, last}),
                      .figure_name = "network",
                      .remark = network.remark,
                      .notes = stage_notes(example, last)});
  }
  return slides;
}

}  // namespace fftrace
