#include "read/markup/rtf.hpp"

#include <charconv>
#include <set>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"
#include "read/text/encoding.hpp"

namespace fftrace {
namespace {

class RtfReader {
 public:
  explicit RtfReader(std::string_view rtf) : rtf_(rtf) {}

  DocumentText read() {
    while (at_ < rtf_.size()) {
      const char c = rtf_[at_++];
      if (c == '{') {
        open_group();
      } else if (c == '}') {
        if (groups_.size() > 1) groups_.pop_back();
      } else if (c == '\\') {
        read_control();
      } else if (c != '\n' && c != '\r') {
        put_byte(c);
      }
    }
    if (groups_.size() > 1) refuse("its Rich Text is cut off before its end");
    return out_.take();
  }

 private:
  struct Group {
    bool is_skipped = false;
    bool is_font_table = false;
    bool is_struck = false;
    Script script = Script::none;
    int font = -1;
    int stand_ins = 1;  ///< Characters after each \u, for readers that lack Unicode.
  };

  Group& group() { return groups_.back(); }

  void open_group() {
    if (groups_.size() > limits::nesting)
      refuse("it is nested deeper than the limit of {}", limits::nesting);
    groups_.push_back(Group(group()));
  }

  void put(char32_t c) {
    if (group().is_skipped || group().is_struck) return;
    const bool is_symbol = symbol_fonts_.contains(group().font) || (c >= 0xF020 && c <= 0xF0FF);
    out_.put(encode_utf8(is_symbol && c != '\t' ? in_symbol_font(c) : c), group().script);
  }

  void put_byte(char byte) {
    if (stand_ins_left_ > 0) {
      --stand_ins_left_;
    } else if (group().is_font_table) {
      if (rtf_.substr(at_ - 1, 7) == "Symbol;" && !is_letter(rtf_[at_ - 3]))
        symbol_fonts_.insert(group().font);
    } else if (symbol_fonts_.contains(group().font) || static_cast<unsigned char>(byte) < 0x80) {
      put(static_cast<unsigned char>(byte));
    } else {
      put(decode_utf8(to_utf8({&byte, 1}, "WINDOWS-1252"))[0]);
    }
  }

  void read_control() {
    const std::size_t start = at_;
    while (at_ < rtf_.size() && is_letter(rtf_[at_])) ++at_;
    if (at_ == start) return at_ < rtf_.size() ? read_control_sign(rtf_[at_++]) : void();
    const std::string_view word = rtf_.substr(start, at_ - start);
    int number = 1;
    const auto parsed = std::from_chars(rtf_.data() + at_, rtf_.data() + rtf_.size(), number);
    at_ = static_cast<std::size_t>(parsed.ptr - rtf_.data());
    if (rtf_.substr(at_, 1) == " ") ++at_;
    if (word == "bin")
      at_ += std::min(static_cast<std::size_t>(std::max(number, 0)), rtf_.size() - at_);
    set_format(word, number);
    if (!group().is_skipped) add_content(word, number);
  }

  void read_control_sign(char sign) {
    if (sign == '\'' && at_ + 2 <= rtf_.size()) {
      unsigned byte = '?';
      std::from_chars(rtf_.data() + at_, rtf_.data() + at_ + 2, byte, 16);
      at_ += 2;
      put_byte(static_cast<char>(byte));
    } else if (sign == '*') {
      group().is_skipped = true;
    } else if (sign == '\n' || sign == '\r') {
      if (!group().is_skipped) out_.end_line();
    } else if (sign != '-') {
      put(sign == '~' ? U' ' : sign == '_' ? U'-' : static_cast<unsigned char>(sign));
    }
  }

  void set_format(std::string_view word, int number) {
    Group& now = group();
    if (is_one_of(word, {"pict", "object", "mmath", "NeXTGraphic"})) out_.note_picture();
    if (is_one_of(word, {"fonttbl", "colortbl", "stylesheet", "info", "pict", "object", "mmath",
                         "listtext", "pntext"}))
      now.is_skipped = true;
    if (word == "fonttbl") now.is_font_table = true;
    if (word == "f") now.font = number;
    if (word == "uc") now.stand_ins = number;
    if (is_one_of(word, {"strike", "striked", "deleted", "v"})) now.is_struck = number != 0;
    if (word == "super") now.script = Script::above;
    if (word == "sub") now.script = Script::below;
    if (word == "nosupersub" || word == "plain") now.script = Script::none;
    if (word == "plain") {
      now.is_struck = false;
      now.font = -1;
    }
  }

  void add_content(std::string_view word, int number) {
    if (word == "par" || word == "line") out_.end_line();
    if (word == "tab") put('\t');
    if (word == "endash" || word == "emdash") put('-');
    if (word == "intbl" && !in_row_) {
      in_row_ = true;
      out_.begin_row();
    }
    if (word == "cell") out_.end_cell();
    if (word == "row") {
      out_.end_row();
      in_row_ = false;
    }
    if (word == "u") add_unicode(static_cast<std::uint16_t>(number));
  }

  void add_unicode(char32_t unit) {
    stand_ins_left_ = group().stand_ins;
    if (unit >> 10U == 0x36) {
      high_half_ = unit;
    } else if (unit >> 10U == 0x37) {
      put(0x10000 + ((high_half_ & 0x3FFU) << 10U | (unit & 0x3FFU)));
    } else {
      put(unit == 0x2028 ? U'\n' : unit);
    }
  }

  std::string_view rtf_;
  std::size_t at_ = 0;
  std::vector<Group> groups_ = {Group()};
  std::set<int> symbol_fonts_;
  int stand_ins_left_ = 0;
  char32_t high_half_ = 0;
  bool in_row_ = false;
  DocumentWriter out_;
};

}  // namespace

DocumentText read_rtf(std::string_view rtf) { return RtfReader(rtf).read(); }

}  // namespace fftrace
