#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace fftrace {

/// The encoding in which Excel saves "CSV" on a Chinese, Japanese, Korean or Russian Windows.
/// Nothing in such a file names it, so it is known only by where its letters usually lie.
class CodePage {
 public:
  /// For bytes that are no Unicode. None if they may well be in a Western alphabet. Refuses those
  /// that are not, and fit no code page here.
  static std::optional<CodePage> of(std::string_view bytes);

  /// "Chinese (GBK)"
  [[nodiscard]] std::string_view name() const { return name_; }
  /// Those bytes as UTF-8.
  [[nodiscard]] const std::string& text() const { return text_; }
  /// With "?" for a letter that those bytes did not have.
  [[nodiscard]] std::string encoded(std::string_view text) const;

 private:
  std::string_view name_;
  std::string text_;
  std::map<char32_t, std::string> bytes_of_;  // since not every iconv can write these encodings
};

}  // namespace fftrace
