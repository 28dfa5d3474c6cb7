#include <bit>

#include "core/number/primes.hpp"
#include "support/support.hpp"

namespace {

Strings algorithms_for(std::size_t n) {
  if (std::has_single_bit(n)) return {"recursive", "direct", "iterative", "dif"};
  return {"recursive", "direct"};
}

Values result_of(std::string_view operation, const Strings& operands, const Options& options = {}) {
  return run(make_plan({&operation_named(operation), operands, options}), Steps::left_out).result;
}

template <class Kind>
std::size_t count_of(const Run& trace) {
  return static_cast<std::size_t>(std::count_if(trace.steps.begin(), trace.steps.end(),
                                                [](const Step& step) { return step.is<Kind>(); }));
}

}  // namespace

TEST_CASE("the worked examples come out as on paper", "[core]") {
  CHECK(shown(traced("fft", {"3x^3 - 15x^2 + 18x"}).result) == "(6, 15 + 15i, −36, 15 − 15i)");
  CHECK(shown(traced("fft", {"3 5 1 6 -4 0 -2 9"}).result) ==
        "(18, 7 + 4√2 + (3 + √2)i, −10i, 7 − 4√2 + (−3 + √2)i, −22, 7 − 4√2 + (3 − √2)i, 10i, 7 + "
        "4√2 − (3 + √2)i)");
  CHECK(shown(traced("fft", {"1 1 0"}, {{"size", "3"}}).result) ==
        "(2, 1/2 + (√3/2)i, 1/2 − (√3/2)i)");
  CHECK(shown(traced("fft", {"1 2 3 4"}, {{"mod", "5"}}).result) == "(0, 4, 3, 2)");
}

TEST_CASE("every algorithm agrees with the defining sum at every length up to 64", "[core]") {
  Dice dice(3);
  for (std::size_t n = 1; n <= 64; ++n) {
    const std::string input = dice.vector(n, n % 3 == 0);
    const int sign = n % 4 < 2 ? 1 : -1;
    const Numbers expected = defining_sum(numbers_of(read_typed(input, {}).values), n, sign);
    for (const std::string& algorithm : algorithms_for(n)) {
      for (const char* arithmetic : {"exact", "decimal"}) {
        CAPTURE(n, algorithm, arithmetic);
        const Values y = result_of("fft", {input},
                                   {{"size", std::to_string(n)},
                                    {"sign", std::to_string(sign)},
                                    {"algorithm", algorithm},
                                    {arithmetic, ""}});
        CHECK(name_of(y.arithmetic()) == arithmetic);
        CHECK(distance(y, expected) < 1e-10);
      }
    }
  }
}

TEST_CASE("so it does modulo a prime, small or nearly 2^63", "[core]") {
  Dice dice(4);
  for (std::size_t n = 1; n <= 64; ++n) {
    std::uint64_t p = n % 2 == 0 ? INT64_MAX / n * n + 1 : n + 1;
    while (p > INT64_MAX || !is_prime(p)) p = n % 2 == 0 ? p - n : p + n;
    const std::string input = dice.vector(n);
    for (const std::string& algorithm : algorithms_for(n)) {
      CAPTURE(n, p, algorithm);
      const Options options = {
          {"size", std::to_string(n)}, {"mod", std::to_string(p)}, {"algorithm", algorithm}};
      const Run trace =
          run(make_plan({&operation_named("fft"), {input}, options}), Steps::left_out);
      std::vector<Modular> expected;
      for (__uint128_t x = 1; expected.size() < n; x = x * trace.task.root.residue % p) {
        __uint128_t horner = 0;
        for (std::size_t j = n; j-- > 0;)
          horner = (horner * x + trace.task.inputs[0][j].modular()->residue) % p;
        expected.push_back({static_cast<std::uint64_t>(horner), p});
      }
      CHECK(trace.result == Values(expected));
      CHECK(result_of("ifft", {typed(trace.result)}, options) == trace.task.inputs[0]);
    }
  }
}

TEST_CASE("each convention has its sign and scale, and its exact inverse", "[core]") {
  Dice dice(5);
  for (const std::size_t n : {1U, 2U, 5U, 6U, 8U, 9U, 16U, 32U}) {
    for (const int sign : {1, -1}) {
      for (const auto& [norm, power] :
           {std::pair{"backward", 0.0L}, {"ortho", -0.5L}, {"forward", -1.0L}}) {
        CAPTURE(n, sign, norm);
        Options options = {
            {"size", std::to_string(n)}, {"sign", std::to_string(sign)}, {"norm", norm}};
        const Run forward = traced("fft", {dice.vector(n, true)}, options);
        const Values& a = forward.task.inputs[0];
        CHECK(distance(forward.result, defining_sum(numbers_of(a), n, sign, std::pow(n, power))) <
              1e-10);
        if (sign < 0) options.set("via-forward", "");
        CHECK(result_of("ifft", {typed(forward.result)}, options) == a);
      }
    }
  }
}

TEST_CASE("the transform is linear and keeps Parseval's identity, exactly", "[core]") {
  Dice dice(6);
  for (const std::size_t n : {4U, 8U, 12U, 16U}) {
    const Options options = {{"size", std::to_string(n)}};
    const Run a = traced("fft", {dice.vector(n, true)}, options);
    const Run b = traced("fft", {dice.vector(n, true)}, options);
    Values mixed;
    Values expected;
    Exact energy_gap;
    for (std::size_t k = 0; k < n; ++k) {
      mixed.push_back(a.task.inputs[0][k] * Rational(3) - b.task.inputs[0][k]);
      expected.push_back(a.result[k] * Rational(3) - b.result[k]);
      const Exact x = a.task.inputs[0][k].to_exact();
      const Exact y = a.result[k].to_exact();
      energy_gap = energy_gap + y * y.conjugate() - x * x.conjugate() * whole(n);
    }
    CHECK(result_of("fft", {typed(mixed)}, options) == expected);
    CHECK(energy_gap.is_zero());
  }
}

TEST_CASE("steps and counts follow their formulas, and tracing changes nothing", "[core]") {
  Dice dice(7);
  for (std::size_t levels = 0; levels <= 6; ++levels) {
    const std::size_t n = std::size_t{1} << levels;
    for (const std::string& algorithm : algorithms_for(n)) {
      CAPTURE(n, algorithm);
      const Run trace = traced("fft", {dice.vector(n)},
                               {{"algorithm", algorithm}, {n % 3 == 1 ? "decimal" : "exact", ""}});
      const Run silent = run(trace.plan(), Steps::left_out);
      CHECK(silent.steps.empty());
      CHECK(silent.result == trace.result);
      CHECK(silent.counts == trace.counts);
      CHECK(trace.counts == (algorithm == "direct" ? Counts{n * (n - 1), n * (n - 1)}
                                                   : Counts{n / 2 * levels, n * levels}));
      if (algorithm != "recursive") continue;
      CHECK(count_of<step::Call>(trace) == 2 * n - 1);
      CHECK(count_of<step::Return>(trace) == 2 * n - 1);
      CHECK(count_of<step::Split>(trace) == n - 1);
      CHECK(count_of<step::Base>(trace) == n);
      CHECK(count_of<step::Butterfly>(trace) == n / 2 * levels);
    }
  }
}

TEST_CASE("staged algorithms reorder first or last, and odd lengths split by their least prime",
          "[core]") {
  const std::vector<std::size_t> reversed = {0, 4, 2, 6, 1, 5, 3, 7};
  CHECK(traced("fft", {"1 2 3 4 5 6 7 8"}, {{"algorithm", "iterative"}})
            .steps[1]
            .get<step::Permute>()
            .order == reversed);
  CHECK(traced("fft", {"1 2 3 4 5 6 7 8"}, {{"algorithm", "dif"}})
            .steps.rbegin()[1]
            .get<step::Permute>()
            .order == reversed);
  const step::Split split =
      traced("fft", {"0 1 2 3 4 5 6 7 8"}, {{"size", "9"}}).steps[1].get<step::Split>();
  CHECK(split.radix == 3U);
  CHECK(shown(split.outputs) == "(0, 3, 6, 1, 4, 7, 2, 5, 8)");
}

TEST_CASE("decimals show no noise for a zero, and keep what is truly small", "[core]") {
  CHECK(shown(result_of("fft", {"0.1 0.1 0.1 0.1 0.1"}, {{"size", "5"}})) == "(0.5, 0, 0, 0, 0)");
  CHECK(shown(result_of("fft", {"1e-20 3e-20"})) == "(4e-20, −2e-20)");
  CHECK_LACKS(rendered(traced("fft", {"0.3 0.1 0.2 0.1 0.1 0.1 0.2 0.1 0.3"}, {{"size", "12"}})),
              "e-1");
  CHECK_REFUSED(result_of("fft", {"1e308 1e308"}), "overflow");
}
