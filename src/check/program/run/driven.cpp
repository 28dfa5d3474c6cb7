#include "check/program/run/driven.hpp"

#include <csignal>
#include <set>

#include "check/program/source/adapter.hpp"
#include "check/program/source/hints.hpp"
#include "core/base/limits.hpp"

namespace fftrace::program {
namespace {

std::string words_for_signal(int signal) {
  switch (signal) {
    case SIGSEGV:
    case SIGBUS: return "it used memory that is not its own";
    case SIGFPE: return "it divided a whole number by zero";
    case SIGABRT: return "it gave up";
    case SIGXFSZ: return fmt::format("it wrote more than {} bytes", limits::program_output);
    default: return fmt::format("it was ended by signal {}", signal);
  }
}

/// Java, Node and Rust go on after it, with the stack or their own version.
std::string_view line_with_cause(std::string_view errors) {
  const std::vector<std::string_view> lines = split(trimmed(errors), '\n');
  const auto found = std::find_if(lines.rbegin(), lines.rend(), [](std::string_view line) {
    return contains(line, "Error: ") || contains(line, "Exception in ") ||
           contains(line, "panicked");
  });
  return found != lines.rend() ? *found : lines.back();
}

/// Each way once more, in the same order.
void add_forward_ways(std::vector<Way>& ways, const CodeFile& source, const Function& inverse) {
  const Function* forward = forward_of(source, inverse);
  if (forward == nullptr || any_of(ways, std::mem_fn(&Way::has_flag))) return;
  for (Way way : std::vector(ways)) {
    way.forward = forward->name;
    ways.push_back(std::move(way));
  }
}

}  // namespace

Brief brief_for(const Candidate& candidate, Brief brief) {
  brief.calling.goal = candidate.goal;
  if (candidate.function->name == adapter_function) brief.calling.arguments.clear();
  if (brief.size == 0 && !brief.is_product() &&
      !knows_its_length(*candidate.source, *candidate.function, brief.calling))
    brief.size = size_named_in(*candidate.source, candidate.function);
  if (brief.size > brief.largest) brief.size = 0;
  return brief;
}

void describe(TestSubject& subject, const CodeFile& source, const Function& function,
              const Brief& brief) {
  subject.name = printable(source.name);
  subject.ways = ways_to_call(source, function, brief.calling);
  if (brief.calling.goal == Goal::ifft && !brief.names_sign)
    add_forward_ways(subject.ways, source, function);
  subject.if_guess_fails = ask_for_arguments(function);
  if (subject.ways.at(0).passes(Passed::roots)) {
    subject.if_guess_fails = fmt::format(
        "{} is not right with the table (1, ω, ω², …), but it may expect another layout; if that "
        "is its table, say so with --arguments, as in --arguments \"x, roots\"",
        function.signature());
  }
  subject.is_python = source.language == Language::python;
  subject.prints = source.reaches(function, "print printf cout") && !function.result.is_list() &&
                   !(subject.is_python && function.mentions("return"));
  subject.seems_modular = contains(lowercase(function.name), "ntt") ||
                          source.reaches(function, "ntt NTT") ||
                          (source.reaches(function, "%") && source.reaches(function, "pow") &&
                           !source.reaches(function, "pi PI M_PI exp cos") &&
                           !any_of(subject.ways, std::mem_fn(&Way::takes_root)));
  subject.has_loop = source.reaches(function, "for while do");
  subject.says_input_is_real = says_input_is_real(source, function);
}

Record record_of_ending(const Ending& ending, std::string_view errors) {
  if (ending.kind == Ending::Kind::out_of_time)
    refuse("it is too slow to test: it passed the limit of {} seconds", limits::run_seconds);
  const bool is_signal = ending.kind == Ending::Kind::signal;
  if (ending.kind == Ending::Kind::stalled || (is_signal && ending.code == SIGPROF))
    return {Record::Kind::loop};
  Record record{Record::Kind::crash};
  record.fault.message = is_signal ? words_for_signal(ending.code)
                                   : fmt::format("it ended with exit status {}", ending.code);
  const std::string_view cause = trimmed(line_with_cause(errors));
  if (!cause.empty()) record.fault.message += ": " + printable(shortened(cause, 200));
  return record;
}

Driven::Driven(const Project& project, const Candidate& candidate, Brief brief)
    : project_(project),
      source_(*candidate.source),
      brief_(std::move(brief)),
      function_(*candidate.function) {
  describe(*this, source_, function_, brief_);
}

void Driven::place_at(std::size_t line, Fault& fault) const {
  const std::vector<std::string_view> lines = split(source_.text, '\n');
  if (line == 0 || line > lines.size()) return;
  fault.place = source_.place_of(line);
  fault.code = printable(shortened(trimmed(lines[line - 1]), 300));
}

Records Driven::run_once(std::size_t way, const Batch& batch) {
  scratch_.write("records.txt", "");
  scratch_.write("job.txt", job_text(batch, brief_, ways.at(way)));
  const Ending ending = drive(way, batch);
  const std::string text = scratch_.read("records.txt");
  doubt = said_in(text, "doubt");
  Records records = read_records(text, brief_);
  const auto last_words = [&] { return record_of_ending(ending, scratch_.read("errors.txt")); };
  if (records.empty()) {
    const Record record = last_words();
    refuse("it could not be loaded: {}",
           record.kind == Record::Kind::loop ? "that takes too long" : record.fault.message);
  }
  if (ending.kind == Ending::Kind::out_of_time) last_words();
  for (auto& [id, record] : records) {
    if (record.kind == Record::Kind::begun) record = last_words();
    if (!record.has_values()) explain(record);
  }
  return records;
}

Records Driven::run(std::size_t way, const Batch& batch) {
  Records all;
  for (Batch rest = batch; !rest.calls.empty();) {
    const Records records = run_once(way, rest);
    std::set<std::size_t> failed_sizes;
    for (const Call& call : rest.calls) {
      const auto found = records.find(call.id);
      if (found == records.end()) continue;
      all.insert(*found);
      if (found->second.has_values()) continue;
      const bool is_hopeless = found->second.kind == Record::Kind::loop && call.size > 1;
      if (is_hopeless || call.kind == Call::Kind::counted) return all;
      failed_sizes.insert(call.size);
    }
    const std::size_t last = records.rbegin()->first;
    if (records.at(last).has_values() || failed_sizes.empty()) break;
    std::erase_if(rest.calls, [&](const Call& call) {
      return call.id <= last || failed_sizes.contains(call.size);
    });
  }
  return all;
}

}  // namespace fftrace::program
