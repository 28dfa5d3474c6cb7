#pragma once

#include <type_traits>

namespace fftrace {

/// Several lambdas as one function, for std::visit: it takes whichever fits, and does not compile
/// if none does.
template <class... Lambdas>
struct Cases : Lambdas... {
  using Lambdas::operator()...;
};
template <class... Lambdas>
Cases(Lambdas...) -> Cases<Lambdas...>;

/// For one lambda that serves several types: [](const OneOf<Pad, Trim> auto& step) { … }
template <class Type, class... Choices>
concept OneOf = (std::is_same_v<Type, Choices> || ...);

}  // namespace fftrace
