#pragma once

#include "operations/convolution/factors.hpp"

// Cutting a long input into blocks, and putting their products together.
namespace fftrace {

/// How the input is cut up.
struct Blocks {
  std::size_t overlap;  ///< One less than the filter's length.
  std::size_t stride;   ///< New samples in each block.
  std::size_t count;

  static Blocks of(const Task& task, bool saves) {
    const Factors factors = Factors::of(task);
    const std::size_t stride = task.size - factors.b + 1;
    return {factors.b - 1, stride,
            ((saves ? factors.product_length() : factors.a) + stride - 1) / stride};
  }
};

/// Lays pieces of `piece_length` down `stride` apart, and adds them where they meet.
Values laid_together(const Values& pieces, std::size_t piece_length, std::size_t stride,
                     std::size_t length);

/// `products` are the cells of every block's cyclic convolution, end to end.
std::vector<Misstep> wrong_joins(const Task& task, bool saves, const Cells& products);

}  // namespace fftrace
