#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/trace/task.hpp"
#include "operations/request/options.hpp"
#include "read/input/operand.hpp"

namespace fftrace {

/// What someone asked for, in their own words.
struct Request {
  Operation operation = Operation::fft;
  std::vector<std::string> operands;
  Options options;
  bool shell_words = false;  ///< The one operand was given as several words.
};

/// The task that a request comes to.
struct Plan {
  Task task;
  std::vector<std::string> notes;  ///< Choices and warnings that the user should hear of.
  bool input_is_rounded = false;   ///< An input was typed with decimals.
};

using OperandReader = std::function<Operand(const std::string&, const Context&)>;

/// Reads an operand as typed, and never from a file.
Operand read_typed(const std::string& text, const Context& context);

/// Reads the operands and settles every choice that the request leaves open.
Plan make_plan(const Request& request, const OperandReader& read = read_typed);

/// For reading an answer to this task.
Context context_of(const Task& task);

}  // namespace fftrace
