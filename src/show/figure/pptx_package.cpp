#include <fmt/format.h>

#include "core/number/plain_text.hpp"
#include "show/figure/pptx_xml.hpp"
#include "show/figure/slide_layout.hpp"

namespace fftrace {
namespace {

/// Pairs of type and target, which get the ids rId1, rId2, …
using Relations = std::vector<std::pair<std::string, std::string>>;

std::string relations_part(const Relations& relations) {
  std::string list;
  for (std::size_t k = 0; k < relations.size(); ++k) {
    list += fmt::format(R"(<Relationship Id="rId{}" Type="{}/{}" Target="{}"/>)", k + 1,
                        pptx::relation_types, relations[k].first, relations[k].second);
  }
  return fmt::format(
      R"({}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{}</Relationships>)",
      pptx::declaration, list);
}

std::string office_paragraph(const Phrase& text, pptx::TextLook look = {}) {
  return "<a:p>" + pptx::flowing_runs(text, look) + "</a:p>";
}

std::string slide_part(const OfficeSlide& slide) {
  const bool is_cover = slide.layout == OfficeSlide::Layout::cover;
  std::string words;
  if (!slide.title.empty()) {
    words += pptx::placeholder(2, "Title", is_cover ? R"(type="ctrTitle")" : R"(type="title")", "",
                               "", office_paragraph(slide.title, {slide.title_size}));
  }
  std::string paragraphs;
  for (const Phrase& text : slide.prose) paragraphs += office_paragraph(text);
  if (!paragraphs.empty()) {
    words += pptx::placeholder(3, "Text",
                               is_cover ? R"(type="subTitle" idx="1")" : R"(type="body" idx="1")",
                               "", "", paragraphs);
  }
  return pptx::part(
      "sld", "",
      fmt::format("<p:cSld>{}</p:cSld>{}", pptx::shape_tree(words + pptx::shapes(slide.drawing, 4)),
                  pptx::same_colours));
}

/// A presenter's view shows notes without their formatting, so scripts are spelt in characters.
std::string notes_part(const Phrase& notes) {
  const std::string picture =
      R"(<p:sp><p:nvSpPr><p:cNvPr id="2" name="Slide"/><p:cNvSpPr/><p:nvPr><p:ph type="sldImg" idx="2"/></p:nvPr></p:nvSpPr><p:spPr/></p:sp>)";
  const std::string text = pptx::placeholder(3, "Notes", R"(type="body" idx="1")", "", "",
                                             office_paragraph(plain_text(notes)));
  return pptx::part(
      "notes", "",
      fmt::format("<p:cSld>{}</p:cSld>{}", pptx::shape_tree(picture + text), pptx::same_colours));
}

class PptxPackage {
 public:
  explicit PptxPackage(Theme theme) {
    Relations of_master;
    for (std::size_t k = 0; k < pptx::layout_count; ++k) {
      const auto layout = static_cast<OfficeSlide::Layout>(k);
      add("slideLayouts/", layout_name(layout), "presentationml.slideLayout",
          pptx::layout_part(layout), {{"slideMaster", "../slideMasters/slideMaster1.xml"}});
      of_master.emplace_back("slideLayout", "../slideLayouts/" + layout_name(layout));
    }
    of_master.emplace_back("theme", "../theme/theme1.xml");
    add("slideMasters/", "slideMaster1.xml", "presentationml.slideMaster", pptx::master_part(theme),
        of_master);
    add("theme/", "theme1.xml", "theme", pptx::theme_part(theme), {});
    add("", "presProps.xml", "presentationml.presProps", pptx::part("presentationPr", "", ""), {});
  }

  void add_slide(const OfficeSlide& slide, std::size_t number) {
    const std::string name = fmt::format("slide{}.xml", number);
    Relations relations = {{"slideLayout", "../slideLayouts/" + layout_name(slide.layout)}};
    if (!slide.notes.empty()) {
      const std::string notes = fmt::format("notesSlide{}.xml", number);
      add("notesSlides/", notes, "presentationml.notesSlide", notes_part(slide.notes),
          {{"notesMaster", "../notesMasters/notesMaster1.xml"}, {"slide", "../slides/" + name}});
      relations.emplace_back("notesSlide", "../notesSlides/" + notes);
      has_notes_ = true;
    }
    add("slides/", name, "presentationml.slide", slide_part(slide), relations);
    contents_.emplace_back("slide", "slides/" + name);
    slide_list_ +=
        fmt::format(R"(<p:sldId id="{}" r:id="rId{}"/>)", 255 + number, contents_.size());
  }

  std::vector<ArchiveEntry> finish() {
    const std::string notes_master = has_notes_ ? add_notes_master() : "";
    add("", "presentation.xml", "presentationml.presentation.main",
        pptx::part(
            "presentation", "",
            fmt::format(
                R"(<p:sldMasterIdLst><p:sldMasterId id="2147483648" r:id="rId1"/></p:sldMasterIdLst>{}<p:sldIdLst>{}</p:sldIdLst>)"
                R"(<p:sldSz cx="{}" cy="{}"/><p:notesSz cx="6858000" cy="9144000"/>)",
                notes_master, slide_list_, pptx::emu(slide_width), pptx::emu(slide_height))),
        contents_);
    parts_[0].bytes = fmt::format(
        R"({}<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">)"
        R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
        R"(<Default Extension="xml" ContentType="application/xml"/>{}</Types>)",
        pptx::declaration, types_);
    return std::move(parts_);
  }

 private:
  static std::string layout_name(OfficeSlide::Layout layout) {
    return fmt::format("slideLayout{}.xml", static_cast<int>(layout) + 1);
  }

  void add(const std::string& folder, const std::string& name, std::string_view type,
           const std::string& xml, const Relations& relations) {
    types_ += fmt::format(
        R"(<Override PartName="/ppt/{}{}" ContentType="application/vnd.openxmlformats-officedocument.{}+xml"/>)",
        folder, name, type);
    parts_.push_back({"ppt/" + folder + name, xml});
    if (!relations.empty())
      parts_.push_back({"ppt/" + folder + "_rels/" + name + ".rels", relations_part(relations)});
  }

  /// Returns its entry in the presentation. Each master must have a theme of its own.
  std::string add_notes_master() {
    add("notesMasters/", "notesMaster1.xml", "presentationml.notesMaster",
        pptx::notes_master_part(), {{"theme", "../theme/theme2.xml"}});
    add("theme/", "theme2.xml", "theme", pptx::theme_part(Theme::light), {});
    contents_.emplace_back("notesMaster", "notesMasters/notesMaster1.xml");
    return fmt::format(
        R"(<p:notesMasterIdLst><p:notesMasterId r:id="rId{}"/></p:notesMasterIdLst>)",
        contents_.size());
  }

  std::vector<ArchiveEntry> parts_ = {
      {"[Content_Types].xml", ""},
      {"_rels/.rels", relations_part({{"officeDocument", "ppt/presentation.xml"}})}};
  Relations contents_ = {{"slideMaster", "slideMasters/slideMaster1.xml"},
                         {"theme", "theme/theme1.xml"},
                         {"presProps", "presProps.xml"}};
  std::string types_;
  std::string slide_list_;
  bool has_notes_ = false;
};

}  // namespace

std::vector<ArchiveEntry> pptx_parts(const std::vector<OfficeSlide>& slides, Theme theme) {
  PptxPackage presentation(theme);
  for (std::size_t k = 0; k < slides.size(); ++k) presentation.add_slide(slides[k], k + 1);
  return presentation.finish();
}

}  // namespace fftrace
