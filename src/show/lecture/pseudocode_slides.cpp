#include "show/lecture/chapters.hpp"
#include "show/lecture/diagrams.hpp"

namespace fftrace {
namespace {

Slide listing_slide(const Pseudocode& code, std::vector<Phrase> prose, Phrase notes) {
  return {.title = say("The algorithm, in # lines", code.lines.size()),
          .prose = std::move(prose),
          .figure = draw_listing(code),
          .figure_name = "code",
          .notes = std::move(notes)};
}

/// How the listing, which is general, is run on this example.
Phrase how_it_is_called(const Example& example) {
  const Phrase root = example.site.is_staged() ? Phrase() : say(" and #", example.root(1));
  return say("We give it our $# = #$ ##.", example.write.size_symbol(), example.n,
             example.inputs_word(), root);
}

Phrase what_is_lit(const Example& example) {
  if (example.site.is_staged() && example.radix() == 2)
    return say("The lit line is the butterfly, on entries $k$ and $k + m/2$ of a block of $m$.");
  return "The lit line does all the arithmetic.";
}

Phrase listing_notes(const Example& example) {
  if (example.radices.empty())
    return "Nothing is split here. Ask how many terms the lit line adds up, over all the outputs.";
  if (example.site.is_staged())
    return "There is no recursion, and no second array. Each pass of the outer loop is one stage "
           "of the network that comes next. Ask how many passes there are.";
  return "Read it from the top, and name the slide that each line came from. The calls at one "
         "depth make one stage of the network that comes next. Ask what stops the recursion.";
}

}  // namespace

Slide pseudocode_slide(const Example& example) {
  const Step& last_work = example.trace.steps[example.network.columns.back().links[0].step];
  return listing_slide(pseudocode_at(example.write, last_work),
                       {how_it_is_called(example), what_is_lit(example)}, listing_notes(example));
}

Slide product_pseudocode_slide(const Exhibit& exhibit) {
  const std::vector<Step>& steps = exhibit.trace.steps;
  const auto pointwise = std::find_if(steps.begin(), steps.end(),
                                      [](const Step& step) { return step.is<step::Pointwise>(); });
  return listing_slide(exhibit.story.pseudocode(*pointwise),
                       {"The lit line is the quick one. The rest only take us to it and back."},
                       "Any points will do, as long as they differ. Ask which lines are slow.");
}

}  // namespace fftrace
