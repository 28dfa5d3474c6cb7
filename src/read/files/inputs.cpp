#include "read/files/inputs.hpp"

#include <sys/stat.h>

#include <mutex>
#include <optional>
#include <set>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

using FileOnDisk = std::pair<dev_t, ino_t>;

struct InputFiles {
  std::mutex turn;
  std::set<FileOnDisk> files;
};

InputFiles& input_files() {
  static InputFiles inputs;
  return inputs;
}

std::optional<FileOnDisk> regular_file_at(const std::string& path) {
  struct stat found {};
  const int failure = path == "-" ? fstat(0, &found) : stat(path.c_str(), &found);
  if (failure != 0 || !S_ISREG(found.st_mode)) return std::nullopt;
  return FileOnDisk(found.st_dev, found.st_ino);
}

}  // namespace

void note_input(const std::string& path) {
  const std::optional<FileOnDisk> file = regular_file_at(path);
  const std::lock_guard lock(input_files().turn);
  if (file) input_files().files.insert(*file);
}

void require_no_input_at(const std::string& path) {
  const std::optional<FileOnDisk> file = regular_file_at(path);
  const std::lock_guard lock(input_files().turn);
  if (file && input_files().files.contains(*file)) {
    refuse("{} is an input of this command, so it is not written over; give -o another name",
           printable(path));
  }
}

}  // namespace fftrace
