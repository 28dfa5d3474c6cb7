#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "operations/request/request.hpp"

namespace fftrace {

constexpr int exit_success = 0;
constexpr int exit_wrong_value = 1;
constexpr int exit_bad_input = 2;

struct Arguments {
  std::vector<std::string> operands;
  Options options;
  std::vector<std::string> marks = {};  ///< Every value of --marks, which alone may be repeated.
};

struct Command {
  std::string name;
  std::string operands;  ///< As the usage line shows them.
  std::string summary;
  std::vector<std::string> examples;  ///< Each is run by the tests.
  OptionSpecs options;
  std::function<int(const Arguments&)> run;
};

std::vector<Command> trace_commands();
Command lesson_command();
Command check_command();
Command test_command();
std::vector<Command> exercise_commands();
std::vector<Command> grade_commands();

constexpr OptionSpec seed_option = {"seed", "S",
                                    "any text, such as a student number, that picks a variant"};
constexpr OptionSpec roster_option = {"roster", "FILE",
                                      "the class list; each student's id picks their variant"};
constexpr OptionSpec tolerance_option = {
    "tolerance", "T", "accept any value within T of the right one, in place of the usual rule"};

/// Every command, in the order that help lists them.
std::vector<Command> all_commands();

}  // namespace fftrace
