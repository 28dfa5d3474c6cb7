#include "core/base/limits.hpp"
#include "core/number/spelling.hpp"
#include "core/trace/json_field.hpp"
#include "core/trace/trace_json.hpp"

namespace fftrace {
namespace {

class TraceReader {
 public:
  explicit TraceReader(const ExactReader& read_exact) : read_exact_(read_exact) {}

  SavedTrace read(const JsonField& top) {
    check_format(top);
    Trace& trace = saved_.trace;
    read_task(top);
    trace.has_steps = top.find("steps").has_value();
    if (trace.has_steps) top["steps"].for_each([&](const JsonField& step) { read_step(step); });
    trace.result = vector_of(top["result"]);

    read_answers(top);

    constexpr std::uint64_t most = std::uint64_t{1} << 53U;
    const JsonField counts = top["counts"];
    trace.counts = {counts["multiplications"].count(most), counts["additions"].count(most),
                    counts["scalings"].count(most)};
    return std::move(saved_);
  }

 private:
  static void check_format(const JsonField& top) {
    const auto format = top.find("format");
    if (!format || format->text() != trace_format) {
      refuse("this is not a trace: its \"format\" is not \"{}\"", trace_format);
    }
    const std::uint64_t version = top["version"].count();
    top["version"].expect(version > 0, "1 or more");
    if (version > trace_version) {
      refuse("this trace is of version {}, and this fftrace reads up to version {}; update fftrace",
             version, trace_version);
    }
  }

  void read_task(const JsonField& top) {
    Task& task = saved_.trace.task;
    task.operation = top["operation"].choice<Operation>();
    task.size = top["size"].index();
    task.algorithm = top["algorithm"].choice<Algorithm>();
    task.norm = top["convention"]["norm"].choice<Norm>();
    const JsonField sign = top["convention"]["sign"];
    sign.expect(std::abs(sign.number()) == 1, "1 or -1");
    task.sign = static_cast<int>(sign.number());

    task.arithmetic = top["arithmetic"].choice<Arithmetic>();
    if (task.arithmetic == Arithmetic::modular) {
      const auto modulus = Value(read_exact_(top["modulus"].text())).to_rational();
      const std::int64_t prime = modulus ? modulus->to_integer().value_or(0) : 0;
      task.root.modulus = static_cast<std::uint64_t>(prime);
      top["modulus"].expect(prime > 0 && is_prime(task.root.modulus), "a prime below 2^63");
      task.root = *value_of(top["root"]).modular();
    }
    read_options(top["options"]);
    read_application_options(top["options"]);
    if (task.integer_method == IntegerMethod::residues) read_residue_size(top["options"]);
    read_display(top["display"]);
    top["inputs"].for_each(
        [&](const JsonField& input) { task.inputs.push_back(vector_of(input)); });
  }

  void read_options(const JsonField& options) {
    Task& task = saved_.trace.task;
    if (const auto field = options.find("via_forward")) task.via_forward = field->flag();
    if (const auto field = options.find("inverse")) task.inverse = field->flag();
    if (const auto field = options.find("period")) task.period = field->index();
    if (const auto field = options.find("mode")) task.mode = field->choice<Mode>();
    if (const auto field = options.find("points")) task.points = vector_of(*field);
    if (const auto field = options.find("integer_method")) {
      task.integer_method = field->choice<IntegerMethod>();
    }
  }

  void read_application_options(const JsonField& options) {
    Task& task = saved_.trace.task;
    if (const auto field = options.find("integers")) task.integers = field->flag();
    if (task.integers) task.negative = options["negative"].pair(&JsonField::flag);
    if (const auto field = options.find("rate")) task.rate = field->number();
    if (task.operation == Operation::spectrum)
      task.peaks = static_cast<std::size_t>(options["peaks"].count(limits::peaks));
    if (task.operation == Operation::filter) task.band = options["keep"].pair(&JsonField::number);
    if (task.operation != Operation::smooth) return;
    task.window = options.find("gaussian") ? Window::gaussian : Window::average;
    task.radius =
        static_cast<std::size_t>(options[std::string(name_of(task.window))].count(limits::values));
  }

  void read_residue_size(const JsonField& options) {
    Task& task = saved_.trace.task;
    if (const auto field = options.find("residue_size")) {
      task.residue_size = field->index();
      return;
    }
    // Without it an FFT was run at `size`, whichever algorithm the trace names.
    task.residue_size = task.size;
    if (task.algorithm == Algorithm::direct) task.algorithm = Algorithm::recursive;
    // Release 1.0 saved a --size that was too small as a period. No application may wrap.
    if (task.period == 0 || task.operation == Operation::convolve) return;
    if (!task.is_application()) task.size = task.period;
    task.period = 0;
  }

  void read_answers(const JsonField& top) {
    Trace& trace = saved_.trace;
    if (const auto best = top.find("best")) read_field(*best, trace.best);
    if (const auto peaks = top.find("peaks")) {
      peaks->for_each([&](const JsonField& peak) {
        trace.peaks.push_back({peak["bin"].index(), peak["frequency"].number(),
                               peak["amplitude"].number(), peak["fitted_frequency"].number()});
      });
    }
    if (!trace.task.integers || trace.result.empty() || saved_.contradiction) return;
    if (top["product"].text() !=
        integer_text(trace.result, trace.task.negative[0] != trace.task.negative[1])) {
      saved_.contradiction = {std::nullopt,
                              "product is not the number whose digits the result holds"};
    }
  }

  void read_display(const JsonField& json) {
    Display& display = saved_.trace.task.display;
    display.notation = json["notation"].choice<Notation>();
    display.digits = static_cast<int>(json["digits"].count(17));
    const std::string variable = json["variable"].text();
    json["variable"].expect(variable.size() == 1 && is_letter(variable[0]), "one letter");
    display.variable = variable[0];
  }

  void read_step(const JsonField& json) {
    step_index_ = saved_.steps.size();
    StepRecord record{one_of(step_kinds(), json["kind"].text(), json["kind"].path())};
    if (const auto part = json.find("transform")) record.part = part->choice<Part>();
    for (StepRecord::Field field : step_fields()) {
      const auto found = json.find(std::string(field.name));
      if (!found) continue;
      std::visit([&](auto& content) { this->read_field(*found, content); }, field.content);
      record.fields.push_back(std::move(field));
    }
    saved_.steps.push_back(std::move(record));
    step_index_.reset();
  }

  static void read_field(const JsonField& json, std::string& field) { field = json.text(); }
  static void read_field(const JsonField& json, std::size_t& field) { field = json.index(); }
  static void read_field(const JsonField& json, std::vector<std::size_t>& field) {
    json.for_each([&](const JsonField& item) { field.push_back(item.index()); });
  }
  void read_field(const JsonField& json, Value& field) { field = value_of(json); }
  void read_field(const JsonField& json, Values& field) { field = vector_of(json); }

  Values vector_of(const JsonField& json) {
    Values values;
    json.for_each([&](const JsonField& item) { values.push_back(value_of(item)); });
    return values;
  }

  Value value_of(const JsonField& json) {
    const Task& task = saved_.trace.task;
    const Complex stated(json["re"].number(), json["im"].number());
    if (task.arithmetic == Arithmetic::decimal && !json.find("exact")) return stated;

    const std::string text = json["exact"].text();
    Value value = exact_value(text, json.path());
    json["exact"].expect(value.exact() != nullptr, "an exact number");
    if (task.arithmetic == Arithmetic::modular) value = task.number(value);

    // Large terms that nearly cancel leave a rounding error in proportion to themselves.
    const int bits = static_cast<int>(value.to_exact().bits());
    const double allowed = 1e-9 * extent(stated) + std::ldexp(1e-12, bits);
    if (!saved_.contradiction && !(extent(value.to_complex() - stated) <= allowed)) {
      saved_.contradiction = {
          step_index_, fmt::format("{} has re {} and im {}, but its exact value is {}", json.path(),
                                   stated.real(), stated.imag(), in_quotes(text))};
    }
    return value;
  }

  [[nodiscard]] Value exact_value(const std::string& text, const std::string& path) const {
    try {
      return read_exact_(text);
    } catch (const Error& error) {
      throw within(path + ".exact", error);
    }
  }

  const ExactReader& read_exact_;
  SavedTrace saved_;
  std::optional<std::size_t> step_index_;
};

}  // namespace

SavedTrace read_trace_json(std::string_view text, const ExactReader& read_exact) {
  const Json json = parse_json(text);
  return TraceReader(read_exact).read(JsonField(json, ""));
}

}  // namespace fftrace
