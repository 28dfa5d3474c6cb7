#pragma once

#include "mark/scoring/placing.hpp"

// A student who chose another size or root is followed through with it.
namespace fftrace {

/// The request as the student worked it, if that is not the one that was set.
std::optional<Request> request_as_worked(const Scheme& scheme, const Sheet& sheet,
                                         const Placement& placement);

/// The same for a size or a root that the student is known to have chosen.
std::optional<Request> request_with(const Scheme& scheme, std::optional<std::size_t> size,
                                    std::optional<std::size_t> root);

/// The same exercise with that request; null if no transform of the task can be made with it.
std::unique_ptr<Scheme> scheme_for(const Scheme& scheme, const Request& request);

/// The second placement, but for a right result that only the first had room for.
Placement placed_on_own_path(const Scheme& scheme, const Placement& first, Placement second);

}  // namespace fftrace
