#include "check/program/run/c_build.hpp"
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
  CSubject(const Project& project, const Candidate& candidate, const Brief& brief)
      : Driven(project, candidate, brief), build_(project, source_, function_, scratch_) {
    build_.make(c_call(source_, function_, ways, brief_, false),
                c_call(source_, function_, ways, brief_, true));
    if (build_.lacks_its_includes())
      notes.emplace_back("it compiles only below the usual standard headers");
  }

  std::optional<Record> look_closer(std::size_t way, const Batch& batch) override {
    is_checked_ = build_.make_checked();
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

  CBuild build_;
  bool is_checked_ = false;
};

}  // namespace

std::unique_ptr<TestSubject> c_subject(const Project& project, const Candidate& candidate,
                                       const Brief& brief) {
  return std::make_unique<CSubject>(project, candidate, brief);
}

}  // namespace fftrace::program
