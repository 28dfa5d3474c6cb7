#include "show/cairo/render.hpp"

#include "core/base/error.hpp"

#ifdef FFTRACE_PANGOCAIRO
const bool fftrace::writes_pdf_files = true;
#else
const bool fftrace::writes_pdf_files = false;
#endif

#if defined(__EMSCRIPTEN__)

#include "show/figure/svg.hpp"

// A browser has its own means, and gets what they start from: an SVG to paint, or pages to print.
namespace fftrace {

std::string png_image(const Scene& scene, Theme theme) { return svg_document(scene, theme); }

std::string pdf_document(const std::vector<Scene>& pages, Theme theme) {
  return pages_to_print(pages, theme);
}

}  // namespace fftrace

#elif !defined(FFTRACE_PANGOCAIRO)

namespace fftrace {

std::string png_image(const Scene& /*scene*/, Theme /*theme*/) {
  refuse("this fftrace was built without Cairo, so it cannot write PNG; use SVG");
}

std::string pdf_document(const std::vector<Scene>& /*pages*/, Theme /*theme*/) {
  refuse("this fftrace was built without Cairo, so it cannot write PDF; use SVG");
}

}  // namespace fftrace

#else

#include <cairo-pdf.h>
#include <dlfcn.h>
#include <pango/pangocairo.h>

#include <cmath>
#include <memory>
#include <numbers>

#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

// Cairo and Pango bring forty libraries with them, and loading those would be most of a short run.
// So they are loaded when something is first drawn, and LATE(name) is their function of that name.
void* drawing_function(const char* name) {
  static void* const library = dlopen(FFTRACE_PANGOCAIRO, RTLD_LAZY);
  void* function = library != nullptr ? dlsym(library, name) : nullptr;
  if (function == nullptr)
    refuse("PNG and PDF need Cairo and Pango, and {} cannot be loaded; use SVG",
           FFTRACE_PANGOCAIRO);
  return function;
}
#define LATE(name) reinterpret_cast<decltype(&(name))>(drawing_function(#name))

struct Release {
  void operator()(cairo_t* object) const { LATE(cairo_destroy)(object); }
  void operator()(cairo_surface_t* object) const { LATE(cairo_surface_destroy)(object); }
  void operator()(cairo_font_options_t* object) const { LATE(cairo_font_options_destroy)(object); }
  void operator()(PangoFontDescription* object) const { LATE(pango_font_description_free)(object); }
  void operator()(PangoLayout* object) const { LATE(g_object_unref)(object); }
};

template <class Object>
using Owned = std::unique_ptr<Object, Release>;
using Surface = Owned<cairo_surface_t>;

cairo_status_t append_bytes(void* to, const unsigned char* bytes, unsigned length) {
  static_cast<std::string*>(to)->append(reinterpret_cast<const char*>(bytes), length);
  return CAIRO_STATUS_SUCCESS;
}

void require_success(cairo_status_t status) {
  if (status != CAIRO_STATUS_SUCCESS)
    refuse("drawing failed: {}", LATE(cairo_status_to_string)(status));
}

class Painter {
 public:
  Painter(cairo_surface_t* surface, double scale)
      : owned_(LATE(cairo_create)(surface)), cr_(owned_.get()) {
    LATE(cairo_scale)(cr_, scale, scale);
    LATE(cairo_set_line_join)(cr_, CAIRO_LINE_JOIN_ROUND);
    layout_.reset(LATE(pango_cairo_create_layout)(cr_));
    // Without hinting or rounding, letters are as wide as the layout took them to be.
    const Owned<cairo_font_options_t> options(LATE(cairo_font_options_create)());
    LATE(cairo_font_options_set_hint_metrics)(options.get(), CAIRO_HINT_METRICS_OFF);
    LATE(cairo_font_options_set_hint_style)(options.get(), CAIRO_HINT_STYLE_NONE);
    LATE(cairo_font_options_set_antialias)(options.get(), CAIRO_ANTIALIAS_GRAY);
    LATE(pango_cairo_context_set_font_options)
    (LATE(pango_layout_get_context)(layout_.get()), options.get());
    LATE(pango_context_set_round_glyph_positions)(LATE(pango_layout_get_context)(layout_.get()), 0);
    LATE(pango_font_description_set_family)(font_.get(), std::string(font_families).c_str());
  }

  void paint(const Scene& scene, Theme theme) {
    use(colour_of(Ink::paper, theme));
    LATE(cairo_paint)(cr_);
    for (const Element& element : scene.elements) {
      use(colour_of(element.ink, theme));
      std::visit([this](const auto& shape) { this->draw(shape); }, element.shape);
    }
    LATE(cairo_show_page)(cr_);
    require_success(LATE(cairo_status)(cr_));
  }

 private:
  void use(std::uint32_t rgb) {
    LATE(cairo_set_source_rgb)
    (cr_, (rgb >> 16U) / 255.0, (rgb >> 8U & 255U) / 255.0, (rgb & 255U) / 255.0);
  }

  void finish_path(double outline, bool dashed = false) {
    if (outline == 0) return LATE(cairo_fill)(cr_);
    constexpr std::array<double, 2> dashes = {5, 4};
    LATE(cairo_set_dash)(cr_, dashes.data(), dashed ? 2 : 0, 0);
    LATE(cairo_set_line_width)(cr_, outline);
    LATE(cairo_stroke)(cr_);
  }

  void draw(const Stroke& stroke) {
    LATE(cairo_new_path)(cr_);
    for (const Point point : stroke.points) LATE(cairo_line_to)(cr_, point.x, point.y);
    finish_path(stroke.closed ? 0 : stroke.width, stroke.dashed);
  }

  void draw(const Disc& disc) {
    LATE(cairo_new_path)(cr_);
    LATE(cairo_arc)(cr_, disc.centre.x, disc.centre.y, disc.radius, 0, 2 * std::numbers::pi);
    finish_path(disc.ring);
  }

  void draw(const Panel& panel) {
    const auto [left, top, right, bottom] = panel.rect;
    const double r = panel.corner;
    LATE(cairo_new_path)(cr_);
    double angle = 0;
    for (const Point centre : {Point{right - r, bottom - r},
                               {left + r, bottom - r},
                               {left + r, top + r},
                               {right - r, top + r}}) {
      LATE(cairo_arc)(cr_, centre.x, centre.y, r, angle, angle + std::numbers::pi / 2);
      angle += std::numbers::pi / 2;
    }
    finish_path(0);
  }

  void draw(const Label& label) {
    const Typeset set = typeset(label);
    for (const TextRun& run : set.runs) {
      LATE(pango_font_description_set_absolute_size)(font_.get(), run.size * PANGO_SCALE);
      LATE(pango_font_description_set_style)
      (font_.get(), run.italic ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL);
      LATE(pango_layout_set_font_description)(layout_.get(), font_.get());
      LATE(pango_layout_set_text)
      (layout_.get(), run.text.data(), static_cast<int>(run.text.size()));
      LATE(cairo_move_to)(cr_, run.at.x, run.at.y);
      LATE(pango_cairo_show_layout_line)
      (cr_, LATE(pango_layout_get_line_readonly)(layout_.get(), 0));
    }
    for (const Stroke& bar : set.bars) draw(bar);
  }

  Owned<cairo_t> owned_;
  cairo_t* cr_;
  Owned<PangoLayout> layout_;
  Owned<PangoFontDescription> font_{LATE(pango_font_description_new)()};
};

}  // namespace

std::string png_image(const Scene& scene, Theme theme) {
  const double longer_side = std::max(scene.width, scene.height);
  const double scale = std::min(2.0, 4096 / longer_side);  // a slide is 1920 × 1080
  const Surface surface(LATE(cairo_image_surface_create)(
      CAIRO_FORMAT_RGB24, static_cast<int>(std::ceil(scene.width * scale)),
      static_cast<int>(std::ceil(scene.height * scale))));
  Painter(surface.get(), scale).paint(scene, theme);
  std::string bytes;
  require_success(LATE(cairo_surface_write_to_png_stream)(surface.get(), append_bytes, &bytes));
  return bytes;
}

std::string pdf_document(const std::vector<Scene>& pages, Theme theme) {
  std::string bytes;
  const Surface surface(LATE(cairo_pdf_surface_create_for_stream)(
      append_bytes, &bytes, pages.at(0).width, pages.at(0).height));
  for (const Scene& page : pages) Painter(surface.get(), 1).paint(page, theme);
  LATE(cairo_surface_finish)(surface.get());
  require_success(LATE(cairo_surface_status)(surface.get()));
  return bytes;
}

}  // namespace fftrace

#endif
