#include "operations/properties/properties.hpp"

#include "core/algorithm/transform.hpp"
#include "core/base/limits.hpp"
#include "operations/planning/planner.hpp"
#include "operations/properties/wording.hpp"
#include "show/explain/summary.hpp"

namespace fftrace {
namespace {

const Facts& facts_in(const Trace& trace) { return std::any_cast<const Facts&>(trace.findings); }

/// The result is the transform; the properties are its findings.
class Properties : public Problem {
 public:
  explicit Properties(Amounts amounts) : amounts_(amounts) {}

  [[nodiscard]] bool is_application() const override { return true; }

  void check(const Task& task, const Method& method) const override {
    require_inputs(task, 1);
    require_ordinary_numbers(task);
    if (task.size > limits::traced_size)
      refuse("n = {} passes the limit of {} for properties", task.size, limits::traced_size);
    require_transform_of_input(task, method);
  }

  [[nodiscard]] Solved solve(const Job& job) const override {
    Values bins = transform(job.task.inputs[0], Direction::forward, job);
    Facts facts = facts_of(bins, amounts_, job);
    return {std::move(bins), std::move(facts)};
  }

  [[nodiscard]] Story story(const Trace& trace, const Writer& write) const override {
    const std::vector<Property> properties = properties_told(trace, facts_in(trace), amounts_);
    Story story{.title = say("Properties of the DFT of #",
                             write.has_formula(0) ? write.brief_input(0)
                                                  : math("x[n] = #", write.brief_input(0))),
                .result_name = math("X[k]")};
    for (const Property& property : properties)
      story.statements.push_back(joined(property.sentences, " "));
    story.answer = [properties, &trace] {
      const Writer writer(trace.task);
      Explanation text;
      const bool is_short = trace.result.size() <= writer.longest();
      text.paragraph(math("X[k] = #", is_short ? writer.result_vector(trace.result)
                                               : writer.brief_vector(trace.result)),
                     Paragraph::Tone::answer);
      for (const Property& property : properties) {
        text.heading(property.name);
        for (const Phrase& sentence : property.sentences) text.paragraph(sentence);
      }
      return text.blocks;
    };
    return story;
  }

  [[nodiscard]] Pictures pictures(const Trace& /*trace*/) const override { return {}; }

  [[nodiscard]] OwnJson own_json(const Trace& trace) const override {
    OwnJson own{.options = {{"delay", amounts_.delay}, {"tone", amounts_.tone}}};
    for (const auto& [name, values] : facts_in(trace))
      own.findings["properties"][name] = vector_json(values, trace.task.display.is_polar);
    return own;
  }

  [[nodiscard]] std::any reopen_findings(SavedTrace& saved, const Trace& fresh,
                                         Comparer& comparer) const override {
    Facts facts;
    for (const auto& [name, values] : facts_in(fresh)) {
      facts[name] = saved.vector_of(saved.top()["properties"][name]);
      comparer.compare(
          "properties." + name, facts[name], values,
          Comparer::rounding_share * std::max(values.largest_part(), fresh.result.largest_part()));
    }
    return facts;
  }

  void list_fields(FieldList& fields) const override {
    const Task& task = fields.trace().task;
    const Facts& facts = facts_in(fields.trace());
    fields.add_result("the transform", Asked::on_request).called("X", "fft");
    // Each follows from the student's own transform, if that is asked for too.
    const auto add = [&](const char* label, const Phrase& meaning, const char* fact,
                         auto rule) -> Field& {
      Field& field = fields.add_fixed(label, meaning, facts.at(fact), Asked::usually);
      field.derivation = {"result", [rule, n = task.size](const Values& bins) {
                            return bins.size() == n ? Values{rule(bins)} : Values();
                          }};
      return field;
    };
    const auto wrongly = [&](Field& field, MistakeId id, const Phrase& explanation, auto rule) {
      field.missteps.push_back(
          {id, explanation, fields.flow().result,
           [rule](const Values& bins, const Values&) { return Values{rule(bins)}; }});
    };
    add("dc", math("X[0]"), "dc", [](const Values& bins) { return bins[0]; })
        .called("X0", "dc")
        .written("X[0]")
        .places_in_result = {0};
    if (task.size % 2 == 0)
      add("nyquist", math("X[#]", task.size / 2), "nyquist",
          [](const Values& bins) { return bins[bins.size() / 2]; })
          .called(fmt::format("X{}", task.size / 2), "alternating")
          .written(fmt::format("X[{}] X[N/2]", task.size / 2))
          .places_in_result = {task.size / 2};
    const auto add_total = [&](const char* label, const Phrase& meaning, const char* fact,
                               auto rule) -> Field& {
      Field& field = add(label, meaning, fact, rule);
      if (task.norm == Norm::backward)
        wrongly(field, MistakeId::scale, say("You left out the factor $N = #$.", task.size),
                [rule, n = whole(task.size)](const Values& bins) { return rule(bins) / n; });
      return field;
    };
    add_total("sum", math("ΣX[k]"), "sum", total_of).called("", "sum bins, total").written("ΣX");
    add_total("energy", math("Σ|X[k]|^2"), "energy_of_transform", energy_of)
        .called("", "parseval, sum squares")
        .written("Σ|X Σ|x |X[k]|^2 |X|^2");

    const auto [delay, tone] = amounts_;
    const auto turning = [&task](std::int64_t places) {
      return [task, places](const Values& bins) { return turned(bins, places, task); };
    };
    Field& shifted =
        add("delayed", say("the transform of $x[n - #]$, with indices mod #", delay, task.size),
            "delayed_transform", turning(static_cast<std::int64_t>(delay)));
    shifted.called("", "shift, shifted, delay, circular shift, time shift")
        .written(fmt::format("x[n-{}]", delay));
    wrongly(shifted, MistakeId::sign,
            "You shifted the other way. A delay multiplies each bin by a power of the root, and "
            "not of its inverse.",
            turning(-static_cast<std::int64_t>(delay)));
    add("reversed", say("the transform of $x[-n]$, likewise"), "reversed_transform", mirrored)
        .called("", "reversal, flip")
        .written("x[-n] X[-k] x[N-n] X[N-k]");
    const Phrase carrier =
        fields.writer().root(task.size, tone == 1 ? math("n") : math("#n", tone), true, false);
    const auto moving = [](std::size_t places) {
      return [places](const Values& bins) { return delayed(bins, places); };
    };
    Field& modulated = add("modulated", say("the transform of $#*x[n]$", carrier),
                           "modulated_transform", moving(tone));
    modulated.called("", "modulation, modulate, frequency shift")
        .written(fmt::format("X[k-{}] ^nx[n] ^-nx[n] n/2x[n]", tone));
    wrongly(modulated, MistakeId::sign,
            "You moved the bins the other way. This carrier moves each to a higher index.",
            moving(task.size - tone));
  }

  [[nodiscard]] Marking marking(const Task& task) const override {
    return {
        .result_is_bins = true,
        .scaling = Marking::Scaling{.divides = false, .unpadded_length = task.inputs[0].size()}};
  }

 private:
  Amounts amounts_;
};

/// Taken mod n, so −1 is n − 1.
std::size_t amount_of(const Options& options, const std::string& name, std::size_t n) {
  const std::string text = replaced(trimmed(options.text(name, "1")), "−", "-");
  const std::optional<std::size_t> size = whole_number(text.substr(text.starts_with('-') ? 1 : 0));
  if (!size) refuse_at(name, "--{} takes a whole number, not {}", name, in_quotes(text));
  return text.starts_with('-') ? (n - *size % n) % n : *size % n;
}

Plan plan_properties(const Request& request, const OperandReader& read) {
  Planner planner(request, read);
  planner.read_operands();
  const std::size_t length = planner.task().inputs[0].size();
  const std::size_t n = planner.shared().size.value_or(length);
  planner.set_size(n, {length});
  planner.wrap_round(n);
  planner.set_arithmetic(planner.usual_arithmetic());
  const Amounts amounts{amount_of(request.options, "delay", n),
                        amount_of(request.options, "tone", n)};
  return planner.finish(std::make_shared<Properties>(amounts), planner.shared().method);
}

Plan open_properties(SavedTrace& saved) {
  const Amounts amounts{saved.options()["delay"].index(), saved.options()["tone"].index()};
  return {std::make_shared<Properties>(amounts), saved.trace().task, saved.trace().method};
}

}  // namespace

Operation properties_operation() {
  return {
      .name = "properties",
      .guide = {.usage = "V",
                .summary = "see the DFT's properties hold on your own numbers",
                .labels = {"Sequence"},
                .operands = {"1, 2, 3, 4"},
                .examples = {"properties 2 1 1 0 3 2 0 3 --convention dsp --delay 2"}},
      .own_options = {{"delay", "M",
                       "places of the circular shift; negative to the left (default 1)"},
                      {"tone", "L", "bins by which the modulation moves the spectrum (default 1)"}},
      .takes = {Takes::sign, Takes::norm, Takes::transforms},
      .plan = plan_properties,
      .open = open_properties};
}

}  // namespace fftrace
