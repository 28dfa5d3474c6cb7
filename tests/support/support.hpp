#pragma once

#include <complex>
#include <filesystem>
#include <random>
#include <string>
#include <vector>

#include "core/number/plain_text.hpp"
#include "operations/interface/run.hpp"
#include "operations/request/request.hpp"
#include "support/catch.hpp"

namespace fftrace::test {

using Strings = std::vector<std::string>;
using Numbers = std::vector<std::complex<long double>>;

Run traced(std::string_view operation, const Strings& operands, const Options& options = {});
/// The trace in a format and view, as `options` has them.
std::string rendered(const Run& trace, const Options& options = {});

/// "(1, −i, √2)"
std::string shown(const Values& values);
/// Exact values as text that can be typed again.
std::string typed(const Values& values);

Numbers numbers_of(const Values& values);
/// The oracle: the defining sum in long double, sharing nothing with the code under test.
Numbers defining_sum(Numbers a, std::size_t n, int sign, long double scale = 1);
Numbers schoolbook_product(const Numbers& a, const Numbers& b);
/// The largest distance between entries. If the lengths differ, there are none, or one is not
/// finite, it is NaN, which passes for neither near nor far.
double distance(const Numbers& a, const Numbers& b);
double distance(const Values& a, const Numbers& b);

/// The same small integers on every platform.
class Dice {
 public:
  explicit Dice(unsigned seed) : engine_(seed) {}
  int between(int low, int high) {
    return low + static_cast<int>(engine_() % static_cast<unsigned>(high - low + 1));
  }
  std::size_t below(std::size_t bound) { return engine_() % bound; }
  std::string vector(std::size_t length, bool complex = false);

 private:
  std::mt19937 engine_;
};

/// The error that `action` throws, with its place, or "" if there is none.
template <class Action>
std::string error_of(Action action) {
  try {
    action();
  } catch (const Error& error) {
    return error.describe();
  }
  return "";
}

/// Whether `part` says something, and `text` has it.
inline bool has(std::string_view text, std::string_view part) {
  return !part.empty() && contains(text, part);
}
/// Whether `text` says something, and lacks `part`. A run that failed prints nothing, so lacks all.
inline bool lacks(std::string_view text, std::string_view part) {
  return !text.empty() && !contains(text, part);
}

#define CHECK_TEXT(predicate, text, part)                     \
  do {                                                        \
    const std::string& whole_text = std::string(text);        \
    const std::string wanted_part = (part);                   \
    CAPTURE(whole_text.substr(0, 1000), wanted_part);         \
    CHECK(fftrace::test::predicate(whole_text, wanted_part)); \
  } while (false)
#define CHECK_HAS(text, part) CHECK_TEXT(has, text, part)
#define CHECK_LACKS(text, part) CHECK_TEXT(lacks, text, part)

#define CHECK_REFUSED(expression, cause) \
  CHECK_HAS(fftrace::test::error_of([&] { (void)(expression); }), cause)

std::string file_text(const std::filesystem::path& path);
const std::filesystem::path& project_root();

struct Outcome {
  int status;
  std::string out;
  std::string err;
};

/// An empty folder to run the real program in.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  /// A shell command, with the built fftrace on its PATH.
  Outcome run(const std::string& command) const;  // NOLINT(modernize-use-nodiscard)
  void write(const std::string& name, const std::string& bytes) const;
  [[nodiscard]] std::string read(const std::string& name) const { return file_text(path() / name); }
  [[nodiscard]] std::filesystem::path path() const { return top_ / "work"; }

 private:
  std::filesystem::path top_;
};

}  // namespace fftrace::test

using namespace fftrace;
using namespace fftrace::test;
