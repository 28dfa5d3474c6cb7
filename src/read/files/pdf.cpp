#include "read/files/pdf.hpp"

#include "core/base/error.hpp"

#ifdef __EMSCRIPTEN__

#include "core/base/text.hpp"
#include "read/files/reading.hpp"
#include "read/files/writing.hpp"

std::string fftrace::read_pdf_text(std::string_view pdf, std::chrono::milliseconds /*limit*/) {
  const std::string name = fmt::format("{:016x}-{}", stable_hash(pdf), pdf.size());
  if (!std::filesystem::exists(pdf_texts / name)) {
    if (std::filesystem::exists(pdfs_to_read)) write_output(pdfs_to_read / name, pdf);
    refuse("the page has not read it");
  }
  const std::string text = read_back(pdf_texts / name);
  if (text.starts_with('!')) refuse("{}", text.substr(1));
  if (text.size() > limits::worksheet_bytes)
    refuse("it passes the limit of {} bytes for a worksheet's text", limits::worksheet_bytes);
  return text.substr(1);
}

#else

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <memory>
#include <vector>

#include "core/base/text.hpp"

extern char** environ;

namespace fftrace {
namespace {

/// A running `pdftotext`, which is ended when this is.
class Converter {
 public:
  explicit Converter(int input) {
    std::array<int, 2> ends = {};
    if (pipe(ends.data()) != 0) refuse("pdftotext could not be started");
    output_ = ends[0];
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&files, ends[1], STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&files, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    std::vector<std::string> words = {"pdftotext", "-layout", "-enc", "UTF-8", "-", "-"};
    std::vector<char*> arguments(words.size() + 1, nullptr);
    for (std::size_t k = 0; k < words.size(); ++k) arguments[k] = words[k].data();
    const int failure =
        posix_spawnp(&process_, arguments[0], &files, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&files);
    close(ends[1]);
    if (failure == 0) return;
    close(output_);
    refuse("reading it needs Poppler's pdftotext, which is not installed");
  }
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;

  ~Converter() {
    close(output_);
    if (process_ == 0) return;
    kill(process_, SIGKILL);
    waitpid(process_, nullptr, 0);
  }

  std::string read_all(std::chrono::milliseconds time_limit) {
    using Clock = std::chrono::steady_clock;
    const Clock::time_point deadline = Clock::now() + time_limit;
    const auto milliseconds_left = [&] {
      const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now());
      if (left.count() <= 0) refuse("reading it passed the limit of {} ms", time_limit.count());
      return static_cast<int>(left.count());
    };
    std::string text;
    std::array<char, 4096> buffer = {};
    for (pollfd waiting{output_, POLLIN, 0};;) {
      if (poll(&waiting, 1, milliseconds_left()) <= 0) continue;
      const ssize_t count = read(output_, buffer.data(), buffer.size());
      if (count <= 0) break;
      text.append(buffer.data(), static_cast<std::size_t>(count));
      if (text.size() > limits::worksheet_bytes)
        refuse("it passes the limit of {} bytes for a worksheet's text", limits::worksheet_bytes);
    }
    int status = 0;
    while (waitpid(process_, &status, WNOHANG) == 0)
      poll(nullptr, 0, std::min(milliseconds_left(), 1));
    process_ = 0;
    if (status != 0) refuse("pdftotext could not read it");
    return text;
  }

 private:
  pid_t process_ = 0;
  int output_ = -1;
};

}  // namespace

std::string read_pdf_text(std::string_view pdf, std::chrono::milliseconds time_limit) {
  // The file has no name, so that nothing of a student's choosing reaches the command line.
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::tmpfile(), std::fclose);
  const bool is_ready = file && std::fwrite(pdf.data(), 1, pdf.size(), file.get()) == pdf.size() &&
                        std::fflush(file.get()) == 0 && lseek(fileno(file.get()), 0, SEEK_SET) == 0;
  if (!is_ready) refuse("no temporary file could be written to read it from");
  return replaced(Converter(fileno(file.get())).read_all(time_limit), "\f", "\n");
}

}  // namespace fftrace

#endif
