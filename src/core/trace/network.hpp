#pragma once

#include <string>
#include <vector>

#include "core/trace/trace.hpp"

namespace fftrace {

/// Index of the `return` that ends the call begun at step `call`.
std::size_t end_of_call(const Trace& trace, std::size_t call);

/// The step that scales a whole transform's output, if it directly follows.
std::optional<std::size_t> scaling_after(const Trace& trace, std::size_t call);

/// The step whose outputs are the full linear convolution, if the trace has one.
std::optional<std::size_t> end_of_convolution(const Trace& trace);

/// One call's steps, arranged as the columns of a butterfly diagram.
struct Network {
  /// A butterfly or a sum: the rows that it reads in the column before, and those that it fills.
  struct Link {
    std::size_t step;
    std::vector<std::size_t> from;
    std::vector<std::size_t> to;
  };
  struct Column {
    std::size_t block = 1;  ///< Size of the transforms that end here.
    Values values;
    std::vector<Link> links;
  };

  /// A step that computes nothing, and the rows of the column that it is about.
  struct Touch {
    std::size_t step;
    std::size_t column;
    std::size_t row;
    std::size_t rows;
  };

  std::vector<Touch> touches;
  std::vector<std::size_t> input_order;   ///< Which entry of the input each row starts with.
  std::vector<std::size_t> output_order;  ///< Which entry of the output each row ends with.
  std::vector<Column> columns;            ///< The first holds the input.
};

Network network_of(const Trace& trace, std::size_t call);

}  // namespace fftrace
