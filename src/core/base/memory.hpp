#pragma once

#include <cstddef>
#include <cstdint>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace fftrace {

/// Reserves room, in huge pages where there are any: touching a long vector's small pages for the
/// first time takes longer than transforming it.
template <class Container>
void reserve_large(Container& container, std::size_t count) {
  container.reserve(count);
#ifdef MADV_HUGEPAGE
  constexpr std::size_t huge_page = std::size_t{1} << 21U;
  const std::size_t bytes = count * sizeof(typename Container::value_type);
  if (bytes < 2 * huge_page) return;
  char* start = reinterpret_cast<char*>(container.data());
  const std::size_t skipped = huge_page - reinterpret_cast<std::uintptr_t>(start) % huge_page;
  madvise(start + skipped, bytes - skipped, MADV_HUGEPAGE);
#endif
}

template <class Container>
Container large(std::size_t count) {
  Container container;
  reserve_large(container, count);
  container.resize(count);
  return container;
}

}  // namespace fftrace
