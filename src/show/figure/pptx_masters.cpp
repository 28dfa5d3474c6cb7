#include <fmt/format.h>

#include "core/base/text.hpp"
#include "show/figure/pptx_xml.hpp"
#include "show/figure/slide_layout.hpp"

// The parts that give slides their look: the masters, the layouts and the theme.
namespace fftrace::pptx {
namespace {

constexpr std::string_view drawing_namespace =
    R"(xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main")";

std::string colour_map(Theme theme) {
  const bool dark = theme == Theme::dark;
  return fmt::format(
      R"(<p:clrMap bg1="{0}1" tx1="{1}1" bg2="{0}2" tx2="{1}2" accent1="accent1" accent2="accent2" accent3="accent3" )"
      R"(accent4="accent4" accent5="accent5" accent6="accent6" hlink="hlink" folHlink="folHlink"/>)",
      dark ? "dk" : "lt", dark ? "lt" : "dk");
}

/// `font` is "mj" for headings and "mn" for the rest.
std::string text_style(double size, Ink ink, std::string_view font) {
  return fmt::format(
      R"(<a:lvl1pPr marL="0" indent="0" algn="l"><a:buNone/><a:defRPr sz="{}">{}<a:latin typeface="+{}-lt"/></a:defRPr></a:lvl1pPr>)",
      100 * size, solid_fill(ink), font);
}

/// `anchor` is where text lies that does not fill it: "t", "ctr" or "b".
std::string text_place(std::size_t id, std::string_view name, std::string_view kind, Rect rect,
                       std::string_view anchor, const std::string& style = "") {
  return placeholder(
      id, name, kind, frame(rect) + R"(<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>)",
      fmt::format(
          R"(<a:bodyPr lIns="0" tIns="0" rIns="0" bIns="0" anchor="{}"><a:normAutofit/></a:bodyPr><a:lstStyle>{}</a:lstStyle>)",
          anchor, style),
      fmt::format(R"(<a:p><a:r><a:rPr lang="en-GB"/><a:t>{}</a:t></a:r></a:p>)", name));
}

std::string title_shape() {
  return text_place(2, "Title", R"(type="title")", title_place.rect, "ctr");
}

std::string prose_shape() {
  return text_place(3, "Text", R"(type="body" idx="1")", prose_place.rect, "t");
}

std::string named_layout(std::string_view type, std::string_view name, const std::string& shapes) {
  return part(
      "sldLayout", fmt::format(R"( type="{}" preserve="1")", type),
      fmt::format(R"(<p:cSld name="{}">{}</p:cSld>{})", name, shape_tree(shapes), same_colours));
}

}  // namespace

std::string part(std::string_view root, std::string_view attributes, const std::string& content) {
  return fmt::format(
      R"({0}<p:{1} {2} xmlns:r="{3}" xmlns:p="http://schemas.openxmlformats.org/presentationml/2006/main"{4}>{5}</p:{1}>)",
      declaration, root, drawing_namespace, relation_types, attributes, content);
}

std::string shape_tree(const std::string& shapes) {
  return R"(<p:spTree><p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>)" +
         shapes + "</p:spTree>";
}

std::string master_part(Theme theme) {
  std::string layouts;
  for (std::size_t k = 1; k <= layout_count; ++k)
    layouts += fmt::format(R"(<p:sldLayoutId id="{}" r:id="rId{}"/>)", 2147483648U + k, k);
  return part(
      "sldMaster", "",
      fmt::format(
          R"(<p:cSld><p:bg><p:bgPr>{}<a:effectLst/></p:bgPr></p:bg>{}</p:cSld>{}<p:sldLayoutIdLst>{}</p:sldLayoutIdLst>)"
          R"(<p:txStyles><p:titleStyle>{}</p:titleStyle><p:bodyStyle>{}</p:bodyStyle><p:otherStyle/></p:txStyles>)",
          solid_fill(Ink::paper), shape_tree(title_shape() + prose_shape()), colour_map(theme),
          layouts, text_style(title_place.size, Ink::accent, "mj"),
          text_style(prose_place.size, Ink::text, "mn")));
}

std::string layout_part(OfficeSlide::Layout layout) {
  switch (layout) {
    case OfficeSlide::Layout::title_only:
      return named_layout("titleOnly", "Title Only", title_shape());
    case OfficeSlide::Layout::title_and_text:
      return named_layout("tx", "Title and Text", title_shape() + prose_shape());
    case OfficeSlide::Layout::cover: break;
  }
  return named_layout(
      "title", "Title Slide",
      text_place(2, "Title", R"(type="ctrTitle")", cover_title_place.rect, "b",
                 text_style(cover_title_place.size, Ink::accent, "mj")) +
          text_place(3, "Subtitle", R"(type="subTitle" idx="1")", cover_prose_place.rect, "t",
                     text_style(cover_prose_place.size, Ink::text, "mn")));
}

std::string notes_master_part() {
  const std::string picture = fmt::format(
      R"(<p:sp><p:nvSpPr><p:cNvPr id="2" name="Slide"/><p:cNvSpPr/><p:nvPr><p:ph type="sldImg" idx="2"/></p:nvPr></p:nvSpPr>)"
      R"(<p:spPr>{}<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></p:spPr></p:sp>)",
      frame({54, 60, 486, 303}));
  const std::string notes =
      text_place(3, "Notes", R"(type="body" idx="1")", {54, 330, 486, 670}, "t");
  return part("notesMaster", "",
              fmt::format("<p:cSld>{}</p:cSld>{}<p:notesStyle>{}</p:notesStyle>",
                          shape_tree(picture + notes), colour_map(Theme::light),
                          text_style(12, Ink::text, "mn")));
}

std::string theme_part(Theme theme) {
  const bool dark = theme == Theme::dark;
  const std::vector<std::pair<const char*, Ink>> slots = {{"dk1", dark ? Ink::paper : Ink::text},
                                                          {"lt1", dark ? Ink::text : Ink::paper},
                                                          {"dk2", dark ? Ink::panel : Ink::quiet},
                                                          {"lt2", dark ? Ink::quiet : Ink::panel},
                                                          {"accent1", Ink::accent},
                                                          {"accent2", Ink::lit},
                                                          {"accent3", Ink::wire},
                                                          {"accent4", Ink::lit_panel},
                                                          {"accent5", Ink::accent_panel},
                                                          {"accent6", Ink::green_panel},
                                                          {"hlink", Ink::accent},
                                                          {"folHlink", Ink::quiet}};
  std::string colours;
  for (const auto& [slot, ink] : slots)
    colours +=
        fmt::format(R"(<a:{0}><a:srgbClr val="{1:06X}"/></a:{0}>)", slot, colour_of(ink, theme));

  // The standard asks for three of each style, though none is used.
  const std::string fill = R"(<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>)";
  return fmt::format(
      R"({0}<a:theme {1} name="fftrace"><a:themeElements><a:clrScheme name="fftrace">{2}</a:clrScheme>)"
      R"(<a:fontScheme name="fftrace"><a:majorFont>{3}</a:majorFont><a:minorFont>{3}</a:minorFont></a:fontScheme>)"
      R"(<a:fmtScheme name="fftrace"><a:fillStyleLst>{4}</a:fillStyleLst><a:lnStyleLst>{5}</a:lnStyleLst>)"
      R"(<a:effectStyleLst>{6}</a:effectStyleLst><a:bgFillStyleLst>{4}</a:bgFillStyleLst></a:fmtScheme></a:themeElements></a:theme>)",
      declaration, drawing_namespace, colours,
      R"(<a:latin typeface="Arial"/><a:ea typeface=""/><a:cs typeface=""/>)", repeated(fill, 3),
      repeated(R"(<a:ln w="12700">)" + fill + "</a:ln>", 3),
      repeated("<a:effectStyle><a:effectLst/></a:effectStyle>", 3));
}

}  // namespace fftrace::pptx
