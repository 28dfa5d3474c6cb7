#include "check/program/run/scripts.hpp"
#include "check/program/run/subjects.hpp"
#include "check/program/source/adapter.hpp"
#include "check/program/verdict/verdict.hpp"
#include "target.hpp"

using namespace fftrace;
using namespace fftrace::program;

namespace {

/// Gives the right results, but for the calls that these records stand in for.
class Scripted : public TestSubject {
 public:
  Scripted(std::string records, Brief brief)
      : records_(std::move(records)), brief_(std::move(brief)) {
    ways.emplace_back();
  }

  Records run(std::size_t /*way*/, const Batch& batch) override {
    Records records = read_records(records_, brief_);
    for (const Call& call : batch.calls) {
      if (call.kind != Call::Kind::counted)
        records.emplace(call.id, Record{Record::Kind::values, right_result(brief_, call)});
    }
    return records;
  }

  std::string trace(std::size_t /*way*/, const Brief& /*kept*/, std::size_t /*failing*/) override {
    return said_in(records_, "trace");
  }

 private:
  std::string records_;
  Brief brief_;
};

void judge(TestSubject& subject, const Brief& brief) {
  const Examination examination = examine(subject, brief);
  explain_examination(examination, true);
  json_text(examination_json(examination), 0);
}

void write_call(const std::vector<CodeFile>& sources, const Brief& brief) {
  const CodeFile& source = sources[0];
  const Function& function = *candidates_in(sources, brief.calling)[0].function;
  draft_adapter(source, &function, brief.calling);
  const std::vector<Way> ways = ways_to_call(source, function, brief.calling);
  if (source.language == Language::python) {
    python_subject(function, ways, {}, brief);
  } else if (source.language == Language::octave) {
    octave_files(source, function, ways);
  } else {
    c_call(source, function, ways, brief, true);
  }
}

}  // namespace

/// The first line is a file's name, or "records" or "probe"; and may add ifft, multiply or mod.
/// Nothing is run.
void try_input(const std::string& bytes) {
  const std::string first = bytes.substr(0, bytes.find('\n'));
  const std::string rest = bytes.substr(first.size());
  Options options;
  if (contains(first, "mod")) options.set("mod", "17");
  Brief brief = brief_of(contains(first, "multiply") ? "multiply"
                         : contains(first, "ifft")   ? "ifft"
                                                     : "fft",
                         options);
  brief.largest = 16;
  if (first.starts_with("probe")) {
    const Probed probed = read_probe_output(rest);
    explain_survey(survey(candidates_in(probed.sources, probed.brief.calling), probed.brief,
                          std::bind_front(&Probed::subject, &probed)));
  } else if (first.starts_with("records")) {
    Scripted subject(rest, brief);
    judge(subject, brief);
  } else {
    write_call({read_source(first.substr(0, first.find(' ')), rest)}, brief);
  }
}
