#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

struct zip;

namespace fftrace {

/// A zip archive, read where it lies: nothing is unpacked to disk.
class Archive {
 public:
  /// `bytes` must outlive the archive.
  static Archive from_bytes(std::string_view bytes);
  static Archive from_path(const std::string& path);

  /// In the archive's own order; an entry's index is its place in this list.
  [[nodiscard]] std::vector<std::string> names() const;
  [[nodiscard]] bool has(const std::string& name) const;
  /// Refuses an entry that unpacks to more than `limit` bytes, whatever size it claims.
  [[nodiscard]] std::string read(std::size_t index, std::size_t limit) const;
  [[nodiscard]] std::optional<std::string> read(const std::string& name, std::size_t limit) const;
  /// The first `count` bytes of an entry.
  [[nodiscard]] std::string peek(std::size_t index, std::size_t count) const;

 private:
  explicit Archive(zip* opened);
  std::shared_ptr<zip> zip_;
};

struct ArchiveEntry {
  std::string name;
  std::string bytes;
  bool executable = false;
};

/// The same entries always give the same bytes.
std::string make_archive(const std::vector<ArchiveEntry>& entries);

}  // namespace fftrace
