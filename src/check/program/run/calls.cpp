#include "check/program/run/calls.hpp"

#include <random>

#include "core/base/limits.hpp"

namespace fftrace::program {
namespace {

using Kind = Call::Kind;

Vector unit_vector(const Brief& brief, std::size_t n, std::size_t index, const Value& value) {
  Vector values(n, brief.number(0));
  values[index] = value;
  return values;
}

/// Draws inputs. The higher its `round`, the more that a program must cope with.
class Drawer {
 public:
  Drawer(const Brief& brief, std::size_t n, std::size_t round)
      : brief_(brief), round_(round), draws_(1000 * n + round) {}

  Vector draw(std::size_t length, bool is_complex = false) {
    Vector values;
    while (values.size() < length) values.push_back(number(is_complex));
    return values;
  }

 private:
  double part() {
    const auto digit = static_cast<double>(1 + draws_() % 9);
    const double sign = round_ > 0 && draws_() % 2 == 0 ? -1 : 1;
    return sign * digit / (round_ % 2 == 1 && !brief_.is_product() ? 2 : 1);
  }

  Value number(bool is_complex) {
    if (brief_.is_modular()) {
      const std::uint64_t prime = brief_.root.modulus;
      return Modular{(round_ < 2 ? 1 + draws_() % 9 : draws_()) % prime, prime};
    }
    const double real = part();
    return Complex(real, is_complex ? part() : 0);
  }

  const Brief& brief_;
  std::size_t round_;
  std::mt19937_64 draws_;  // the standard fixes what it gives
};

Call seeded_call(const Brief& brief, std::size_t n, std::size_t round, bool is_complex = false) {
  Drawer drawer(brief, n, round);
  Call call{Kind::seeded, n, drawer.draw(n, is_complex)};
  if (brief.is_product()) call.b = drawer.draw(n);
  return call;
}

Call unit_call(const Brief& brief, Kind kind, std::size_t n, std::size_t j, std::size_t k = 0) {
  const Value one = kind == Kind::imaginary_unit
                        ? Value(Complex(0, 1))
                        : brief.number(kind == Kind::unit ? 1 : large_unit);
  return {kind,
          n,
          unit_vector(brief, n, j, one),
          brief.is_product() ? unit_vector(brief, n, k, one) : Vector(),
          j,
          k};
}

Call of_kind(Kind kind, Call call) {
  call.kind = kind;
  return call;
}

void add_transform_calls(const Brief& brief, std::size_t n, Batch& batch) {
  // At a large fixed size, all of the unit vectors would take too long.
  const std::size_t units = n <= limits::exercise_size ? n : 4;
  for (std::size_t j = 0; j < units; ++j) batch.add(unit_call(brief, Kind::unit, n, j));
  for (std::size_t round = 1; round < 3; ++round) batch.add(seeded_call(brief, n, round));
  batch.add({Kind::zero, n, Vector(n, brief.number(0))});
  if (brief.is_modular()) return;
  for (std::size_t j = 0; j < units; ++j) batch.add(unit_call(brief, Kind::imaginary_unit, n, j));
  for (std::size_t round = 3; round < 5; ++round) batch.add(seeded_call(brief, n, round, true));
}

void add_product_calls(const Brief& brief, std::size_t n, Batch& batch) {
  for (std::size_t j = 0; j < n && n <= largest_with_all_pairs; ++j) {
    for (std::size_t k = 0; k < n; ++k) batch.add(unit_call(brief, Kind::unit, n, j, k));
  }
  // A fault in rounding shows on only some inputs.
  const std::size_t rounds = n <= largest_with_all_pairs ? 24 : 5;
  for (std::size_t round = 1; round < rounds; ++round) batch.add(seeded_call(brief, n, round));
}

std::string parts_text(const Value& value) {
  if (const Modular* residue = value.modular()) return fmt::format("{} 0", residue->residue);
  return fmt::format("{} {}", value.to_complex().real(), value.to_complex().imag());
}

std::string sparse_text(const Vector& values) {
  std::string entries;
  std::size_t count = 0;
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (values[k].is_zero()) continue;
    entries += fmt::format(" {} {}", k, parts_text(values[k]));
    ++count;
  }
  return fmt::format("{} {}{}", values.size(), count, entries);
}

}  // namespace

bool Call::is_real() const { return all_of(a, std::mem_fn(&Value::is_real)); }

void Batch::add(Call call) {
  call.id = calls.size();
  calls.push_back(std::move(call));
}

Batch screening_batch(const Brief& brief) {
  Batch batch{"screening"};
  for (const std::size_t n : brief.sizes()) {
    if (brief.size == 0 && (n == 1 || n > 8)) continue;
    batch.add(unit_call(brief, Kind::unit, n, 0));
    batch.add(unit_call(brief, Kind::unit, n, 1));
    batch.add(seeded_call(brief, n, 0));
    batch.add(seeded_call(brief, n, 2));
  }
  return batch;
}

Batch main_batch(const Brief& brief, const Way& way) {
  Batch batch{fmt::format("main-{}", brief.size)};
  for (const std::size_t n : brief.sizes()) {
    batch.add(seeded_call(brief, n, 0));
    if (brief.is_product()) {
      add_product_calls(brief, n, batch);
    } else {
      add_transform_calls(brief, n, batch);
    }
    batch.add(of_kind(Kind::again, seeded_call(brief, n, 0)));
  }
  // A table that was made for a larger size may not serve a smaller one.
  for (const std::size_t n : brief.sizes())
    batch.add(of_kind(Kind::again, seeded_call(brief, n, 0)));
  // The others keep their ids, as a probe makes the same calls in every way.
  if (way.takes_only_reals && !brief.is_modular())
    std::erase_if(batch.calls, std::not_fn(&Call::is_real));
  return batch;
}

Batch lone_batch(const Brief& brief, std::size_t size) {
  Batch batch{fmt::format("alone-{}", size)};
  batch.add(seeded_call(brief, size, 0));
  return batch;
}

Batch pairs_batch(const Brief& brief, std::size_t n) {
  Batch batch{fmt::format("pairs-{}", n)};
  const bool has_all = n <= largest_with_all_pairs;
  // Past the sizes with all pairs, these still reach every power of x once.
  for (std::size_t j = 0; j < n; ++j) {
    for (std::size_t k = 0; k < n; ++k) {
      if (has_all || k == 0 || j == n - 1) batch.add(unit_call(brief, Kind::large_unit, n, j, k));
    }
  }
  for (std::size_t j = 0; j < 2 * n && has_all; ++j) {
    Call call{Kind::one_sided, n,
              unit_vector(brief, n, j % n, brief.number(large_unit * large_unit)),
              Vector(n, brief.number(0))};
    if (j >= n) std::swap(call.a, call.b);
    batch.add(std::move(call));
  }
  return batch;
}

Batch further_batch(const Brief& brief, const Way& way) {
  Batch batch{"further"};
  if (brief.size != 0) return batch;
  const std::size_t most = brief.is_product() ? brief.largest / 2 : brief.largest;
  if (!brief.is_product() && !brief.is_modular()) {
    batch.add(of_kind(Kind::plain, seeded_call(brief, 4, 0)));
    batch.add(of_kind(Kind::larger, seeded_call(brief, 2 * brief.sizes().back(), 0)));
  }
  if (brief.is_product() && !way.takes_one_length && most >= 8) {
    for (const auto& [n, nb] :
         {std::pair(2U, 1U), {1U, 3U}, {3U, 3U}, {4U, 2U}, {5U, 6U}, {6U, 1U}}) {
      Drawer drawer(brief, n, 0);
      batch.add({Kind::uneven, n, drawer.draw(n), drawer.draw(nb)});
    }
  }
  return batch;
}

Batch counted_batch(const Brief& brief) {
  Batch batch{"counted"};
  const std::size_t most =
      std::min<std::size_t>(brief.largest / (brief.is_product() ? 2 : 1), 1024);
  for (std::size_t n = std::min<std::size_t>(16, brief.sizes().back()); n <= most; n *= 2) {
    const Vector zeros(brief.size != 0 ? brief.size : n, brief.number(0));
    batch.add({Kind::counted, zeros.size(), zeros, brief.is_product() ? zeros : Vector()});
    if (brief.size != 0) break;
  }
  return batch;
}

std::string root_line(const Brief& brief, std::size_t size) {
  const std::size_t order = brief.is_product() ? 2 * size : size;
  const Value root = brief.forward_root(order);
  return fmt::format("3 {} {} {}\n", order, parts_text(root), parts_text(root.inverse()));
}

std::string job_text(const Batch& batch, const Brief& brief, const Way& way) {
  std::string text;
  std::size_t size = 0;
  for (const Call& call : batch.calls) {
    if (way.takes_root() && std::exchange(size, call.size) != call.size)
      text += root_line(brief, size);
    const int code = call.kind == Kind::counted ? 2 : call.kind == Kind::plain ? 1 : 0;
    text += fmt::format("{} {} {} {}\n", code, call.id, sparse_text(call.a), sparse_text(call.b));
  }
  return text;
}

}  // namespace fftrace::program
