#include "show/explain/pseudocode.hpp"

#include "core/base/text.hpp"

namespace fftrace {
namespace {

/// Collects lines, each with whether the step in hand is at it.
class Listing {
 public:
  void add(std::size_t indent, Phrase text, bool is_current = false) {
    if (is_current) code_.current = code_.lines.size();
    code_.lines.push_back({indent, std::move(text)});
  }
  Pseudocode done() { return std::move(code_); }

 private:
  Pseudocode code_;
};

Pseudocode recursive_code(const Step& step, const Phrase& w) {
  const Site& site = *step.site();
  const bool is_call = step.is<step::Call>() && site.size > 1;
  const bool is_odd = site.depth() > 0 && site.branches.back().index == 1;
  Listing code;
  code.add(0, say("$FFT(a, #)$:", w), is_call && step.depth() == 0);
  code.add(1, say("if $n = 1$, return $a$"), site.size == 1);
  code.add(1, say("split $a$ into even and odd"), step.is<step::Split>());
  code.add(1, say("$e = FFT($even, $#^2)$", w), is_call && step.depth() > 0 && !is_odd);
  code.add(1, say("$o = FFT($odd, $#^2)$", w), is_call && is_odd);
  code.add(1, say("for $k = 0, …, n/2 - 1$:"));
  code.add(2, say("$y_k, y_{k+n/2} = e_k$ ± $#^k*o_k$", w), step.combination() != nullptr);
  code.add(1, say("return $y$"), step.is<step::Return>());
  return code.done();
}

Pseudocode mixed_radix_code(const Step& step, const Phrase& w) {
  const bool is_direct = step.is<step::Sum>() && step.get<step::Sum>().is_direct();
  Listing code;
  code.add(0, say("$FFT(a, #)$:", w), step.is<step::Call>() && step.depth() == 0);
  code.add(1, say("if $n$ is prime, sum directly"), is_direct);
  code.add(1, say("split $a$ by index mod $p$, its least factor"), step.is<step::Split>());
  code.add(1, say("$z_r = FFT($part $r, #^p)$ for each $r$", w),
           step.is<step::Call>() && step.depth() > 0);
  code.add(1, say("$y_k =$ the sum of $#^{rk}*z_r[k$ mod $n/p]$", w),
           step.combination() != nullptr && !is_direct);
  code.add(1, say("return $y$"), step.is<step::Return>());
  return code.done();
}

Pseudocode staged_code(const Step& step, const Phrase& w, bool in_frequency) {
  Listing code;
  code.add(0, say("$FFT(v)$:"), step.is<step::Call>());
  if (!in_frequency) code.add(1, say("put $v$ in bit-reversed order"), step.is<step::Permute>());
  code.add(1, say(in_frequency ? "for $m = n, n/2, …, 2$:" : "for $m = 2, 4, …, n$:"),
           step.is<step::Stage, step::StageResult>());
  code.add(2, say("for each pair $(p, q)$ of each block:"));
  code.add(3,
           in_frequency ? math("p, q = p + q, (p - q)*#_m^k", w)
                        : math("p, q = p + #_m^k*q, p - #_m^k*q", w, w),
           step.combination() != nullptr);
  if (in_frequency) code.add(1, say("put $v$ in bit-reversed order"), step.is<step::Permute>());
  code.add(1, say("return $v$"), step.is<step::Return>());
  return code.done();
}

Pseudocode direct_code(const Step& step, const Phrase& w) {
  Listing code;
  code.add(0, say("$DFT(a, #)$:", w), step.is<step::Call>());
  code.add(1, say("for $k = 0, …, n - 1$:"));
  code.add(2, say("$y_k =$ the sum of $a_j*#^{jk}$", w), step.is<step::Sum>());
  code.add(1, say("return $y$"), step.is<step::Return>());
  return code.done();
}

/// What happens round the transforms.
Pseudocode outer_code(const Task& task, const Step& step, const Phrase& w) {
  Listing code;
  if (task.is_product()) {
    const bool evaluates = step.part() == Part::a || step.part() == Part::b;
    const bool multiplies = step.is<step::Pointwise, step::Rescale>();
    code.add(0, say("choose $n$ points, enough for the product"));
    code.add(0, "evaluate both factors at them", evaluates);
    code.add(0, "multiply the values entry by entry", multiplies);
    code.add(0, "interpolate", step.part() == Part::product);
    code.add(0, "read off the answer",
             step.part() == Part::none && !step.is<step::ChooseSize>() && !multiplies);
  } else if (task.is_transform()) {
    code.add(0, say("pad the input to length $n$"));
    code.add(0, say(task.operation == Operation::ifft && !task.via_forward ? "$y = FFT(a, #^{-1})$"
                                                                           : "$y = FFT(a, #)$",
                    w));
    if (task.via_forward)
      code.add(0, say("reverse all of $y$ but its first entry"), step.is<step::ReverseTail>());
    code.add(0, say("scale $y$ as the convention asks"), step.is<step::Scale>());
  } else if (task.operation == Operation::evaluate) {
    code.add(0, say("for each point $x$, from the top power down:"));
    code.add(1, say("value = value$*x + a_j$"), true);
  } else if (task.operation == Operation::interpolate) {
    code.add(0, "write one equation for each point");
    code.add(0, "eliminate one unknown at a time", step.is<step::Eliminate>());
    code.add(0, "substitute back", step.is<step::Substitute>());
  }
  return code.done();
}

}  // namespace

Pseudocode pseudocode_at(const Writer& write, const Step& step) {
  const Task& task = write.task();
  const Phrase w = math(write.spelling().root);
  if (step.site() == nullptr) return outer_code(task, step, w);
  switch (step.site()->kernel) {
    case Kernel::direct: return direct_code(step, w);
    case Kernel::iterative: return staged_code(step, w, false);
    case Kernel::dif: return staged_code(step, w, true);
    case Kernel::mixed_radix: return mixed_radix_code(step, w);
    case Kernel::radix_two: break;
  }
  return recursive_code(step, w);
}

}  // namespace fftrace
