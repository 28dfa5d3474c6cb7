#include <fmt/format.h>

#include "core/base/text.hpp"
#include "show/figure/pptx.hpp"

namespace fftrace {
namespace {

constexpr std::string_view xml_declaration =
    "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
constexpr std::string_view drawing_namespace =
    R"(xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main")";
constexpr std::string_view relation_types =
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

std::string presentation_part(std::string_view root, std::string_view attributes,
                              const std::string& content) {
  return fmt::format(
      R"({0}<p:{1} {2} xmlns:r="{3}" xmlns:p="http://schemas.openxmlformats.org/presentationml/2006/main"{4}>{5}</p:{1}>)",
      xml_declaration, root, drawing_namespace, relation_types, attributes, content);
}

/// Pairs of type and target, which get the ids rId1, rId2, …
std::string relations_part(const std::vector<std::pair<std::string, std::string>>& relations) {
  std::string list;
  for (std::size_t k = 0; k < relations.size(); ++k) {
    list += fmt::format(R"(<Relationship Id="rId{}" Type="{}/{}" Target="{}"/>)", k + 1,
                        relation_types, relations[k].first, relations[k].second);
  }
  return fmt::format(
      R"({}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{}</Relationships>)",
      xml_declaration, list);
}

std::string shape_tree(const std::string& shapes) {
  return R"(<p:spTree><p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>)" +
         shapes + "</p:spTree>";
}

std::string title_placeholder() {
  return R"(<p:sp><p:nvSpPr><p:cNvPr id="2" name="Title"/><p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr><p:ph type="title"/></p:nvPr></p:nvSpPr>)"
         R"(<p:spPr><a:xfrm><a:off x="355600" y="127000"/><a:ext cx="11480800" cy="482600"/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></p:spPr>)"
         R"(<p:txBody><a:bodyPr lIns="0" anchor="ctr"/><a:lstStyle/><a:p><a:r><a:rPr lang="en-GB"/><a:t>Title</a:t></a:r></a:p></p:txBody></p:sp>)";
}

std::string master_part(Theme theme) {
  const bool dark = theme == Theme::dark;
  const std::string colour_map = fmt::format(
      R"(<p:clrMap bg1="{0}1" tx1="{1}1" bg2="{0}2" tx2="{1}2" accent1="accent1" accent2="accent2" accent3="accent3" )"
      R"(accent4="accent4" accent5="accent5" accent6="accent6" hlink="hlink" folHlink="folHlink"/>)",
      dark ? "dk" : "lt", dark ? "lt" : "dk");
  return presentation_part(
      "sldMaster", "",
      R"(<p:cSld><p:bg><p:bgPr><a:solidFill><a:schemeClr val="bg1"/></a:solidFill><a:effectLst/></p:bgPr></p:bg>)" +
          shape_tree(title_placeholder()) + "</p:cSld>" + colour_map +
          R"(<p:sldLayoutIdLst><p:sldLayoutId id="2147483649" r:id="rId1"/></p:sldLayoutIdLst>)"
          R"(<p:txStyles><p:titleStyle><a:lvl1pPr algn="l"><a:defRPr sz="2800"><a:solidFill><a:schemeClr val="tx1"/></a:solidFill>)"
          R"(<a:latin typeface="+mj-lt"/></a:defRPr></a:lvl1pPr></p:titleStyle><p:bodyStyle/><p:otherStyle/></p:txStyles>)");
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
                                                          {"accent5", Ink::quiet},
                                                          {"accent6", Ink::text},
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
      xml_declaration, drawing_namespace, colours,
      R"(<a:latin typeface="Arial"/><a:ea typeface=""/><a:cs typeface=""/>)", repeated(fill, 3),
      repeated(R"(<a:ln w="12700">)" + fill + "</a:ln>", 3),
      repeated("<a:effectStyle><a:effectLst/></a:effectStyle>", 3));
}

}  // namespace

std::vector<ArchiveEntry> pptx_parts(const std::vector<Scene>& slides, Theme theme) {
  std::vector<ArchiveEntry> parts = {
      {"[Content_Types].xml", ""},
      {"_rels/.rels", relations_part({{"officeDocument", "ppt/presentation.xml"}})}};
  std::string types;
  const auto add = [&](const std::string& folder, const std::string& name, std::string_view type,
                       const std::string& xml,
                       const std::vector<std::pair<std::string, std::string>>& relations) {
    types += fmt::format(
        R"(<Override PartName="/{}{}" ContentType="application/vnd.openxmlformats-officedocument.{}+xml"/>)",
        folder, name, type);
    parts.push_back({folder + name, xml});
    if (!relations.empty())
      parts.push_back({folder + "_rels/" + name + ".rels", relations_part(relations)});
  };

  const std::string same_colours = "<p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr>";
  const std::pair<std::string, std::string> layout = {"slideLayout",
                                                      "../slideLayouts/slideLayout1.xml"};
  std::vector<std::pair<std::string, std::string>> contents = {
      {"slideMaster", "slideMasters/slideMaster1.xml"},
      {"theme", "theme/theme1.xml"},
      {"presProps", "presProps.xml"}};
  std::string slide_list;
  for (std::size_t k = 0; k < slides.size(); ++k) {
    const std::string name = fmt::format("slide{}.xml", k + 1);
    add("ppt/slides/", name, "presentationml.slide",
        presentation_part(
            "sld", "",
            "<p:cSld>" + shape_tree(pptx_shapes(slides[k])) + "</p:cSld>" + same_colours),
        {layout});
    contents.emplace_back("slide", "slides/" + name);
    slide_list += fmt::format(R"(<p:sldId id="{}" r:id="rId{}"/>)", 256 + k, contents.size());
  }
  add("ppt/", "presentation.xml", "presentationml.presentation.main",
      presentation_part(
          "presentation", "",
          R"(<p:sldMasterIdLst><p:sldMasterId id="2147483648" r:id="rId1"/></p:sldMasterIdLst><p:sldIdLst>)" +
              slide_list +
              R"(</p:sldIdLst><p:sldSz cx="12192000" cy="6858000"/><p:notesSz cx="6858000" cy="9144000"/>)"),
      contents);
  add("ppt/", "presProps.xml", "presentationml.presProps",
      presentation_part("presentationPr", "", ""), {});
  add("ppt/slideMasters/", "slideMaster1.xml", "presentationml.slideMaster", master_part(theme),
      {layout, {"theme", "../theme/theme1.xml"}});
  add("ppt/slideLayouts/", "slideLayout1.xml", "presentationml.slideLayout",
      presentation_part("sldLayout", R"( type="titleOnly" preserve="1")",
                        R"(<p:cSld name="Title Only">)" + shape_tree(title_placeholder()) +
                            "</p:cSld>" + same_colours),
      {{"slideMaster", "../slideMasters/slideMaster1.xml"}});
  add("ppt/theme/", "theme1.xml", "theme", theme_part(theme), {});

  parts[0].bytes = fmt::format(
      R"({}<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">)"
      R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
      R"(<Default Extension="xml" ContentType="application/xml"/>{}</Types>)",
      xml_declaration, types);
  return parts;
}

}  // namespace fftrace
