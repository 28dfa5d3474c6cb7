#pragma once

#include <string>
#include <vector>

#include "operations/request/options.hpp"

namespace fftrace {

/// How an operation is introduced, in help and on the explorer's page.
struct OperationGuide {
  Operation operation;
  std::string usage;
  std::string summary;
  std::vector<std::string> labels;    ///< Of its operands.
  std::vector<std::string> operands;  ///< With `options`, a first example.
  Options options = {};
  std::vector<std::string> examples = {};  ///< Further ones, as command lines.
};

const std::vector<OperationGuide>& operation_guides();

}  // namespace fftrace
