#pragma once

#include <string>
#include <vector>

namespace fftrace {

/// Takes over the terminal for as long as it lives.
class Screen {
 public:
  struct Size {
    std::size_t rows;
    std::size_t columns;
  };

  static bool is_available();

  Screen();
  Screen(const Screen&) = delete;
  Screen& operator=(const Screen&) = delete;
  ~Screen();

  [[nodiscard]] Size size() const;
  /// Shows the last lines that fit.
  void draw(const std::vector<std::string>& lines) const;
  /// A character, or a name such as "left" or "enter". "" asks for a redraw, and "closed" says that
  /// no more keys will come.
  [[nodiscard]] std::string read_key() const;

 private:
  int keyboard_;
};

/// Gives the terminal back as it was, if it was taken. Safe in a signal handler.
void restore_terminal();

}  // namespace fftrace
