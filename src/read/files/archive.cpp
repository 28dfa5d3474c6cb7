#include "read/files/archive.hpp"

#include <zip.h>

#include <array>
#include <ctime>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

class ZipError {
 public:
  ZipError() { zip_error_init(&error_); }
  ZipError(const ZipError&) = delete;
  ZipError& operator=(const ZipError&) = delete;
  ~ZipError() { zip_error_fini(&error_); }

  zip_error_t* get() { return &error_; }
  [[noreturn]] void raise() {
    refuse("this zip archive cannot be opened: {}", lowercase(zip_error_strerror(&error_)));
  }

 private:
  zip_error_t error_{};
};

zip_t* open_source(zip_source_t* source, int flags, ZipError& error) {
  zip_t* opened = source != nullptr ? zip_open_from_source(source, flags, error.get()) : nullptr;
  if (opened != nullptr) return opened;
  zip_source_free(source);
  error.raise();
}

}  // namespace

Archive::Archive(zip* opened) : zip_(opened, zip_discard) {
  if (static_cast<std::size_t>(zip_get_num_entries(opened, 0)) > limits::archive_entries) {
    refuse("this zip archive passes the limit of {} entries", limits::archive_entries);
  }
}

Archive Archive::from_bytes(std::string_view bytes) {
  ZipError error;
  return Archive(open_source(zip_source_buffer_create(bytes.data(), bytes.size(), 0, error.get()),
                             ZIP_RDONLY, error));
}

Archive Archive::from_path(const std::string& path) {
  ZipError error;
  return Archive(
      open_source(zip_source_file_create(path.c_str(), 0, -1, error.get()), ZIP_RDONLY, error));
}

std::vector<std::string> Archive::names() const {
  std::vector<std::string> names(static_cast<std::size_t>(zip_get_num_entries(zip_.get(), 0)));
  for (std::size_t index = 0; index < names.size(); ++index) {
    const char* name = zip_get_name(zip_.get(), index, ZIP_FL_ENC_GUESS);
    if (name != nullptr) names[index] = replaced(name, "\\", "/");
  }
  return names;
}

bool Archive::has(const std::string& name) const {
  return zip_name_locate(zip_.get(), name.c_str(), ZIP_FL_NOCASE) >= 0;
}

std::string Archive::peek(std::size_t index, std::size_t count) const {
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
      zip_fopen_index(zip_.get(), index, 0), zip_fclose);
  if (!file) refuse("it cannot be unpacked: {}", lowercase(zip_strerror(zip_.get())));
  std::string bytes;
  std::array<char, 16384>
      buffer;  // NOLINT(cppcoreguidelines-pro-type-member-init): filled by the read
  while (bytes.size() < count) {
    const zip_int64_t got =
        zip_fread(file.get(), buffer.data(), std::min(buffer.size(), count - bytes.size()));
    if (got < 0) refuse("it cannot be unpacked: {}", lowercase(zip_file_strerror(file.get())));
    if (got == 0) break;
    bytes.append(buffer.data(), static_cast<std::size_t>(got));
  }
  return bytes;
}

std::string Archive::read(std::size_t index, std::size_t limit) const {
  zip_stat_t claimed;
  const bool admits_it =
      zip_stat_index(zip_.get(), index, 0, &claimed) == 0 && claimed.size > limit;
  std::string bytes = admits_it ? "" : peek(index, limit + 1);
  if (admits_it || bytes.size() > limit)
    refuse("it unpacks to more than the limit of {} bytes", limit);
  return bytes;
}

std::optional<std::string> Archive::read(const std::string& name, std::size_t limit) const {
  const zip_int64_t index = zip_name_locate(zip_.get(), name.c_str(), ZIP_FL_NOCASE);
  if (index < 0) return std::nullopt;
  return read(static_cast<std::size_t>(index), limit);
}

std::string make_archive(const std::vector<ArchiveEntry>& entries) {
  ZipError error;
  zip_source_t* buffer = zip_source_buffer_create(nullptr, 0, 0, error.get());
  std::unique_ptr<zip_t, void (*)(zip_t*)> archive(open_source(buffer, ZIP_TRUNCATE, error),
                                                   zip_discard);
  zip_source_keep(buffer);
  const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> kept(buffer, zip_source_free);

  std::tm noon{};  // zip stores local time, so a fixed local time gives fixed bytes
  noon.tm_year = 100;
  noon.tm_mday = 1;
  noon.tm_hour = 12;
  noon.tm_isdst = -1;
  const std::time_t fixed_time = std::mktime(&noon);
  for (const ArchiveEntry& entry : entries) {
    zip_source_t* source =
        zip_source_buffer(archive.get(), entry.bytes.data(), entry.bytes.size(), 0);
    const zip_int64_t added =
        zip_file_add(archive.get(), entry.name.c_str(), source, ZIP_FL_ENC_UTF_8);
    if (added < 0) {
      zip_source_free(source);
      refuse("cannot add {} to a zip archive: {}", in_quotes(entry.name),
             zip_strerror(archive.get()));
    }
    const auto index = static_cast<zip_uint64_t>(added);
    zip_file_set_mtime(archive.get(), index, fixed_time, 0);
    zip_set_file_compression(archive.get(), index, ZIP_CM_DEFLATE, 6);
    zip_file_set_external_attributes(archive.get(), index, 0, ZIP_OPSYS_UNIX,
                                     (entry.executable ? 0100755U : 0100644U) << 16U);
  }
  if (zip_close(archive.get()) != 0)
    refuse("cannot make a zip archive: {}", zip_strerror(archive.get()));
  std::ignore = archive.release();  // closing freed it

  zip_stat_t made;
  zip_source_stat(buffer, &made);
  std::string bytes(static_cast<std::size_t>(made.size), '\0');
  zip_source_open(buffer);
  zip_source_read(buffer, bytes.data(), bytes.size());
  zip_source_close(buffer);
  return bytes;
}

}  // namespace fftrace
