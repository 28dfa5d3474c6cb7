#pragma once

#include <string>
#include <vector>

#include "show/figure/theme.hpp"

// The only code that needs Cairo and Pango. A build without them refuses these two formats.
namespace fftrace {

std::string png_image(const Scene& scene, Theme theme);

/// False in a browser too, where `pdf_document` gives pages to print.
extern const bool writes_pdf_files;

/// One page for each scene.
std::string pdf_document(const std::vector<Scene>& pages, Theme theme);

}  // namespace fftrace
