#pragma once

#include <vector>

#include "read/files/archive.hpp"
#include "show/figure/theme.hpp"

namespace fftrace {

/// The parts of an Office Open XML presentation, with native shapes and text. Zipped, they are a
/// .pptx file.
std::vector<ArchiveEntry> pptx_parts(const std::vector<Scene>& slides, Theme theme);

/// One slide's shapes, as the children of its shape tree.
std::string pptx_shapes(const Scene& slide);

}  // namespace fftrace
