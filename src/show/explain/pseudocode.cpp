#include "show/explain/pseudocode.hpp"

#include "core/base/text.hpp"

namespace fftrace {
namespace {

/// The letters of a listing, in the reader's notation.
struct CodeLetters {
  explicit CodeLetters(const Writer& write)
      : is_dsp(write.is_dsp()), w(math(write.spelling().root)), n(write.size_symbol()) {
    if (is_dsp) {
      a = math("x");
      y = math("X");
      j = math("n");
      even = math("E");
      odd = math("O");
    } else if (write.task().display.notation != Notation::even_odd) {
      even = math("y^{[0]}");
      odd = math("y^{[1]}");
    }
  }

  [[nodiscard]] Phrase entry(const Phrase& vector, const Phrase& index = math("k")) const {
    return math(is_dsp ? "#[#]" : "#_#", vector, index);
  }

  bool is_dsp;
  Phrase w;
  Phrase n;
  Phrase a = math("a");
  Phrase y = math("y");
  Phrase j = math("j");
  Phrase even = math("e");
  Phrase odd = math("o");
};

Pseudocode recursive_code(const Step& step, const CodeLetters& l) {
  const Site& site = *step.site();
  const bool is_call = step.is<step::Call>() && site.size > 1;
  const bool is_odd = site.depth() > 0 && site.branches.back().index == 1;
  Pseudocode code;
  code.add(0, say("$FFT(#, #)$:", l.a, l.w), is_call && step.depth() == 0);
  code.add(1, say("if $# = 1$, return #", l.n, l.a), site.size == 1);
  code.add(1, say("split # into even and odd", l.a), step.is<step::Split>());
  code.add(1, say("$# = FFT($even, $#^2)$", l.even, l.w), is_call && step.depth() > 0 && !is_odd);
  code.add(1, say("$# = FFT($odd, $#^2)$", l.odd, l.w), is_call && is_odd);
  code.add(1, say("for $k = 0, …, #/2 - 1$:", l.n));
  code.add(2,
           say("$#, # = #$ ± $#^k*#$", l.entry(l.y), l.entry(l.y, math("k + #/2", l.n)),
               l.entry(l.even), l.w, l.entry(l.odd)),
           step.combination() != nullptr);
  code.add(1, say("return #", l.y), step.is<step::Return>());
  return code;
}

Pseudocode mixed_radix_code(const Step& step, const CodeLetters& l) {
  const bool is_direct = step.is<step::Sum>() && step.get<step::Sum>().is_direct();
  Pseudocode code;
  code.add(0, say("$FFT(#, #)$:", l.a, l.w), step.is<step::Call>() && step.depth() == 0);
  code.add(1, say("if # is prime, sum directly", l.n), is_direct);
  code.add(1, say("split # by index mod $p$, the least factor of #", l.a, l.n),
           step.is<step::Split>());
  code.add(1, say("$z_r = FFT($part $r, #^p)$ for each $r$", l.w),
           step.is<step::Call>() && step.depth() > 0);
  code.add(1, say("# is the sum of $#^{rk}*z_r[k$ mod $#/p]$", l.entry(l.y), l.w, l.n),
           step.combination() != nullptr && !is_direct);
  code.add(1, say("return #", l.y), step.is<step::Return>());
  return code;
}

/// `twiddle` is that of a block of size m.
Pseudocode staged_code(const Step& step, const CodeLetters& l, const Phrase& twiddle) {
  const bool in_frequency = step.site()->kernel == Kernel::dif;
  const Phrase reversal = say("put # in bit-reversed order", l.a);
  Pseudocode code;
  code.add(0, say("$FFT(#)$:", l.a), step.is<step::Call>());
  if (!in_frequency) code.add(1, reversal, step.is<step::Permute>());
  code.add(
      1,
      in_frequency ? say("for $m = #, #/2, …, 2$:", l.n, l.n) : say("for $m = 2, 4, …, #$:", l.n),
      step.is<step::Stage, step::StageResult>());
  code.add(2, say("for each pair $(p, q)$ of each block:"));
  code.add(3,
           in_frequency ? math("p, q = p + q, (p - q)*#", twiddle)
                        : math("p, q = p + #*q, p - #*q", twiddle, twiddle),
           step.combination() != nullptr);
  if (in_frequency) code.add(1, reversal, step.is<step::Permute>());
  code.add(1, say("return #", l.a), step.is<step::Return>());
  return code;
}

/// `staged_twiddle` is that of a block of size m.
Pseudocode radix_four_code(const Step& step, const CodeLetters& l, const Phrase& staged_twiddle) {
  const Site& site = *step.site();
  const bool in_frequency = site.kernel == Kernel::dif;
  const Phrase reversal = say("reverse the base-4 digits of each index");
  Pseudocode code;
  code.add(0, site.is_staged() ? say("$FFT(#)$:", l.a) : say("$FFT(#, #)$:", l.a, l.w),
           step.is<step::Call>() && step.depth() == 0);
  if (site.is_staged()) {
    if (!in_frequency) code.add(1, reversal, step.is<step::Permute>());
    code.add(1,
             in_frequency ? say("for $m = #, #/4, …, 4$, in each block:", l.n, l.n)
                          : say("for $m = 4, 16, …, #$, in each block:", l.n),
             step.is<step::Stage, step::StageResult>());
  } else {
    code.add(1, say("if 4 does not divide #, use another FFT", l.n), site.size % 4 != 0);
    code.add(1, say("split # by index mod 4", l.a), site.size % 4 == 0 && step.is<step::Split>());
    code.add(1, say("$z_r = FFT($part $r, #^4)$ for each $r$", l.w),
             site.size % 4 == 0 && step.is<step::Call>() && step.depth() > 0);
  }
  code.add(site.is_staged() ? 2 : 1,
           say(in_frequency ? "transform fours, then twiddle by #"
                            : "twiddle by #, then transform fours",
               site.is_staged() ? staged_twiddle : math("#^{rk}", l.w)),
           step.is<step::FourButterfly>());
  if (in_frequency) code.add(1, reversal, step.is<step::Permute>());
  code.add(1, say("return the result"), step.is<step::Return>());
  return code;
}

Pseudocode direct_code(const Step& step, const CodeLetters& l) {
  Pseudocode code;
  code.add(0, say("$DFT(#, #)$:", l.a, l.w), step.is<step::Call>());
  code.add(1, say("for $k = 0, …, # - 1$:", l.n));
  code.add(2, say("# is the sum of $#*#^{#k}$", l.entry(l.y), l.entry(l.a, l.j), l.w, l.j),
           step.is<step::Sum>());
  code.add(1, say("return #", l.y), step.is<step::Return>());
  return code;
}

}  // namespace

Pseudocode pseudocode_at(const Writer& write, const Step& step) {
  CodeLetters letters(write);
  // A recursion's parameter is another root in each call.
  if (write.task().display.has_one_root && !write.is_dsp() && !step.site()->is_staged() &&
      step.site()->kernel != Kernel::direct)
    letters.w = math("w");
  const auto twiddle = [&](const char* exponent) {
    return write.twiddle_of_size(*step.site(), math("m"), math(exponent));
  };
  if (step.site()->radix == 4) return radix_four_code(step, letters, twiddle("r k"));
  switch (step.site()->kernel) {
    case Kernel::direct: return direct_code(step, letters);
    case Kernel::iterative:
    case Kernel::dif: return staged_code(step, letters, twiddle("k"));
    case Kernel::mixed_radix: return mixed_radix_code(step, letters);
    case Kernel::radix_two: break;
  }
  return recursive_code(step, letters);
}

}  // namespace fftrace
