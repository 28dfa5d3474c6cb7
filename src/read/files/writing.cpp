#include "read/files/writing.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstring>
#include <filesystem>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "read/files/inputs.hpp"

namespace fftrace {
namespace {

std::atomic<const char*> unfinished_path = nullptr;

[[noreturn]] void refuse_to_write(const std::string& name) {
  refuse("cannot write {}: {}", printable(name), lowercase(std::strerror(errno)));
}

void pour(int descriptor, const std::string& name, const Producer& produce) {
  std::string buffer;
  const auto put = [&](std::string_view rest) {
    while (!rest.empty()) {
      const ssize_t written = write(descriptor, rest.data(), rest.size());
      if (written < 0 && errno != EINTR) refuse_to_write(name);
      if (written > 0) rest.remove_prefix(static_cast<std::size_t>(written));
    }
  };
  produce([&](std::string_view piece) {
    if (buffer.size() + piece.size() < 1U << 16U) {
      buffer += piece;
      return;
    }
    put(buffer);
    put(piece);
    buffer.clear();
  });
  put(buffer);
}

/// An open file that, if temporary, removes itself unless it has been renamed.
class OpenFile {
 public:
  OpenFile(std::string path, bool temporary) : path_(std::move(path)) {
    if (temporary) unfinished_path = path_.c_str();  // first, for a signal may come at any moment
    descriptor_ =
        open(path_.c_str(), O_WRONLY | O_CLOEXEC | (temporary ? O_CREAT | O_EXCL : 0), 0666);
    if (descriptor_ < 0) unfinished_path = nullptr;
  }
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() {
    if (descriptor_ >= 0) close(descriptor_);
    abandon_output();
  }

  [[nodiscard]] int descriptor() const { return descriptor_; }

  bool rename_to(const std::string& target) {
    const bool is_closed = close(descriptor_) == 0;
    descriptor_ = -1;
    if (!is_closed) return false;
    if (rename(path_.c_str(), target.c_str()) != 0) return false;
    unfinished_path = nullptr;
    return true;
  }

 private:
  std::string path_;
  int descriptor_ = -1;
};

}  // namespace

void make_folder(const std::string& path) {
  std::error_code error;
  std::filesystem::create_directories(path, error);
  if (error) refuse("cannot make the folder {}: {}", printable(path), lowercase(error.message()));
}

void abandon_output() {
  if (const char* path = unfinished_path.exchange(nullptr)) unlink(path);
}

void write_output(const std::string& path, const Producer& produce) {
  if (path.empty() || path == "-" || path == "/dev/stdout")
    return pour(STDOUT_FILENO, "the output", produce);

  struct stat existing {};
  const bool exists = stat(path.c_str(), &existing) == 0;
  if (exists && !S_ISREG(existing.st_mode)) {  // a device or a pipe cannot be replaced
    const OpenFile device(path, false);
    if (device.descriptor() < 0) refuse_to_write(path);
    return pour(device.descriptor(), path, produce);
  }
  require_no_input_at(path);
  if (exists && access(path.c_str(), W_OK) != 0) refuse_to_write(path);

  const std::filesystem::path target =
      exists ? std::filesystem::canonical(path) : std::filesystem::path(path);
  OpenFile draft(target.parent_path() / fmt::format(".fftrace-{}.part", getpid()), true);
  if (draft.descriptor() < 0) refuse_to_write(path);
  if (exists) fchmod(draft.descriptor(), existing.st_mode & 0777U);
  pour(draft.descriptor(), path, produce);
  if (!draft.rename_to(target)) refuse_to_write(path);
}

void write_output(const std::string& path, std::string_view bytes) {
  write_output(path, [bytes](const Sink& sink) { sink(bytes); });
}

}  // namespace fftrace
