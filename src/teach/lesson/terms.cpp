#include "teach/lesson/terms.hpp"

#include "teach/lesson/respelling.hpp"

namespace fftrace::lesson {

std::vector<GlossaryTerm> glossary(Track track) {
  const bool of_signals = track == Track::signals;
  const auto spelt = [&](std::string_view pattern) {
    return say(in_notation(pattern, of_signals ? Notation::dsp : Notation::even_odd));
  };
  return {
      {{"FFT", "fast Fourier transform"},
       "An algorithm that multiplies long polynomials, and finds the tones in a sound, in far "
       "fewer steps than the direct way."},
      {{"polynomial"}, spelt("A sum of terms, each a number times a power: $2 + 3x + 7x^2$.")},
      {{"coefficient"},
       spelt("The number in a term of a polynomial. Those of $2 + 3x + 7x^2$ are $(2, 3, 7)$: they "
             "are listed from the lowest power up.")},
      {{"convolution", "convolve"},
       spelt("The list that you get by multiplying two lists as if they were the coefficients of "
             "polynomials. $(1, 2)$ and $(3, 4)$ give $(3, 10, 8)$.")},
      {{"evaluate", "evaluating", "evaluated"},
       spelt("To work out a polynomial's value at a point. At the point 2, $1 + 3x$ has the value "
             "7.")},
      {{"interpolate", "interpolating", "interpolation"},
       "To find a polynomial's coefficients from its values."},
      {{of_signals ? "j" : "i"},
       spelt("A number whose square is $-1$. Multiplying by it is a quarter turn anticlockwise.")},
      {{"complex number"},
       spelt(
           "A number such as $3 + 2i$, pictured as the arrow that goes 3 to the right and 2 up.")},
      {{"real part"}, spelt("How far a complex number goes to the right: 3, for $3 + 2i$.")},
      {{"imaginary part"}, spelt("How far a complex number goes up: 2, for $3 + 2i$.")},
      {{of_signals ? "W" : "ω"},
       of_signals
           ? say("The number of length 1 that lies $1/N$ of a turn clockwise from 1, where "
                 "$N$ is the size. Books write it $e^{-j2π/N}$, but you can do without that form.")
           : say("Omega: the number of length 1 that lies $1/n$ of a turn from 1, where $n$ "
                 "is the size. Books write it $e^{2πi/n}$ if it turns anticlockwise, and "
                 "$e^{-2πi/n}$ if clockwise, but you can do without those forms.")},
      {{"root of unity", "roots of unity"},
       spelt("A number that gives 1 when raised to the power $n$. There are $n$ of them, evenly "
             "spaced round a circle. For $n = 4$ they are $1, i, -1$ and $-i$.")},
      {{"transform", "DFT", "discrete Fourier transform"},
       spelt(of_signals
                 ? "The list of all the $n$ bins of a signal of $n$ samples."
                 : "Take a list of $n$ numbers as a polynomial's coefficients. Its transform is "
                   "the list of that polynomial's values at the $n$ roots of unity.")},
      {{"twiddle"}, spelt("The power of $ω$ by which a butterfly multiplies.")},
      {{"butterfly", "butterflies"},
       spelt("The FFT's basic step. From two numbers $e$ and $o$ and a twiddle $t$, it makes "
             "$e + t*o$ and $e - t*o$.")},
      {{"recursion", "recursive"}, "A method's use of itself, on a smaller problem."},
      {{"network"}, "The drawing of all the butterflies. Numbers flow through it from the left."},
      {{"stage"}, "One column of butterflies in the network. An FFT of size 8 has three."},
      {{"log", "logarithm"},
       spelt(
           "$log_2$ $n$ is the number of halvings that take $n$ down to 1. For 8 it is 3, and for "
           "1024 it is 10.")},
      {{"recurrence"},
       spelt("An equation for the work at one size, in terms of the work at smaller sizes. In it, "
             "$O(n)$ stands for at most some fixed number times $n$.")},
      {{"padding", "pad", "padded"},
       "Zeros that are put at the end of a list, to bring it to the size of the transform."},
      {{"Fourier matrix"},
       spelt("The table of the factors in a transform. Row $k$ has $ω^{jk}$ in column $j$.")},
      {{"inverse"},
       spelt("The way back from a transform to the list that it came from. It is the FFT with "
             "$ω^{-1}$ in place of $ω$, and then a division by $n$.")},
      {{"sample"}, "One measurement of a sound or another wave."},
      {{"signal"}, "A list of samples, taken at equal steps of time."},
      {{"frequency", "frequencies"},
       "How fast a wave swings. In a transform, it is the number of cycles in the whole signal."},
      {{"bin"}, spelt("One entry of a signal's transform. Bin $k$ tests for the frequency $k$.")},
      {{"correlation"},
       "Multiplying two lists entry by entry, and adding up. It is large if they swing together."},
      {{"spectrum"}, "The lengths of all a signal's bins. They show which tones are in it."},
      {{"filtering"}, "Taking some frequencies out of a signal, or weakening them."},
      {{"Horner's rule"},
       spelt(
           "Evaluating from the inside out, as in $2 + x(3 + x*7)$. With $n$ coefficients it takes "
           "$n - 1$ multiplications at each point.")},
      {{"bit reversal", "bit-reversed"},
       "The order in which splitting to the end leaves a list. Write each place in binary, and "
       "read it backwards: among 8, place 3 (011) changes with place 6 (110)."},
      {{"decimation in frequency"},
       "An FFT that does its butterflies first and then splits, so that it is the outputs that are "
       "parted into even and odd. The usual order is called decimation in time."},
      {{"radix"}, "The number of parts into which each step splits a list. It is usually 2."},
      {{"mod", "modulo"},
       "Arithmetic with remainders. Mod 17, 20 counts as 3, and 16 plays the part of −1."}};
}

}  // namespace fftrace::lesson
