#include "check/program/run/driven.hpp"
#include "check/program/run/scripts.hpp"
#include "check/program/run/subjects.hpp"
#include "core/base/limits.hpp"

namespace fftrace::program {
namespace {

class PythonSubject : public Driven {
 public:
  PythonSubject(const Project& project, const Candidate& candidate, const Brief& brief)
      : Driven(project, candidate, brief), pythons_(programs_called({"python3"})) {
    if (pythons_.empty()) refuse("running it needs python3, which is not installed");
  }

  /// Of several Pythons, only one may have NumPy.
  Records run(std::size_t way, const Batch& batch) override {
    try {
      return Driven::run(way, batch);
    } catch (const MissingModule&) {
      if (pythons_.size() == 1) throw;
    }
    pythons_.erase(pythons_.begin());
    return run(way, batch);
  }

  std::string trace(std::size_t way, const Brief& kept, std::size_t failing) override {
    Json subject = python_subject(function_, {ways.at(way)}, {}, brief_);
    subject["trace"] = trace_job(brief_, kept, failing);
    start(subject, 0);
    return said_in(scratch_.read("records.txt"), "trace");
  }

 private:
  Ending drive(std::size_t way, const Batch& batch) override {
    return start(python_subject(function_, {ways.at(way)}, {batch}, brief_),
                 15 * limits::call_seconds);
  }

  Ending start(const Json& subject, double patience) {
    const bool has_adapter = source_.adapter_offset != std::string::npos;
    const Json settings = {
        {"file", ""},
        {"records", scratch_.path() / "records.txt"},
        {"subjects", Json::array({subject})},
        {"folders", project_.folders},
        {"adapter", has_adapter ? source_.text.substr(source_.adapter_offset) : ""}};
    scratch_.write("fftrace_probe.py", python_script(brief_, settings));
    return launch({.words = {pythons_[0], "fftrace_probe.py", source_.path},
                   .progress = "records.txt",
                   .patience = patience},
                  scratch_);
  }

  std::vector<std::string> pythons_;
};

class OctaveSubject : public Driven {
 public:
  OctaveSubject(const Project& project, const Candidate& candidate, const Brief& brief)
      : Driven(project, candidate, brief), octaves_(programs_called({"octave-cli", "octave"})) {
    if (octaves_.empty()) refuse("running an .m file needs GNU Octave, which is not installed");
    for (const auto& [file, text] : octave_files(source_, function_, ways))
      scratch_.write(file, text);
    // Through links, for Octave would cut a folder's name at a colon.
    for (std::size_t k = 0; k < project_.folders.size(); ++k) {
      std::error_code ignored;
      std::filesystem::create_directory_symlink(
          project_.folders[k], scratch_.path() / fmt::format("beside-{}", k), ignored);
      search_path_ += fmt::format(", 'beside-{}'", k);
    }
  }

 private:
  Ending drive(std::size_t way, const Batch& /*batch*/) override {
    const std::string call = fmt::format("fftrace_probe({}, {}, {}, {})", way, brief_.root.modulus,
                                         generator_of(brief_), ways.at(way).form == Form::other);
    return launch(
        {.words = {octaves_[0], "--quiet", "--norc", "--no-history", "--no-window-system", "--eval",
                   fmt::format("addpath({}, 'fftrace-supplied'); {}", search_path_, call)},
         .progress = "records.txt",
         .patience = 3 * limits::call_seconds},
        scratch_);
  }

  /// Whether the message is that a function is missing, as one of a MATLAB toolbox would be.
  [[nodiscard]] bool lacks_function(const std::string& message) const {
    if (!message.starts_with('\'') || !contains(message, "' undefined")) return false;
    const std::string word = message.substr(1, message.find('\'', 1) - 1);
    const CodeTokens& tokens = source_.tokens;
    const std::size_t first = index_of(tokens, word);
    return text_at(tokens, first + 1) == "(" &&
           text_at(tokens, closing(tokens, first + 1) + 1) != "=";
  }

  void explain(Record& record) const override {
    Fault& fault = record.fault;
    if (fault.message.starts_with("parse error")) {
      const std::size_t near = fault.message.find("near line ");
      const std::string rest = near == std::string::npos ? "" : fault.message.substr(near + 5);
      refuse("{}Octave cannot read it",
             rest.empty() ? "" : rest.substr(0, rest.find(" of")) + ": ");
    }
    if (lacks_function(fault.message)) {
      refuse(
          "it calls {}', which is neither in Octave nor beside it; write that function in a file "
          "of its own there",
          fault.message.substr(0, fault.message.find('\'', 1)));
    }
    if (fault.place.starts_with("line "))
      place_at(whole_number(fault.place.substr(5)).value_or(0), fault);
  }

  std::vector<std::string> octaves_;
  std::string search_path_ = "'fftrace-functions'";
};

}  // namespace

std::unique_ptr<TestSubject> file_subject(const Project& project, const Candidate& candidate,
                                          const Brief& brief) {
  switch (candidate.source->language) {
    case Language::python: return std::make_unique<PythonSubject>(project, candidate, brief);
    case Language::octave: return std::make_unique<OctaveSubject>(project, candidate, brief);
    case Language::c:
    case Language::cpp: break;
  }
  return c_subject(project, candidate, brief);
}

}  // namespace fftrace::program
