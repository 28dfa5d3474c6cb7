#include <numbers>

#include "check/answer/check.hpp"
#include "operations/convolution/sliding.hpp"
#include "operations/request/saved.hpp"
#include "operations/spectrum/peaks.hpp"
#include "read/files/reading.hpp"
#include "support/support.hpp"

namespace {

std::vector<std::size_t> places_of_greatest(const Numbers& scores) {
  long double greatest = scores.at(0).real();
  for (const auto& score : scores) greatest = std::max(greatest, score.real());
  std::vector<std::size_t> places;
  for (std::size_t k = 0; k < scores.size(); ++k) {
    if (scores[k].real() == greatest) places.push_back(k);
  }
  return places;
}

Run untraced(std::string_view operation, const Strings& operands, const Options& options = {}) {
  return run(make_plan({&operation_named(operation), operands, options}, read_operand),
             Steps::left_out);
}

template <class Signal>
std::string sampled(std::size_t length, Signal signal) {
  Strings samples;
  for (std::size_t t = 0; t < length; ++t)
    samples.push_back(
        fmt::format("{:.17e}", signal(2 * std::numbers::pi * static_cast<double>(t))));
  return joined(samples, " ");
}

std::vector<Peak> peaks_found(const Run& run) {
  return std::any_cast<std::vector<Peak>>(run.findings);
}

const std::string two_tones = project_root() / "exercises/two-tones/signal.csv";

}  // namespace

TEST_CASE("correlate agrees with sliding the net by hand", "[operations]") {
  Dice dice(20);
  for (const std::size_t length : {1U, 5U, 12U, 40U, 300U}) {
    const Run trace = untraced(
        "correlate",
        {dice.vector(length), dice.vector(1 + dice.below(std::min<std::size_t>(length, 4)))});
    const Numbers shore = numbers_of(trace.task.inputs[0]);
    const Numbers net = numbers_of(trace.task.inputs[1]);
    Numbers catches(shore.size() - net.size() + 1);
    for (std::size_t k = 0; k < catches.size(); ++k) {
      for (std::size_t j = 0; j < net.size(); ++j) catches[k] += shore[k + j] * net[j];
    }
    CHECK(distance(trace.result, catches) == 0);
    CHECK(best_offsets(trace) == places_of_greatest(catches));
  }
  CHECK(best_offsets(untraced("correlate", {"0.1 0.2 0.3 0 0.3 0.3", "1 1"})) ==
        std::vector<std::size_t>{4});
  CHECK(best_offsets(untraced("correlate", {"0.1 0.2 0 0.3 0", "1 1"})) ==
        std::vector<std::size_t>{0, 2, 3});
  CHECK_REFUSED(untraced("correlate", {"1", "1 2"}), "fits nowhere");
}

TEST_CASE("match agrees with counting, in any alphabet", "[operations]") {
  Dice dice(21);
  for (const std::u32string_view alphabet : {U"1", U"01", U"xy", U"ACGT", U"aé中 b"}) {
    for (const std::size_t length : {3U, 20U, 200U}) {
      std::u32string text(length, U' ');
      std::u32string pattern(1 + dice.below(std::min<std::size_t>(length, 9)), U' ');
      for (std::u32string* word : {&text, &pattern}) {
        for (char32_t& symbol : *word) symbol = alphabet[dice.below(alphabet.size())];
      }
      Numbers agreements(text.size() - pattern.size() + 1);
      for (std::size_t k = 0; k < agreements.size(); ++k) {
        for (std::size_t j = 0; j < pattern.size(); ++j)
          agreements[k] += text[k + j] == pattern[j] ? 1 : 0;
      }
      const Run trace = untraced("match", {encode_utf8(text), encode_utf8(pattern)});
      CHECK(distance(trace.result, agreements) == 0);
      CHECK(best_offsets(trace) == places_of_greatest(agreements));
    }
  }
}

TEST_CASE("smoothing agrees with the weighted means", "[operations]") {
  Dice dice(22);
  for (const auto& [length, radius] : {std::pair{3, 4}, {10, 1}, {100, 17}}) {
    for (const std::string window : {"average", "gaussian"}) {
      const Run trace = untraced("smooth", {dice.vector(static_cast<std::size_t>(length))},
                                 {{window, std::to_string(radius)}});
      const Numbers signal = numbers_of(trace.task.inputs[0]);
      Numbers means;
      for (int t = 0; t < length; ++t) {
        std::complex<long double> sum;
        long double total = 0;
        for (int k = -radius; k <= radius; ++k) {
          const long double weight =
              window == "average" ? 1 : std::exp(-k * k / (2 * radius * radius / 9.0L));
          total += weight;
          if (t + k >= 0 && t + k < length) sum += weight * *(signal.begin() + t + k);
        }
        means.push_back(sum / total);
      }
      CHECK(distance(trace.result, means) < 1e-12);
    }
  }
}

TEST_CASE("the noisy signal has its peaks at 26 and 34, and the Gaussian copies it better",
          "[operations]") {
  const Run spectrum = untraced("spectrum", {two_tones}, {{"rate", "1024"}, {"peaks", "2"}});
  CHECK(distance(spectrum.result, [&] {
          Numbers magnitudes = defining_sum(numbers_of(spectrum.task.inputs[0]), 1024, 1);
          for (auto& z : magnitudes) z = std::abs(z);
          return magnitudes;
        }()) < 1e-9);
  REQUIRE(peaks_found(spectrum).size() == 2);
  CHECK(std::minmax({peaks_found(spectrum)[0].frequency, peaks_found(spectrum)[1].frequency}) ==
        std::pair(26.0, 34.0));
  CHECK(all_of(peaks_found(spectrum),
               [](const Peak& peak) { return std::abs(peak.amplitude - 1) < 0.15; }));

  const auto squared_error = [](const Options& options) {
    double error = 0;
    double t = 0;
    for (const Value& value : untraced("smooth", {two_tones}, options).result) {
      t += 2 * std::numbers::pi / 1024;
      error += std::norm(value.to_complex() - std::cos(26 * t) - std::cos(34 * t));
    }
    return error;
  };
  CHECK(squared_error({{"gaussian", "17"}}) < squared_error({{"average", "10"}}));
}

TEST_CASE("peaks are local, have no mirrors, and keep their amplitude between bins",
          "[operations]") {
  const Run on_bins = untraced(
      "spectrum",
      {sampled(16,
               [](double t) { return 0.5 + 3 * std::cos(t * 3 / 16 + 1) + 2 * std::cos(t / 2); })},
      {{"norm", "ortho"}});
  Strings found;
  for (const Peak& peak : peaks_found(on_bins))
    found.push_back(fmt::format("{}: {:.6f}", peak.bin, peak.amplitude));
  CHECK(found == Strings{"3: 3.000000", "8: 2.000000", "0: 0.500000"});

  // 37.5 Hz lies at bin 38.4, and bin 38 alone shows only 0.91 of the amplitude.
  const Run between =
      untraced("spectrum", {sampled(600, [](double t) { return 2 * std::sin(t * 0.0375); })},
               {{"rate", "1000"}});
  CHECK(peaks_found(between).at(0).bin == 38);
  CHECK(std::abs(peaks_found(between)[0].amplitude - 2) < 1e-3);
  CHECK(std::abs(peaks_found(between)[0].fitted_frequency - 37.5) < 1e-3);
  CHECK(peaks_found(between).at(1).bin != 39);
  for (const char* sign : {"+1", "-1"})
    CHECK(peaks_found(untraced("spectrum", {"1, i, -1, -i"}, {{"sign", sign}})).at(0).frequency ==
          0.25);
}

TEST_CASE("a filter agrees with the defining sums, and a real signal stays real", "[operations]") {
  Dice dice(23);
  for (const std::size_t length : {8U, 13U, 100U}) {
    const Run trace = untraced("filter", {dice.vector(length)}, {{"keep", "1:3"}});
    const std::size_t n = trace.task.size;
    Numbers values = defining_sum(numbers_of(trace.task.inputs[0]), n, 1);
    for (std::size_t k = 0; k < n; ++k) values[k] *= k > 0 && (k <= 3 || k >= n - 3) ? 1 : 0;
    Numbers expected = defining_sum(values, n, -1, 1.0L / n);
    expected.resize(length);
    CHECK(distance(trace.result, expected) < 1e-11);
    CHECK(trace.result.is_real());
  }
  CHECK(shown(untraced("filter", {"3 1 3 1"}, {{"keep", "40:"}, {"rate", "100"}}).result) ==
        "(1, −1, 1, −1)");
  CHECK_REFUSED(untraced("filter", {"1 2 3 4"}, {{"keep", "5:9"}}), "keeps nothing");
}

TEST_CASE("integers of any length multiply exactly", "[operations]") {
  const auto product = [](const std::string& a, const std::string& b) {
    const std::string text =
        rendered(untraced("multiply", {a, b}, {{"integers", ""}}), {{"view", "result"}});
    return std::string(split(trimmed(text), '\n').back());
  };
  CHECK(product("386", "-47") == "-18142");
  CHECK(product("-0", "2^64") == "0");
  CHECK(product(std::string(5000, '9'), std::string(5000, '9')) ==
        std::string(4999, '9') + "8" + std::string(4999, '0') + "1");
  Dice dice(24);
  for (const std::size_t length : {1U, 20U, 33U, 400U}) {
    std::string a = "1";
    std::string b = "7";
    while (a.size() < length) {
      a += std::to_string(dice.between(0, 9));
      b += std::to_string(dice.between(0, 9));
    }
    CHECK(product(a, b) == (Rational::from_decimal(a) * Rational::from_decimal(b)).to_string());
  }
  const Plan plan = make_plan({&operation_named("multiply"), {"386", "-47"}, {{"integers", ""}}});
  CHECK(check_answer(plan, read_typed("-18142", {})).is_correct());
  CHECK_FALSE(check_answer(plan, read_typed("18142", {})).is_correct());
}

TEST_CASE("every application is saved, verified and shown in every view that it has",
          "[operations]") {
  for (const Run& trace :
       {traced("correlate", {"3 0 5 2", "1 2"}), traced("match", {"0110", "10"}),
        traced("match", {"banana", "ana"}), traced("smooth", {"1 2 3"}, {{"gaussian", "1"}}),
        traced("spectrum", {"1 2 0"}, {{"rate", "8"}}),
        traced("filter", {"1 2 3"}, {{"keep", "1:"}}),
        traced("multiply", {"-38", "47"}, {{"integers", ""}})}) {
    CAPTURE(trace.task.operation);
    const Verification opened = verify_trace(rendered(trace, {{"format", "json"}}));
    CHECK(opened.first_fault.value_or("") == "");
    for (const char* format : {"text", "markdown", "latex", "html", "svg", "beamer"}) {
      CHECK(rendered(opened.saved.value(), {{"format", format}}) ==
            rendered(trace, {{"format", format}}));
    }

    CHECK_FALSE(check_answer(trace.plan(), read_typed("9 9 9", {})).is_correct());
  }
}

TEST_CASE("a padded constant has one peak", "[operations]") {
  const Run spectrum = untraced("spectrum", {sampled(100, [](auto) { return 1.0; })});
  REQUIRE(peaks_found(spectrum).size() == 1);
  CHECK(peaks_found(spectrum)[0].bin == 0);
}
