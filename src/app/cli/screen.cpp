#include "app/cli/screen.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <map>

#include "app/cli/console.hpp"

namespace fftrace {
namespace {

termios usual_settings;
volatile std::sig_atomic_t taken_keyboard = -1;

void send(std::string_view codes) {
  std::ignore = write(STDOUT_FILENO, codes.data(), codes.size());
}

void take_terminal(int keyboard) {
  termios raw = usual_settings;
  raw.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
  raw.c_cc[VMIN] = 1;
  raw.c_cc[VTIME] = 0;
  taken_keyboard = keyboard;
  tcsetattr(keyboard, TCSANOW, &raw);
  send("\x1B[?1049h\x1B[?25l");  // the other screen, with no cursor
}

/// Ctrl-Z gives the terminal back until the program is resumed. Either way the waiting read is
/// interrupted, which brings a redraw.
extern "C" void on_screen_signal(int signal) {
  const int keyboard = taken_keyboard;
  if (signal != SIGTSTP || keyboard < 0) return;
  restore_terminal();
  std::ignore = std::raise(SIGSTOP);
  take_terminal(keyboard);
}

/// Keys come from the terminal itself when standard input has brought the numbers.
int open_keyboard() {
  return isatty(STDIN_FILENO) == 1 ? dup(STDIN_FILENO) : open("/dev/tty", O_RDONLY | O_CLOEXEC);
}

}  // namespace

void restore_terminal() {
  const int keyboard = taken_keyboard;
  if (keyboard < 0) return;
  taken_keyboard = -1;
  send("\x1B[?25h\x1B[?1049l");
  tcsetattr(keyboard, TCSANOW, &usual_settings);
}

bool Screen::is_available() {
  const char* kind = std::getenv("TERM");
  const int keyboard =
      isatty(STDOUT_FILENO) == 1 && (kind == nullptr || std::string_view(kind) != "dumb")
          ? open_keyboard()
          : -1;
  return keyboard >= 0 && close(keyboard) == 0;
}

Screen::Screen() : keyboard_(open_keyboard()) {
  tcgetattr(keyboard_, &usual_settings);
  struct sigaction action {};
  action.sa_handler = on_screen_signal;
  for (const int signal : {SIGTSTP, SIGWINCH}) sigaction(signal, &action, nullptr);
  take_terminal(keyboard_);
}

Screen::~Screen() {
  restore_terminal();
  close(keyboard_);
}

Screen::Size Screen::size() const {
  winsize window{};
  ioctl(keyboard_, TIOCGWINSZ, &window);
  return {window.ws_row > 0 ? window.ws_row : 24U, window.ws_col > 0 ? window.ws_col : 80U};
}

void Screen::draw(const std::vector<std::string>& lines) const {
  const auto shown = static_cast<std::ptrdiff_t>(std::min(lines.size(), size().rows));
  deliver("\x1B[H" +
              joined(std::vector<std::string>(lines.end() - shown, lines.end()), "\x1B[K\r\n") +
              "\x1B[J",
          {});
}

std::string Screen::read_key() const {
  char byte = 0;
  const ssize_t got = read(keyboard_, &byte, 1);
  if (got <= 0) return got < 0 && errno == EINTR ? "" : "closed";
  std::string key(1, byte);
  // An arrow is Escape, a bracket and a letter; Escape alone is followed by silence.
  pollfd waiting{keyboard_, POLLIN, 0};
  while (key[0] == '\x1B' && (key.size() < 3 || is_digit(key.back()) || key.back() == ';') &&
         poll(&waiting, 1, 50) > 0 && read(keyboard_, &byte, 1) == 1)
    key += byte;

  static const std::map<std::string, std::string> names = {
      {"\n", "enter"},     {"\r", "enter"},    {"\x7F", "backspace"}, {"\b", "backspace"},
      {"\x04", "closed"},  {"\x1B", "escape"}, {"\x1B[A", "up"},      {"\x1B[B", "down"},
      {"\x1B[C", "right"}, {"\x1B[D", "left"}, {"\x1B[H", "home"},    {"\x1B[1~", "home"},
      {"\x1B[F", "end"},   {"\x1B[4~", "end"}};
  const auto named_key = names.find(replaced(key, "\x1BO", "\x1B["));
  return named_key != names.end() ? named_key->second : key;
}

}  // namespace fftrace
