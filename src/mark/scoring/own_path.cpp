#include "mark/scoring/own_path.hpp"

#include "core/base/limits.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

std::optional<std::size_t> stated_number(const Placement& placement, const std::string& label) {
  const Answer* answer = placement.answer(label);
  if (answer == nullptr || !answer->reading || answer->reading->operand.values.size() != 1)
    return std::nullopt;
  const std::optional<Rational> number = answer->reading->operand.values[0].to_rational();
  return number ? whole_number(number->to_string()) : std::nullopt;
}

/// The length that most of the transforms have, which says more than a line for the size does.
std::optional<std::size_t> size_as_shown(const Scheme& scheme, const Sheet& sheet,
                                         const Placement& placement) {
  const auto is_transform = [&](const Field* field) {
    return field->label != "result" && field->expected.size() == scheme.task().size;
  };
  const auto is_right = [&](const Field* field) {
    const Answer* answer = placement.answer(field->label);
    return is_transform(field) && answer != nullptr && answer->reading &&
           scheme.is_right(*field, answer->reading->operand);
  };
  if (any_of(scheme.asked(), is_right)) return scheme.task().size;

  std::map<std::size_t, std::size_t> lengths;
  for (const Statement& statement : sheet.statements) {
    if (!statement.is_readable() || statement.labels.empty() || statement.is_one_number() ||
        statement.value().variable != '\0' || scheme.is_input(statement.value()))
      continue;
    const std::vector<std::string> named =
        scheme.reader().names().of(statement.labels[0]).suggested;
    const auto is_meant = [&](const Field* field) {
      return is_transform(field) && holds(named, field->label);
    };
    if (any_of(scheme.asked(), is_meant)) ++lengths[statement.value().values.size()];
  }
  if (lengths[scheme.task().size] > 1) return scheme.task().size;
  for (const auto& [length, count] : lengths) {
    if (count > 1) return length;
  }
  return std::nullopt;
}

void set_size(Request& request, const Task& task, std::size_t size) {
  request.options.set("size", std::to_string(size));
  if (task.arithmetic != Arithmetic::modular) return;
  request.options.erase("root");
  if (task.size % size == 0)
    request.options.set("root", std::to_string(task.root.power(task.size / size).residue));
}

}  // namespace

std::optional<Request> request_as_worked(const Scheme& scheme, const Sheet& sheet,
                                         const Placement& placement) {
  std::optional<std::size_t> size = stated_number(placement, "size");
  if (scheme.assignment().marking.product_length) {
    if (const auto shown = size_as_shown(scheme, sheet, placement)) size = shown;
  }
  return request_with(scheme, size, stated_number(placement, "root"));
}

std::optional<Request> request_with(const Scheme& scheme, std::optional<std::size_t> size,
                                    std::optional<std::size_t> root) {
  const Task& task = scheme.task();
  // With less than half of the points, it is no longer the same piece of work.
  const bool has_own_size =
      size && size != task.size && *size <= limits::exercise_size && 2 * *size >= task.size;
  const bool has_own_root =
      root && task.arithmetic == Arithmetic::modular && *root != task.root.residue;
  if (!has_own_size && !has_own_root) return std::nullopt;
  Request request = scheme.assignment().request;
  if (has_own_size) set_size(request, task, *size);
  if (has_own_root) request.options.set("root", std::to_string(*root));
  return request;
}

Placement placed_on_own_path(const Scheme& scheme, const Placement& first, Placement second) {
  const Answer* result = first.answer("result");
  if (result != nullptr && result->reading && second.answer("result") == nullptr &&
      scheme.is_right(*scheme.field("result"), result->reading->operand))
    second.answers["result"] = *result;
  return second;
}

std::unique_ptr<Scheme> scheme_for(const Scheme& scheme, const Request& request) {
  Exercise changed;
  changed.request = request;
  for (const Field* field : scheme.asked()) {
    changed.asked.push_back(field->label);
    changed.points.push_back(field->points);
  }
  try {
    return std::make_unique<Scheme>(assign(changed), scheme.tolerance());
  } catch (const Error&) {
    return nullptr;
  }
}

}  // namespace fftrace
