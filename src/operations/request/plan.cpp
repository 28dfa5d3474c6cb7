#include "operations/request/plan.hpp"

#include <bit>

#include "core/algorithm/integer_product.hpp"
#include "core/base/limits.hpp"
#include "operations/request/application_options.hpp"
#include "operations/request/checks.hpp"
#include "read/input/vector_text.hpp"

namespace fftrace {
namespace {

/// Exact numbers are the default up to this size; beyond it they are too long to read.
constexpr std::size_t largest_exact_by_default = 64;

class Planner {
 public:
  Planner(const Request& request, const OperandReader& read)
      : request_(request), options_(request.options), read_(read) {}

  Plan run() {
    task_.operation = request_.operation;
    check_options_apply();
    set_convention();
    set_method();
    set_modulus();
    set_own_options();
    read_operands();
    choose_size();
    choose_root();
    if (found_.uses_root) read_operands_again();
    choose_arithmetic();
    require_runnable(task_);
    if (task_.operation == Operation::filter && task_.size > task_.inputs[0].size() &&
        !options_.has("size")) {
      plan_.notes.push_back(fmt::format(
          "the signal is padded with zeros to {}, which are filtered with it; --size {} "
          "filters it as it is",
          task_.size, task_.inputs[0].size()));
    }
    if (task_.wraps()) {
      plan_.notes.push_back(
          fmt::format("warning: the product has {} coefficients but n = {}, so it wraps round; use "
                      "--size {} or more",
                      task_.product_length(), task_.size, task_.product_length()));
    }
    return std::move(plan_);
  }

 private:
  void check_options_apply() const {
    const Options known = only(options_, task_options(task_.operation));
    for (const auto& [name, value] : options_.all()) {
      if (!known.has(name))
        refuse("--{} does not go with {}", printable(name), name_of(task_.operation));
    }
    exclude("exact", {"decimal", "mod"});
    exclude("decimal", {"mod"});
    exclude("at", {"size", "algorithm", "via-forward", "root", "integers"});
    exclude("integers", {"mod"});
    if (options_.text("mode", "full") != "full") exclude("cyclic", {"mode"});
    if (options_.has("root") && !options_.has("mod"))
      refuse("--root needs --mod: it names a root of unity modulo a prime");
    const std::size_t wanted = operand_count(task_.operation);
    if (request_.operands.size() != wanted) {
      refuse(
          "{} takes {}, but got {}{}", name_of(task_.operation), counted(wanted, "operand"),
          request_.operands.size(),
          request_.operands.size() > wanted ? "; put each in quotes, as in \"1 2 3\" \"4 5\"" : "");
    }
  }

  void exclude(const std::string& name, std::initializer_list<const char*> others) const {
    const auto given = [&](const std::string& option) {
      return options_.has(option) && !is_one_of(options_.text(option), {"no", "false"});
    };
    for (const char* other : others) {
      if (given(name) && given(other)) refuse("--{} and --{} cannot be used together", name, other);
    }
  }

  void set_convention() {
    const std::string preset = lowercase(options_.text("convention", "cs"));
    if (!is_one_of(preset, {"cs", "dsp", "unitary"})) {
      refuse("--convention cannot be {}; {}", in_quotes(preset),
             suggestion(preset, {"cs", "dsp", "unitary"}));
    }
    if (preset == "dsp") task_.display.notation = Notation::dsp;
    task_.norm =
        options_.choice<Norm>("norm").value_or(preset == "unitary" ? Norm::ortho : Norm::backward);
    const std::string sign =
        replaced(options_.text("sign", preset == "cs" ? "+1" : "-1"), "−", "-");
    if (!is_one_of(sign, {"+1", "1", "+", "-1", "-"}))
      refuse("--sign is +1 or -1, not {}", in_quotes(sign));
    task_.sign = sign[0] == '-' ? -1 : 1;
    set_display(task_.display, options_);
  }

  void set_method() {
    task_.algorithm = options_.choice<Algorithm>("algorithm").value_or(Algorithm::recursive);

    task_.via_forward = options_.flag("via-forward");
    size_ = options_.count("size", 1, limits::values);
  }

  void set_own_options() {
    task_.mode = options_.choice<Mode>("mode").value_or(Mode::full);
    task_.inverse = options_.flag("inverse");
    set_application_options(task_, options_);
  }

  [[nodiscard]] Rational integer_option(const std::string& name) const {
    try {
      const std::optional<Rational> value =
          read_number(options_.text(name)).values[0].to_rational();
      if (!value || !value->is_integer())
        refuse("{} is not a whole number", in_quotes(options_.text(name)));
      return *value;
    } catch (const Error& error) {
      throw within("--" + name, error);
    }
  }

  void set_modulus() {
    if (!options_.has("mod")) return;
    task_.arithmetic = Arithmetic::modular;
    task_.root = {1, require_prime(integer_option("mod"))};
    if (options_.has("root")) root_ = integer_option("root");
  }

  Values read_one(const std::string& text, const Context& context) {
    Operand operand = read_(text, context);
    found_.has_decimals = found_.has_decimals || operand.has_decimals;
    found_.uses_root = found_.uses_root || operand.uses_root;
    if (found_.inexact.empty()) found_.inexact = operand.inexact;
    if (operand.variable != '\0' && found_.variable != '\0' &&
        operand.variable != found_.variable) {
      refuse("one polynomial is in {} and the other in {}; use the same variable", found_.variable,
             operand.variable);
    }
    if (operand.variable != '\0') task_.display.variable = found_.variable = operand.variable;
    if (task_.integers) task_.negative.at(task_.inputs.size()) = operand.is_negative;
    plan_.input_is_rounded = found_.has_decimals;
    plan_.notes.insert(plan_.notes.end(), operand.notes.begin(), operand.notes.end());
    return std::move(operand.values);
  }

  void read_operands(Context context = {}) {
    if (takes_a_size(task_.operation)) return;
    context.sign = task_.sign;
    context.column = options_.text("column");
    context.shell_words = request_.shell_words;
    if (task_.integers) context.form = Context::Form::integer;
    if (task_.operation == Operation::match) context.form = Context::Form::text;
    if (std::count(request_.operands.begin(), request_.operands.end(), "-") > 1)
      refuse("only one operand can come from standard input");
    for (const std::string& operand : request_.operands)
      task_.inputs.push_back(read_one(operand, context));

    if (!options_.has("at")) return;
    context.shell_words = false;
    context.column.clear();
    try {
      task_.points = read_one(options_.text("at"), context);
    } catch (const Error& error) {
      throw within("--at", error);
    }
  }

  /// A bare ω is the task's own root, which depends on the length that the first reading found.
  void read_operands_again() {
    if (!task_.uses_fft()) refuse("ω has no meaning of its own here; give its order, as in w_8");
    task_.inputs.clear();
    plan_.notes.clear();
    read_operands(context_of(task_));
  }

  void choose_size() {
    const std::optional<std::size_t> asked = size_;
    if (takes_a_size(task_.operation)) {
      task_.size = whole_number(trimmed(request_.operands[0])).value_or(0);
      if (task_.size == 0)
        refuse("{} takes a size, such as 8, not {}", name_of(task_.operation),
               in_quotes(request_.operands[0]));
    } else if (!task_.uses_fft()) {
      task_.size = task_.points.size();
    } else if (options_.flag("cyclic")) {
      choose_cyclic_size(asked);
    } else {
      task_.size = asked.value_or(
          std::bit_ceil(task_.is_product() ? task_.product_length() : task_.inputs[0].size()));
    }
  }

  /// Transforms of the period itself where they can be had; otherwise a linear product, folded.
  void choose_cyclic_size(std::optional<std::size_t> asked) {
    task_.size = task_.period =
        asked.value_or(std::max(task_.inputs[0].size(), task_.inputs[1].size()));
    if (options_.has("root") || has_transform_of_size(task_, options_.flag("exact"))) return;
    const std::size_t linear = std::bit_ceil(std::max(task_.product_length(), task_.period));
    if (task_.arithmetic != Arithmetic::modular || (task_.root.modulus - 1) % linear == 0)
      task_.size = linear;
  }

  void choose_root() {
    if (task_.arithmetic != Arithmetic::modular ||
        !(task_.uses_fft() || takes_a_size(task_.operation)))
      return;
    if (root_) {
      task_.root = Modular::of(*root_, task_.root.modulus);
    } else if ((task_.root.modulus - 1) % task_.size == 0) {
      task_.root = standard_root(task_.root.modulus, task_.size);
      if (task_.sign < 0) task_.root = task_.root.inverse();
    }
    require_root(task_);
  }

  [[nodiscard]] bool stays_exact() {
    const bool insists = options_.flag("exact");
    if (!insists && (options_.flag("decimal") || options_.has("digits"))) return false;
    if (!found_.inexact.empty()) {
      plan_.notes.push_back(
          fmt::format("{} has no exact form here, so this run is in decimals", found_.inexact));
      return false;
    }
    if (insists) return true;
    if (task_.operation == Operation::spectrum || options_.has("gaussian")) return false;
    if (found_.has_decimals || (task_.size > largest_exact_by_default && task_.points.empty()))
      return false;
    if (!task_.points.empty() && task_.size * task_.inputs[0].size() > limits::exact_horner_terms)
      return false;
    if (exact_order(task_) <= limits::exact_root_order) return true;
    plan_.notes.push_back(
        fmt::format("these roots of unity together pass order {}, the limit for exact numbers, so "
                    "this run is in decimals",
                    limits::exact_root_order));
    return false;
  }

  void choose_arithmetic() {
    if (task_.arithmetic == Arithmetic::modular) {
      if (!found_.inexact.empty())
        refuse("{} has no value mod {}", found_.inexact, task_.root.modulus);
    } else if (!stays_exact()) {
      task_.arithmetic = Arithmetic::decimal;
      if (task_.is_product() && task_.uses_fft()) keep_integers_exact();
    } else if (task_.size > limits::exact_size && task_.is_product() && task_.uses_fft()) {
      keep_integers_exact();
    }
    const auto convert = [&](Values& values) {
      if (values.arithmetic() != task_.arithmetic)
        values = values.converted(task_.arithmetic, task_.root.modulus);
    };
    std::for_each(task_.inputs.begin(), task_.inputs.end(), convert);
    convert(task_.points);
  }

  /// A product of integers is rounded only where that is proved right.
  void keep_integers_exact() {
    if (task_.operation == Operation::smooth || task_.operation == Operation::match) return;
    if (!all_of(task_.inputs, std::mem_fn(&Values::is_whole))) return;
    // A factor of zeros makes any error bound zero, but the other must still fit a double.
    const bool fits_doubles =
        all_of(task_.inputs, [](const Values& input) { return input.largest_part() < 0x1p53; });
    if (task_.arithmetic == Arithmetic::decimal && fits_doubles &&
        rounding_is_safe(task_.inputs[0], task_.inputs[1], task_)) {
      task_.integer_method = IntegerMethod::rounding;
      return;
    }
    if (std::exchange(task_.arithmetic, Arithmetic::exact) == Arithmetic::decimal) {
      plan_.notes.emplace_back(
          "these integers are too large for decimals to get their product right, so it is computed "
          "exactly");
    }
    if (task_.size <= largest_exact_by_default) return;
    task_.integer_method = IntegerMethod::residues;
    choose_residue_transforms();
  }

  /// The task's own where they can be had; otherwise an FFT at a power of two.
  void choose_residue_transforms() {
    task_.residue_size = task_.size;
    if (has_residue_transforms(task_)) return;
    const Algorithm asked = task_.algorithm;
    if (asked == Algorithm::direct) task_.algorithm = Algorithm::recursive;
    if (!std::has_single_bit(task_.size))
      task_.residue_size = std::bit_ceil(task_.product_length());
    if (task_.algorithm == asked) return;
    plan_.notes.push_back(
        fmt::format("direct sums modulo each prime would take too long, so this product is "
                    "computed by the recursive algorithm at length {}",
                    task_.residue_size));
  }

  const Request& request_;
  const Options& options_;
  const OperandReader& read_;
  std::optional<std::size_t> size_;
  std::optional<Rational> root_;
  Plan plan_;
  Task& task_ = plan_.task;
  Operand found_;  // what the operands were like; it holds no values
};

}  // namespace

Operand read_typed(const std::string& text, const Context& context) {
  return read_vector(text, context);
}

Plan make_plan(const Request& request, const OperandReader& read) {
  return Planner(request, read).run();
}

Context context_of(const Task& task) {
  Context context{.sign = task.sign, .size = task.size};
  context.is_matrix = task.operation == Operation::matrix;
  if (task.arithmetic == Arithmetic::modular) context.root = task.root;
  return context;
}

}  // namespace fftrace
