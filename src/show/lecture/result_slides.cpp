#include "core/base/names.hpp"
#include "show/lecture/chapters.hpp"
#include "show/lecture/layout.hpp"

namespace fftrace {
namespace {

/// Entry k of the result, where that is not simply the network's output.
Phrase finished_entry(const Example& example, const Writer& write, std::size_t k) {
  const Phrase value = write.result(example.trace.result[k]);
  if (example.inverts()) return named_value(write.coefficient(Part::none, k), value);
  const std::ptrdiff_t first = example.exhibit.story.first_index;
  return first == 0 ? value : say("bin #:  #", first + static_cast<std::ptrdiff_t>(k), value);
}

/// Of residues, as ordinary integers.
Exact plain_sum(const Values& residues) {
  Exact sum;
  for (const Value& residue : residues) sum = sum + residue.to_exact();
  return sum;
}

Table transposed(const Table& table) {
  Table turned{{table.header[0]}, {}};
  for (std::size_t column = 1; column < table.header.size(); ++column)
    turned.rows.push_back({table.header[column]});
  for (const std::vector<Phrase>& row : table.rows) {
    turned.header.push_back(row[0]);
    for (std::size_t column = 1; column < row.size(); ++column)
      turned.rows[column - 1].push_back(row[column]);
  }
  return turned;
}

/// With its table upright or across, whichever comes out larger.
Slide turned_to_fit(const Slide& upright) {
  Slide across = upright;
  across.table = transposed(*upright.table);
  return arrange(across).least_scale > arrange(upright).least_scale ? across : upright;
}

}  // namespace

Slide result_slide(const Example& example) {
  const Trace& trace = example.trace;
  const Phrase finish = finishing_words(trace, end_of_call(trace, example.call) + 1);
  return legible(trace, [&](const Writer& write) {
    Table table;
    if (!finish.empty()) table.header = {"from the network", "the result"};
    for (std::size_t k = 0; k < example.n; ++k) {
      const Value value = example.outputs[k];
      table.rows.push_back({named_value(
          example.output(k), finish.empty() ? write.result(value) : write.value(value))});
      if (!finish.empty()) table.rows.back().push_back(finished_entry(example, write, k));
    }
    if (!trace.method.via_forward && example.exhibit.story.first_index == 0)
      table.flagged = {telling_index(example)};
    const Phrase order = example.is_dif() ? "Here they are, put back in their natural order. " : "";
    return Slide{.title = say("The result: all # values, from #", example.n,
                              counted(trace.counts.multiplications, "multiplication")),
                 .prose = {order + finish + (finish.empty() ? "" : " ") +
                           say(example.radices.empty()
                                   ? "Next we work one of the sums, #, in full."
                                   : "Should we believe it? Let us check # the slow way.",
                               example.output(telling_index(example)))},
                 .table = table,
                 .notes = say("The count is # Multiplications by 1 are counted too.",
                              example.exhibit.story.cost)};
  });
}

Slide check_slide(const Example& example) {
  const std::size_t k = telling_index(example);
  Values powers;
  Values terms;
  Value sum;
  for (std::size_t j = 0; j < example.n; ++j) {
    powers.push_back(example.opening.root.power(j * k));
    terms.push_back(powers[j] * example.opening.inputs[j]);
    sum = sum + terms[j];
  }
  // Against the largest term, since a sum that cancels is left with rounding errors of that size.
  Values ours = terms;
  Values theirs = terms;
  ours.push_back(sum);
  theirs.push_back(example.outputs[k]);
  const bool agrees = agree(ours, theirs);

  return legible(example.trace, [&](const Writer& write) {
    const Phrase j = example.index();
    Table table{{j, example.input(j),
                 example.root(k == 1   ? j
                              : k == 0 ? Phrase(0)
                                       : math("##", k, j)),
                 "product"},
                {}};
    for (std::size_t row = 0; row < example.n; ++row) {
      table.rows.push_back({row, write.value(example.opening.inputs[row]),
                            write.root_value(powers[row]), write.value(terms[row])});
    }

    const Task& task = example.trace.task;
    Phrase total = write.value(agrees ? example.outputs[k] : sum);
    if (task.arithmetic == Arithmetic::modular)
      total = say("#, which is ##", write.value(plain_sum(terms)), total, modulus_words(task));
    return turned_to_fit(
        {.title = say(agrees ? "The definition gives the same #"
                             : "The definition gives another # than the trace",
                      example.output(k)),
         .prose = {say("Multiply each input by its power of the root#, and add up the products.",
                       modulus_words(task))},
         .table = table,
         .formulas = {say("The products add up to #.", total)},
         .notes = "This is the slow way, for one value. Give each product to a different student, "
                  "and add up their answers."});
  });
}

}  // namespace fftrace
