#include <charconv>
#include <chrono>
#include <map>

#include "read/files/office.hpp"
#include "read/files/xml_part.hpp"

namespace fftrace {
namespace {

/// Excel writes a character that XML cannot hold by its code: _x000D_ is a carriage return.
std::string with_codes_read(std::string_view text) {
  constexpr std::size_t length = 7;
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view piece = text.substr(at, length);
    std::uint16_t code = 0;
    const bool is_code = piece.size() == length && piece.starts_with("_x") &&
                         piece.ends_with('_') &&
                         std::from_chars(&piece[2], &piece[6], code, 16).ptr == &piece[6];
    if (is_code) {
      plain += encode_utf8(std::max<char32_t>(code, ' '));
      at += length - 1;
    } else {
      plain += text[at];
    }
  }
  return plain;
}

/// The text of a string item, without the phonetic guides that may stand beside it.
std::string string_item(pugi::xml_node item) {
  std::string text;
  for (const pugi::xml_node piece : item) {
    if (local_name(piece.name()) == "t") text += piece.child_value();
    if (local_name(piece.name()) == "r") text += child(piece, "t").child_value();
  }
  return with_codes_read(text);
}

enum class ShownAs { number, date, percentage };

ShownAs built_in_format(int id) {
  if (id == 9 || id == 10) return ShownAs::percentage;
  return (id >= 14 && id <= 22) || (id >= 45 && id <= 47) ? ShownAs::date : ShownAs::number;
}

ShownAs custom_format(std::string_view code) {
  char closing = '\0';
  for (std::size_t k = 0; k < code.size(); ++k) {
    if (closing != '\0') {
      if (code[k] == closing) closing = '\0';
    } else if (code[k] == '"' || code[k] == '[') {
      closing = code[k] == '"' ? '"' : ']';
    } else if (code[k] == '\\' || code[k] == '_') {
      ++k;
    } else if (contains("dmyhsDMYHS", code.substr(k, 1))) {
      return ShownAs::date;
    } else if (code[k] == '%') {
      return ShownAs::percentage;
    }
  }
  return ShownAs::number;
}

std::string date_text(double serial) {
  using namespace std::chrono;
  if (!(serial >= 0 && serial < 3e6)) return "0000-00-00";
  const year_month_day date(sys_days(year(1899) / December / 30) + days(static_cast<int>(serial)));
  return fmt::format("{:04}-{:02}-{:02}", static_cast<int>(date.year()),
                     static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
}

class Workbook {
 public:
  Workbook(const Archive& archive, std::size_t limit, Percentages percentages)
      : percentages_(percentages), text_left_(limit) {
    const XmlPart shared(archive, "xl/sharedStrings.xml", limit);
    for (const pugi::xml_node item : shared.root()) strings_.push_back(string_item(item));

    const XmlPart styles(archive, "xl/styles.xml", limit);
    std::map<int, ShownAs> custom;
    for (const pugi::xml_node format : child(styles.root(), "numFmts")) {
      custom[format.attribute("numFmtId").as_int()] =
          custom_format(format.attribute("formatCode").value());
    }
    for (const pugi::xml_node style : child(styles.root(), "cellXfs")) {
      const int id = style.attribute("numFmtId").as_int();
      styles_.push_back(custom.contains(id) ? custom[id] : built_in_format(id));
    }
  }

  Grid grid_of(pugi::xml_node tab) {
    Grid grid;
    for (const pugi::xml_node row : child(tab, "sheetData")) {
      const std::size_t number = std::min(row.attribute("r").as_uint(), 1U << 20U);
      do grid.start_row();
      while (grid.rows() < number);
      std::size_t column = 0;
      for (const pugi::xml_node cell : row) {
        std::string text = text_of(cell);
        const std::size_t place = std::max(column, column_of(cell));
        column = place + 1;
        if (text.empty()) continue;
        if (text.size() > text_left_) refuse("its cells hold more text than the limit allows");
        text_left_ -= text.size();
        while (grid.row(grid.rows() - 1).size() < place) grid.add("");
        grid.add(std::move(text));
      }
    }
    return grid;
  }

 private:
  static std::size_t column_of(pugi::xml_node cell) {
    std::size_t number = 0;
    for (const char c : lowercase(std::string_view(cell.attribute("r").value()).substr(0, 3))) {
      if (is_letter(c)) number = 26 * number + static_cast<std::size_t>(c - 'a' + 1);
    }
    return number == 0 ? 0 : number - 1;
  }

  [[nodiscard]] std::string text_of(pugi::xml_node cell) const {
    const std::string_view type = cell.attribute("t").value();
    const pugi::xml_text value = child(cell, "v").text();
    if (type == "inlineStr") return string_item(child(cell, "is"));
    if (value.empty() && !child(cell, "f").empty() && type != "str") {
      refuse("cell {} has a formula but no saved value; open the file in a spreadsheet and save it",
             printable(cell.attribute("r").value()));
    }
    if (value.empty()) return "";
    if (type == "b") return value.as_bool() ? "TRUE" : "FALSE";
    if (type == "s") {
      if (value.as_uint() >= strings_.size()) refuse("a cell refers to text that the file lacks");
      return strings_[value.as_uint()];
    }
    const std::size_t style = cell.attribute("s").as_uint();
    if (type != "n" && !type.empty()) return with_codes_read(value.get());
    const ShownAs shown = style < styles_.size() ? styles_[style] : ShownAs::number;
    if (shown == ShownAs::date) return date_text(value.as_double());
    if (shown == ShownAs::percentage && percentages_ == Percentages::as_shown)
      return fmt::format("{:g}%", 100 * value.as_double());
    // Excel saves 9.65 as 9.6500000000000004; the shortest form is what was typed.
    return contains(value.get(), ".") ? fmt::format("{}", value.as_double()) : value.get();
  }

  std::vector<std::string> strings_;
  std::vector<ShownAs> styles_;
  Percentages percentages_;
  std::size_t text_left_;
};

}  // namespace

std::vector<Tab> read_xlsx(const Archive& archive, std::size_t unpacked_limit,
                           Percentages percentages) {
  std::map<std::string, std::string> targets;
  const XmlPart relations(archive, "xl/_rels/workbook.xml.rels", unpacked_limit);
  for (const pugi::xml_node relation : relations.root()) {
    const std::string target = relation.attribute("Target").value();
    targets[relation.attribute("Id").value()] =
        target.starts_with('/') ? target.substr(1) : "xl/" + target;
  }

  constexpr std::size_t most_tabs = 8;
  Workbook workbook(archive, unpacked_limit, percentages);
  std::vector<Tab> tabs;
  std::size_t opened = 0;
  const XmlPart index(archive, "xl/workbook.xml", unpacked_limit);
  for (const pugi::xml_node entry : child(index.root(), "sheets")) {
    if (contains(lowercase(entry.attribute("state").value()), "hidden")) continue;
    ++opened;
    if (opened > most_tabs) break;
    const pugi::xml_attribute id = attribute(entry, "id");
    Tab tab{entry.attribute("name").value(),
            workbook.grid_of(XmlPart(archive, targets[id.value()], unpacked_limit).root())};
    bool holds_anything = false;
    for (std::size_t row = 0; row < tab.grid.rows(); ++row) {
      if (tab.grid.width(row) > 0) holds_anything = true;
    }
    if (holds_anything) tabs.push_back(std::move(tab));
  }
  return tabs;
}

}  // namespace fftrace
