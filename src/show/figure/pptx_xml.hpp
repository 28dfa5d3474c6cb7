#pragma once

#include <string>
#include <string_view>

#include "show/figure/pptx.hpp"
#include "show/figure/typeset.hpp"

// The pieces of XML from which the parts of a presentation are made.
namespace fftrace::pptx {

long long emu(double points);
std::string frame(Rect rect, std::string_view flip = "");
/// Inks are the theme's colours, so that changing the theme recolours the deck.
std::string solid_fill(Ink ink);

/// What a run of text says of its own look. Left empty, that is the placeholder's.
struct TextLook {
  double size = 0;
  std::optional<Ink> ink = {};
};

/// One run on the line, whatever its level.
std::string plain_run(const TextRun& run, TextLook look);
/// Runs that can be reworded and wrapped. Two scripts of one symbol stand side by side in them.
std::string flowing_runs(const Phrase& text, TextLook look);

/// A shape that holds `paragraphs`. `kind` has the attributes that name it in the layout.
std::string placeholder(std::size_t id, std::string_view name, std::string_view kind,
                        const std::string& properties, const std::string& body,
                        const std::string& paragraphs);
/// The shapes of a scene, numbered from `first_id`.
std::string shapes(const Scene& scene, std::size_t first_id);

constexpr std::string_view declaration =
    "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
constexpr std::string_view relation_types =
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
constexpr std::string_view same_colours = "<p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr>";
constexpr std::size_t layout_count = 3;

std::string part(std::string_view root, std::string_view attributes, const std::string& content);
std::string shape_tree(const std::string& shapes);
std::string master_part(Theme theme);
std::string layout_part(OfficeSlide::Layout layout);
std::string notes_master_part();
std::string theme_part(Theme theme);

}  // namespace fftrace::pptx
