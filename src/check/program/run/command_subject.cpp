#include <set>

#include "check/program/run/driven.hpp"
#include "check/program/run/subjects.hpp"
#include "core/base/limits.hpp"
#include "read/maths/vector_text.hpp"
#include "read/table/printout.hpp"

namespace fftrace::program {
namespace {

/// One way to write an input down.
struct Feed {
  std::string_view words;
  /// A product's two lengths, or its two degrees, may share the first line.
  enum class Count { none, each, lengths, degrees } count;
  enum class Entry { parts, real, python } entry;

  [[nodiscard]] bool counts_both_factors() const {
    return count == Count::lengths || count == Count::degrees;
  }
};

using Count = Feed::Count;

constexpr auto feeds = std::to_array<Feed>(
    {{"n, then a line \"re im\" for each value", Count::each, Feed::Entry::parts},
     {"a line \"re im\" for each value", Count::none, Feed::Entry::parts},
     {"a line of values such as 1+2j", Count::none, Feed::Entry::python},
     {"n, then a line of real values", Count::each, Feed::Entry::real},
     {"a line of real values", Count::none, Feed::Entry::real},
     {"a line of values, after one with both lengths", Count::lengths, Feed::Entry::real},
     {"a line of values, after one with both degrees", Count::degrees, Feed::Entry::real}});

std::string fed_entry(const Value& value, Feed::Entry entry) {
  if (value.modular() != nullptr) return std::to_string(value.modular()->residue);
  const Complex z = value.to_complex();
  if (entry == Feed::Entry::real) return fmt::format("{}", z.real());
  if (entry == Feed::Entry::parts) return fmt::format("{} {}", z.real(), z.imag());
  return fmt::format("{}{:+}j", z.real(), z.imag());
}

std::string fed_text(const Vector& values, const Feed& feed) {
  std::vector<std::string> entries;
  for (const Value& value : values) entries.push_back(fed_entry(value, feed.entry));
  return (feed.count == Count::each ? fmt::format("{}\n", values.size()) : "") +
         joined(entries, feed.entry == Feed::Entry::parts ? "\n" : " ") + "\n";
}

std::string fed_text(const Call& call, const Feed& feed) {
  const std::size_t less = feed.count == Count::degrees ? 1 : 0;
  const std::string counts =
      feed.counts_both_factors()
          ? fmt::format("{} {}\n", call.a.size() - less, call.b.size() - less)
          : "";
  return counts + fed_text(call.a, feed) + (call.b.empty() ? "" : fed_text(call.b, feed));
}

/// Without the time that it took, and with "1 + i-2" as `printf` meant it.
std::string tidied(std::string_view output) {
  std::string text;
  for (const std::string_view line : split(output, '\n')) {
    const std::string lower = lowercase(line);
    const auto has = [&](const char* word) { return contains(lower, word); };
    if (!any_of(std::array{"time taken", "time:", "elapsed", "took ", "seconds"}, has) &&
        !trimmed(lower).ends_with(" ms"))
      text += replaced(replaced(line, "+ i-", "- i"), "+ j-", "- j") + "\n";
  }
  return text;
}

/// What follows the last heading or prompt, such as "Output:"; "" if labels are on every line.
std::string after_last_heading(std::string_view output) {
  const std::size_t colon = output.rfind(':');
  if (colon == std::string_view::npos) return "";
  const std::size_t line = output.rfind('\n', colon) + 1;
  const std::string_view heading = output.substr(line, colon - line);
  const bool is_label = any_of(heading, [](char c) { return is_digit(c); }) ||
                        output.find(heading) < line || contains(lowercase(heading), "imag");
  return is_label ? "" : std::string(output.substr(colon + 1));
}

class CommandSubject : public TestSubject {
 public:
  CommandSubject(std::string command, Brief brief)
      : command_(std::move(command)), brief_(std::move(brief)) {
    name = printable(command_);
    is_command = true;
    const bool is_whole = brief_.is_modular() || brief_.is_product();
    for (const Feed& feed : feeds) {
      if (is_whole && feed.entry != Feed::Entry::real) continue;
      if (feed.counts_both_factors() && !brief_.is_product()) continue;
      feeds_.push_back(feed);
      ways.push_back(
          {.takes_only_reals = feed.entry == Feed::Entry::real,
           .text = fmt::format("given {}{}", brief_.is_product() ? "for each factor " : "",
                               is_whole ? replaced(feed.words, "real ", "") : feed.words)});
    }
  }

  Records run(std::size_t way, const Batch& batch) override {
    Records records;
    std::set<std::size_t> failed_sizes;
    for (const Call& call : batch.calls) {
      // The work of a command cannot be counted, and a long list may be cut.
      const bool is_long = is_one_of(call.kind, {Call::Kind::larger, Call::Kind::counted});
      if (is_long || failed_sizes.contains(call.size)) continue;
      const Record& record = records[call.id] = run_one(call, feeds_.at(way));
      if (!record.has_values()) failed_sizes.insert(call.size);
      if (record.kind == Record::Kind::loop && call.size > 1) break;
    }
    return records;
  }

 private:
  Record run_one(const Call& call, const Feed& feed) {
    scratch_.write("input.txt", fed_text(call, feed));
    const Ending ending = launch({.words = {"/bin/sh", "-c", command_},
                                  .input = "input.txt",
                                  .output = "output.txt",
                                  .patience = 3 * limits::call_seconds,
                                  .stays_in_this_folder = true},
                                 scratch_);
    if (ending.is_success()) return read_output(scratch_.read("output.txt"), call);
    Record record = record_of_ending(ending, scratch_.read("errors.txt"));
    const bool was_not_found =
        ending.kind == Ending::Kind::exit && (ending.code == 126 || ending.code == 127);
    if (was_not_found) refuse("the command cannot be run: {}", record.fault.message);
    return record;
  }

  [[nodiscard]] std::vector<Values> readings_of(const std::string& output, const Call& call) const {
    std::vector<Values> readings;
    if (trimmed(output).empty() || output.size() > limits::worksheet_bytes) return readings;
    try {
      readings.push_back(read_vector(output).values);
    } catch (const Error&) {  // it is no plain list, and may be a table
    }
    // A result may be the same as its input, so a copy of that is passed over only as a last
    // resort.
    for (const Values& input : {Values(), Values(call.a)}) {
      for (Layout& layout : layouts_of_printout(output, input)) {
        const bool is_doubtful =
            !layout.operand.polar.empty() ||
            (layout.pairs_by_guess && (brief_.is_modular() || brief_.is_product()));
        if (!is_doubtful) readings.push_back(std::move(layout.operand.values));
      }
    }
    return readings;
  }

  /// The first reading that has as many values as it should; or else the first.
  [[nodiscard]] Record read_output(const std::string& output, const Call& call) const {
    if (contains(output, " more item"))
      refuse("at size {} the command prints only the start of its result; print each value",
             call.size);
    const std::string text = tidied(output);
    std::vector<Values> readings = readings_of(text, call);
    for (Values& reading : readings_of(after_last_heading(text), call))
      readings.push_back(std::move(reading));
    if (readings.empty()) {
      const std::string said = trimmed(output).empty() ? "nothing" : in_quotes(trimmed(output));
      return {.kind = Record::Kind::odd, .fault = {said + ", which is no list of numbers"}};
    }
    const std::size_t length = call.a.size() + (call.b.empty() ? 0 : call.b.size() - 1);
    const auto fitting = std::find_if(readings.begin(), readings.end(),
                                      [&](const Values& one) { return one.size() == length; });
    std::string line = "0\tgives\t";
    for (const Value& value : fitting != readings.end() ? *fitting : readings[0]) {
      const std::optional<Rational> exact = value.to_rational();
      const Complex z = value.to_complex();
      line += exact && exact->is_integer() ? exact->to_string() + " 0 "
                                           : fmt::format("{} {} ", z.real(), z.imag());
    }
    Record record = read_records(line + "\n", brief_).at(0);
    record.printed = printable(shortened(replaced(trimmed(output), "\n", " / "), 200));
    return record;
  }

  std::string command_;
  Brief brief_;
  std::vector<Feed> feeds_;
  Scratch scratch_;
};

}  // namespace

std::unique_ptr<TestSubject> command_subject(const std::string& command, const Brief& brief) {
  return std::make_unique<CommandSubject>(command, brief);
}

}  // namespace fftrace::program
