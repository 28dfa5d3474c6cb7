#include "support/support.hpp"

#include <sys/wait.h>

#include <cstdlib>
#include <fstream>
#include <numbers>
#include <sstream>

#include "core/number/spelling.hpp"
#include "show/output/output.hpp"
#include "support/folders.hpp"

namespace fftrace::test {

Run traced(std::string_view operation, const Strings& operands, const Options& options) {
  return run(make_plan({&operation_named(operation), operands, options}));
}

std::string rendered(const Run& trace, const Options& options) {
  std::string text;
  Notes notes;
  render(*trace.problem, trace, output_of(options), appending_to(text), notes);
  return text;
}

std::string shown(const Values& values) {
  std::vector<Phrase> entries;
  for (const Value& value : values) entries.push_back(spell(value, {}));
  return plain_text(tuple_of(entries));
}

std::string typed(const Values& values) {
  Strings entries;
  for (const Value& value : values) entries.push_back(exact_text(value));
  return joined(entries, ", ");
}

Numbers numbers_of(const Values& values) {
  Numbers numbers;
  for (const Value& value : values) numbers.emplace_back(value.to_complex());
  return numbers;
}

Numbers defining_sum(Numbers a, std::size_t n, int sign, long double scale) {
  if (a.size() > n) throw std::logic_error("the oracle was given more than n values");
  a.resize(n);
  Numbers roots;
  for (std::size_t k = 0; k < n; ++k)
    roots.push_back(std::polar(scale, sign * 2 * std::numbers::pi_v<long double> * k / n));
  Numbers y(n);
  for (std::size_t k = 0; k < n; ++k) {
    for (std::size_t j = 0; j < n; ++j) y[k] += a[j] * roots[j * k % n];
  }
  return y;
}

Numbers schoolbook_product(const Numbers& a, const Numbers& b) {
  Numbers c(a.size() + b.size() - 1);
  for (std::size_t j = 0; j < a.size(); ++j) {
    for (std::size_t k = 0; k < b.size(); ++k) c[j + k] += a[j] * b[k];
  }
  return c;
}

double distance(const Numbers& a, const Numbers& b) {
  if (a.size() != b.size() || a.empty()) return NAN;
  double largest = 0;
  for (std::size_t k = 0; k < a.size(); ++k) {
    const auto gap = static_cast<double>(std::abs(a[k] - b[k]));
    if (!std::isfinite(gap)) return NAN;
    largest = std::max(largest, gap);
  }
  return largest;
}

double distance(const Values& a, const Numbers& b) { return distance(numbers_of(a), b); }

std::string Dice::vector(std::size_t length, bool complex) {
  Strings entries;
  for (std::size_t k = 0; k < length; ++k) {
    entries.push_back(std::to_string(between(-9, 9)));
    if (complex) entries.back() += fmt::format("{:+}i", between(-9, 9));
  }
  return joined(entries, ", ");
}

std::string file_text(const std::filesystem::path& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path.string());
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

const std::filesystem::path& project_root() {
  static const std::filesystem::path root = source_folder;
  return root;
}

Scratch::Scratch() {
  std::string name = std::filesystem::temp_directory_path() / "fftrace-test-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("no temporary folder");
  top_ = name;
  std::filesystem::create_directory(path());
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(top_, ignored);
}

void Scratch::write(const std::string& name, const std::string& bytes) const {
  std::filesystem::create_directories((path() / name).parent_path());
  std::ofstream(path() / name, std::ios::binary) << bytes;
}

Outcome Scratch::run(const std::string& command) const {
  std::ofstream(top_ / "script") << "unset COLUMNS NO_COLOR\nPATH='" << build_folder
                                 << "':$PATH\ncd work\n"
                                 << command << '\n';
  const int status = std::system(
      fmt::format("cd '{}' && bash script >out 2>err </dev/null", top_.string()).c_str());
  if (!WIFEXITED(status)) throw std::runtime_error("the shell was killed in: " + command);
  return {WEXITSTATUS(status), file_text(top_ / "out"), file_text(top_ / "err")};
}

}  // namespace fftrace::test
