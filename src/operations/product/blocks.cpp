#include "operations/product/blocks.hpp"

namespace fftrace {

Values laid_together(const Values& pieces, std::size_t piece_length, std::size_t stride,
                     std::size_t length) {
  Values sum = {pieces[0].like(Value())};
  sum.resize(length);
  for (std::size_t k = 0; k < pieces.size(); ++k) {
    const std::size_t place = k / piece_length * stride + k % piece_length;
    if (place < length) sum.set(place, sum[place] + pieces[k]);
  }
  return sum;
}

std::vector<Misstep> wrong_joins(const Task& task, bool saves, const Cells& products) {
  const Blocks blocks = Blocks::of(task, saves);
  const std::size_t n = task.size;
  const Phrase mend =
      saves ? say("Drop # from the start of each block, and join the rest.",
                  counted(blocks.overlap, "entry", "entries"))
            : say("Lay them # apart, and add them where they overlap.", blocks.stride);
  std::vector<Misstep> missteps;
  const auto add = [&](const char* what, auto rule) {
    missteps.push_back({MistakeId::overlap, say("#. #", what, mend), products, rule});
  };
  // Keeps the entries of each block from `first` up to `end`, and perhaps the two outer edges.
  const auto joining = [n](std::size_t first, std::size_t end, bool keeps_edges) {
    return [=](const Values& all, const Values&) {
      Values kept;
      for (std::size_t k = 0; k < all.size(); ++k) {
        const bool is_edge = k < first || k >= all.size() - n + end;
        if ((k % n >= first && k % n < end) || (is_edge && keeps_edges)) kept.push_back(all[k]);
      }
      return kept;
    };
  };
  add("You put the whole blocks end to end", as_they_are);
  const char* const cut =
      saves ? "You dropped the wrong entries of the blocks"
            : "You did not add the blocks, but dropped entries where they overlap";
  add(cut, joining(0, blocks.stride, false));
  add(cut, joining(0, blocks.stride, true));
  add(cut, joining(blocks.overlap, n, true));
  if (saves) {
    add("You added the blocks where they overlap", [=](const Values& all, const Values&) {
      return laid_together(all, n, blocks.stride, all.size() - (blocks.count - 1) * blocks.overlap);
    });
  } else {
    add(cut, joining(blocks.overlap, n, false));
  }
  return missteps;
}

}  // namespace fftrace
