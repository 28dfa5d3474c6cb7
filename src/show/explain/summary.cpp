#include "show/explain/summary.hpp"

#include "core/base/names.hpp"
#include "show/explain/applications.hpp"

namespace fftrace {
namespace {

constexpr std::size_t longest_written_out = 64;

Phrase named_polynomial(const Writer& write, const Values& coefficients, std::size_t longest) {
  if (coefficients.size() > 10) return write.brief_vector(coefficients, longest);
  return math("#(#) = #", write.polynomial_name(Part::a), write.variable(),
              write.polynomial(coefficients));
}

Phrase root_definition(const Writer& write) {
  const Task& task = write.task();
  const Phrase name = write.root(task.size, 1, false, true);
  if (task.arithmetic == Arithmetic::modular) return math("# = #", name, task.root.residue);
  Phrase definition = math(task.sign > 0 ? "# = e^{2π#/#}" : "# = e^{-2π#/#}", name,
                           write.spelling().imaginary_unit, task.size);
  if (task.size > 2 && 24 % task.size == 0) definition += write.equals(task.root_power(1));
  return definition;
}

Phrase scaling_rule(const Writer& write) {
  const Phrase n = write.size_symbol();
  switch (write.task().norm) {
    case Norm::ortho:
      return say("$1/#$ both ways", Symbol{Symbol::Kind::radical, n.symbols()[0].text});
    case Norm::forward: return say("$1/#$ on the forward transform", n);
    case Norm::backward: break;
  }
  return say("$1/#$ on the inverse", n);
}

Phrase algorithm_name(Algorithm algorithm) {
  constexpr std::array names = {"recursive", "iterative", "decimation in frequency", "direct sum"};
  return names.at(static_cast<std::size_t>(algorithm));
}

/// How the default root mod a prime was found, if it is that one.
Phrase origin_of_root(const Task& task) {
  const std::uint64_t p = task.root.modulus;
  const Modular standard = standard_root(p, task.size);
  if (task.size == 1 || task.root != (task.sign > 0 ? standard : standard.inverse())) return {};
  const Phrase g = smallest_generator(p).residue;
  return say(
      task.sign > 0 ? " (the generator # to the power #)" : " (the generator # to the power $-#$)",
      g, (p - 1) / task.size);
}

Phrase operations(std::uint64_t count, std::string_view word) {
  return say("# #", count, std::string(word) + (count == 1 ? "" : "s"));
}

}  // namespace

Phrase title_of(const Task& task, std::size_t longest) {
  const Writer write(task);
  const std::vector<Values>& in = task.inputs;
  if (task.is_application()) return application_title(write, longest);
  const std::string_view name = task.algorithm == Algorithm::direct ? "DFT" : "FFT";
  switch (task.operation) {
    case Operation::fft:
      return say("# of #", name,
                 write.is_dsp() ? math("x[n] = #", write.brief_vector(in[0], longest))
                                : named_polynomial(write, in[0], longest));
    case Operation::ifft: return say("Inverse # of #", name, write.brief_vector(in[0], longest));
    case Operation::multiply:
      if (in[0].size() > 16 || in[1].size() > 16)
        return say("Product of # and #", write.brief_vector(in[0], longest),
                   write.brief_vector(in[1], longest));
      return say("Product $(#)(#)$", write.polynomial(in[0]), write.polynomial(in[1]));
    case Operation::convolve:
      return say("# of # and #", task.period > 0 ? "Cyclic convolution" : "Convolution",
                 write.brief_vector(in[0], longest), write.brief_vector(in[1], longest));
    case Operation::evaluate:
      return say("Values of # at #", named_polynomial(write, in[0], longest),
                 write.brief_vector(task.points, longest));
    case Operation::interpolate:
      return say("The polynomial with values # at #", write.brief_vector(in[0], longest),
                 write.brief_vector(task.points, longest));
    case Operation::roots: return say("Roots of unity of order #", task.size);
    case Operation::matrix:
      return say("The #Fourier matrix of size #", task.inverse ? "inverse " : "", task.size);
    default: return {};
  }
}

Phrase conventions_of(const Task& task) {
  const Writer write(task);
  const bool modular = task.arithmetic == Arithmetic::modular;
  std::vector<Phrase> facts;
  if (task.points.empty()) {
    facts.push_back(math("# = #", write.size_symbol(), task.size));
    facts.push_back(root_definition(write) + (modular ? origin_of_root(task) : Phrase()));
    if (task.operation != Operation::roots) facts.push_back(scaling_rule(write));
    if (task.uses_fft() && task.algorithm != Algorithm::recursive)
      facts.push_back(algorithm_name(task.algorithm));
    if (task.mode != Mode::full) facts.push_back(say("mode #", name_of(task.mode)));
  } else {
    facts.emplace_back(counted(task.size, "point"));
  }
  facts.push_back(modular ? say("mod #", task.root.modulus) : Phrase(name_of(task.arithmetic)));
  return joined(facts, ", ");
}

Phrase general_conventions_of(const Task& task, bool with_size) {
  const Writer write(task);
  const Phrase n = write.size_symbol();
  const Phrase root = math(write.spelling().root);
  const bool modular = task.arithmetic == Arithmetic::modular;
  std::vector<Phrase> facts = {with_size ? math("# = #", n, task.size)
                               : task.period > 0
                                   ? say("# is the length of the sequences", n)
                                   : say("# is the least power of two that serves", n)};
  const bool is_standard = modular && !origin_of_root(task).empty();
  if (is_standard)
    facts.push_back(say(task.sign > 0 ? "$# = #^{#/#}$" : "$# = #^{-#/#}$", root,
                        smallest_generator(task.root.modulus).residue, task.root.modulus - 1, n));
  if (modular && !is_standard) facts.push_back(root_definition(write));
  if (!modular)
    facts.push_back(math(task.sign > 0 ? "# = e^{2π#/#}" : "# = e^{-2π#/#}",
                         write.is_dsp() && task.sign > 0 ? math("W^{-1}") : root,
                         write.spelling().imaginary_unit, n));
  if (task.operation != Operation::roots) facts.push_back(scaling_rule(write));
  if (task.uses_fft() && task.algorithm != Algorithm::recursive)
    facts.push_back(algorithm_name(task.algorithm));
  if (task.mode != Mode::full) facts.push_back(say("mode #", name_of(task.mode)));
  if (modular) facts.push_back(say("mod #", task.root.modulus));
  return joined(facts, ", ");
}

std::vector<Phrase> statements_of(const Trace& trace) {
  const Task& task = trace.task;
  const Writer write(task);
  if (task.is_application()) return application_statements(trace);
  std::vector<Phrase> statements;
  const bool is_polynomial =
      task.operation == Operation::multiply || task.operation == Operation::interpolate;
  if (is_polynomial && trace.result.size() <= longest_written_out) {
    const Part part = task.is_product() ? Part::product : Part::a;
    statements.push_back(math("#(#) = #", write.polynomial_name(part), write.variable(),
                              write.polynomial(trace.result)));
  }
  if (task.wraps()) {
    statements.push_back(
        say("This is not the true product: with $# = #$, coefficient $k + #$ has been added to "
            "coefficient $k$.",
            write.size_symbol(), task.size, task.size));
  }
  if (task.integer_method == IntegerMethod::residues) {
    statements.push_back(
        say("Computed by transforms# modulo large primes, joined by the Chinese remainder theorem.",
            task.residue_size == task.size ? Phrase() : say(" of length #", task.residue_size)));
  }
  return statements;
}

Phrase named_result(const Trace& trace) {
  const Writer write(trace.task);
  const Operation operation = trace.task.operation;
  std::string_view name = write.is_dsp() ? "x[n]" : "a";
  if (operation == Operation::fft || operation == Operation::evaluate)
    name = write.is_dsp() ? "X[k]" : "y";
  if (trace.task.is_product()) name = write.is_dsp() ? "y[n]" : "c";
  if (trace.task.is_application()) name = "y";
  const bool rounded =
      any_of(trace.result, [&](const Value& value) { return write.is_too_long(value); });
  return math(name) + math(rounded ? "≈ #" : "= #", write.vector(trace.result));
}

Phrase cost_of(const Trace& trace) {
  const Task& task = trace.task;
  const Counts& counts = trace.counts;
  if (takes_a_size(task.operation)) return {};
  Phrase cost = say("# and #", operations(counts.multiplications, "multiplication"),
                    operations(counts.additions, "addition"));
  if (counts.scalings > 0) cost += say(", and #", operations(counts.scalings, "scaling"));
  if (task.operation == Operation::filter) return cost + ".";
  if (task.is_product()) {
    const auto [a, b] = task.factor_lengths();
    cost += say("; multiplying term by term takes # and #", std::uint64_t{a} * b,
                std::uint64_t{a - 1} * (b - 1));
  } else if (task.uses_fft()) {
    const std::uint64_t horner = std::uint64_t{task.size} * (task.size - 1);
    cost += say("; Horner's rule at # takes # and #", counted(task.size, "point"), horner, horner);
  }
  return cost + ".";
}

std::vector<Block> conclusion_of(const Trace& trace) {
  const Writer write(trace.task);
  Explanation end;
  if (has_own_answer(trace.task)) {
    end.blocks = application_answer(trace);
    end.paragraph(cost_of(trace), Paragraph::Tone::aside);
    return end.blocks;
  }
  if (!takes_a_size(trace.task.operation)) {
    if (any_of(trace.result, Writer::needs_decimal)) {
      Table table{{math("k"), "result"}, {}};
      for (const Value& value : trace.result) {
        table.rows.push_back({table.rows.size(), write.is_too_long(value)
                                                     ? math("≈ #", write.decimal(value))
                                                     : write.with_decimal(value)});
      }
      end.blocks.emplace_back(std::move(table));
    } else {
      end.paragraph(named_result(trace), Paragraph::Tone::answer);
    }
  }
  for (const Phrase& statement : statements_of(trace)) {
    end.paragraph(statement, statement.symbols()[0].is_prose() ? Paragraph::Tone::plain
                                                               : Paragraph::Tone::answer);
  }
  if (const Phrase cost = cost_of(trace); !cost.empty())
    end.paragraph(cost, Paragraph::Tone::aside);
  if (!trace.task.points.empty() && trace.task.is_product()) {
    end.paragraph(
        say("At ordinary points the work grows as $n^2$ or faster, and the values grow too. At the "
            "roots of unity, where $x$ and $-x$ share their work, it grows as $n$ log $n$."),
        Paragraph::Tone::aside);
  }
  return end.blocks;
}

}  // namespace fftrace
