#include "check/program/run/driven.hpp"
#include "check/program/run/scripts.hpp"
#include "core/base/limits.hpp"

namespace fftrace::program {
namespace {

/// What the sanitizer's name for a fault means; or the words of a check that failed.
std::string words_for_report(std::string_view report) {
  constexpr std::string_view undefined = "runtime error: ";
  for (const std::string_view line : split(report, '\n')) {
    if (contains(line, undefined))
      return printable(line.substr(line.find(undefined) + undefined.size()));
    if (contains(line, "__n < this->size()") || contains(line, "buffer-overflow") ||
        contains(line, "buffer-underflow"))
      return "it went outside an array";
    if (contains(line, "use-after") || contains(line, "double-free"))
      return "it used memory that had been given back";
  }
  return "";
}

class CSubject : public Driven {
 public:
  CSubject(CodeFile source, std::filesystem::path path, Brief brief)
      : Driven(std::move(source), std::move(path), std::move(brief)) {
    const bool is_c = source_.language == Language::c;
    const std::vector<std::string> compilers =
        programs_called(is_c ? std::vector<std::string>{"cc", "gcc", "clang"}
                             : std::vector<std::string>{"c++", "g++", "clang++"});
    if (compilers.empty())
      refuse("running it needs a {} compiler, such as {}, and none is installed",
             is_c ? "C" : "C++", is_c ? "gcc" : "g++");
    compiler_ = compilers[0];
    scratch_.write("probe.h", driver_text("probe.h"));
    scratch_.write("probe.c", driver_text("probe.c"));
    scratch_.write("call.c", c_call(source_, function_, ways, brief_));
    // Windows's own headers, which only the `main` that is left out is likely to need.
    for (const std::string header : {"conio.h", "windows.h", "stdafx.h", "pch.h"})
      scratch_.write("spare/" + header, "");
    compile_somehow();
  }

  std::optional<Record> look_closer(std::size_t way, const Batch& batch) override {
    is_checked_ = compile({"-g", "-fsanitize=address,bounds,signed-integer-overflow",
                           "-fno-sanitize-recover=all", "-D_GLIBCXX_ASSERTIONS"});
    if (!is_checked_) return std::nullopt;
    Record last = run_once(way, batch).rbegin()->second;
    is_checked_ = false;
    const std::string report = scratch_.read("errors.txt");
    const std::size_t line = first_line_in(report);
    if (last.has_values() || line == 0) return std::nullopt;
    last.fault = {words_for_report(report)};
    place_at(line, last.fault);
    if (contains(report, "stack-overflow") && contains(report, "#50 ")) {
      // The stack may run out anywhere. Further down it, every frame is the call that never ends.
      last.kind = Record::Kind::recursion;
      place_at(first_line_in(std::string_view(report).substr(report.find("#50 "))), last.fault);
    }
    return last;
  }

 private:
  static std::size_t first_line_in(std::string_view report) {
    const std::size_t name = report.find(fmt::format("{}:", student_file));
    if (name == std::string_view::npos) return 0;
    const std::string_view rest = report.substr(name + student_file.size() + 1);
    return whole_number(rest.substr(0, rest.find_first_not_of("0123456789"))).value_or(0);
  }

  /// Some files are written for a later standard, and some to be pasted below a course's includes.
  void compile_somehow() {
    const bool is_c = source_.language == Language::c;
    if (!is_c) flags_ = {"-fpermissive", "-std=gnu++17"};
    if (compile({})) return;
    const std::string why = why_not_compiled();
    if (!is_c) flags_.back() = "-std=gnu++20";
    if (!is_c && compile({})) return;
    std::string includes;
    for (const std::string_view header :
         split(is_c ? "complex.h math.h stdbool.h stdlib.h string.h"
                    : "algorithm cassert cmath complex iostream valarray vector",
               ' '))
      includes += fmt::format("#include <{}>\n", header);
    scratch_.write("call.c",
                   includes + (is_c ? "" : "using namespace std;\n") + scratch_.read("call.c"));
    if (!compile({})) refuse("{}", why);
    notes.emplace_back("it compiles only below the usual standard headers");
  }

  /// The checked build has a name of its own, so that the plain one stays.
  bool compile(const std::vector<std::string>& checks) {
    const std::filesystem::path folder = path_.parent_path();
    const bool is_c = source_.language == Language::c;
    std::vector<std::string> words = {compiler_, "-w", "-iquote",          folder,   "-idirafter",
                                      "spare",   "-x", is_c ? "c" : "c++", "call.c", "probe.c"};
    // What a header of its own declares is likely to be in the file of the same name.
    for (const std::string& header : source_.headers) {
      for (const char* ending : {".c", ".cpp"}) {
        const std::filesystem::path other = (folder / header).replace_extension(ending);
        if (other != path_ && std::filesystem::is_regular_file(other)) words.push_back(other);
      }
    }
    words.insert(words.end(), checks.begin(), checks.end());
    words.insert(words.end(), flags_.begin(), flags_.end());
    words.insert(words.end(), {"-lm", "-o", checks.empty() ? "plain" : "checked"});
    return launch({words}, scratch_).is_success();
  }

  [[nodiscard]] std::string why_not_compiled() const {
    const std::string errors = scratch_.read("errors.txt");
    for (const std::string_view line : split(errors, '\n')) {
      const std::size_t start = std::min(line.find("error: "), line.find("undefined reference"));
      if (start == std::string_view::npos) continue;
      const std::string message =
          printable(shortened(replaced(line.substr(start), "error: ", ""), 300));
      if (line.starts_with("the call")) return fmt::format("{} ({})", if_guess_fails, message);
      const std::size_t number = first_line_in(line);
      return fmt::format("{}it does not compile: {}",
                         number > 0 ? fmt::format("line {}: ", number) : "", message);
    }
    return "it does not compile";
  }

  Ending drive(std::size_t way, const Batch& /*batch*/) override {
    return launch({.words = {scratch_.path() / (is_checked_ ? "checked" : "plain"),
                             std::to_string(way), std::to_string(brief_.root.modulus),
                             std::to_string(limits::call_seconds), is_checked_ ? "1" : "0"},
                   .progress = "records.txt",
                   .patience = 5 * limits::call_seconds,
                   .limits_memory = !is_checked_},
                  scratch_);
  }

  void explain(Record& record) const override {
    std::string& message = record.fault.message;
    if (const std::size_t check = message.find("Assertion"); check != std::string::npos)
      message = message.substr(check);
  }

  std::string compiler_;
  std::vector<std::string> flags_;
  bool is_checked_ = false;
};

}  // namespace

std::unique_ptr<TestSubject> c_subject(CodeFile source, std::filesystem::path path, Brief brief) {
  return std::make_unique<CSubject>(std::move(source), std::move(path), std::move(brief));
}

}  // namespace fftrace::program
