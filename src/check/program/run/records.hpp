#pragma once

#include <map>

#include "check/program/run/calls.hpp"

// What came of each call.
namespace fftrace::program {

/// What went wrong while a program ran, and where.
struct Fault {
  std::string message = {};
  std::string place = {};  ///< "line 7", or "cell 2, line 7"; empty if it is not known.
  std::string code = {};   ///< What stands there.
};

struct Record {
  /// `begun` is a call that the driver never saw the end of, and `odd` a result that is no numbers.
  enum class Kind { begun, values, odd, crash, loop, recursion };

  Kind kind = Kind::begun;
  Vector values = {};
  std::string unreduced = {};  ///< Mod a prime, the first value that is no least residue.
  double work = 0;             ///< Of a counted call: the lines, blocks or operations that ran.
  std::string library = {};    ///< And the transform of a library that it called, if any.
  Fault fault = {};
  std::string printed = {};  ///< By a command: the start of what the values were read from.

  [[nodiscard]] bool has_values() const { return kind == Kind::values; }
};

/// By the id of the call. After a fault, the other calls of that size are left out.
using Records = std::map<std::size_t, Record>;

/// The driver could not call the function for want of a Python module.
class MissingModule : public Error {
 public:
  explicit MissingModule(std::string_view name);
};

/// Reads what a driver wrote; drivers/python/probe.py has the format. Refuses if it says that it
/// cannot call the function.
Records read_records(std::string_view text, const Brief& brief);

/// The rest of the line that a driver began with this word, such as "doubt"; or "".
std::string said_in(std::string_view text, std::string_view word);

/// A program that can be called: here and now, or earlier by a probe.
class TestSubject {
 public:
  virtual ~TestSubject() = default;

  virtual Records run(std::size_t way, const Batch& batch) = 0;
  /// Runs it again with checks on memory, in a language where a fault does not say its own line.
  virtual std::optional<Record> look_closer(std::size_t /*way*/, const Batch& /*batch*/) {
    return std::nullopt;
  }

  /// The JSON of its own steps, where they can be recorded. `kept` is the convention that it keeps
  /// to, and `failing` the smallest size that fails, or 0.
  virtual std::string trace(std::size_t /*way*/, const Brief& /*kept*/, std::size_t /*failing*/) {
    return "";
  }

  std::string name;  ///< Of its file, or the command.
  std::vector<Way> ways;
  std::string if_guess_fails;  ///< The refusal.
  std::string doubt;           ///< Why a failure may come from how it was loaded.
  bool prints = false;
  bool has_loop = true;
  bool says_input_is_real = false;
  bool is_python = false;
  bool is_command = false;
  bool seems_modular = false;
  std::vector<std::string> notes;
};

}  // namespace fftrace::program
