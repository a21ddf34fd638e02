#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "regmax/warning.hpp"

namespace regmax {

namespace detail {
class ListReader;
struct ParsedPattern;
}  // namespace detail

struct PatternOptions;

/// The size in bytes of the largest list of patterns, with its names.
inline constexpr std::size_t kMaxListSize = std::size_t{256} << 20;

/// The named sources of several patterns, in order. `Pattern::any_of` parses them.
class PatternList {
 public:
  /// One pattern of a list. The views that a list gives last until it is changed or moved.
  struct Item {
    std::string_view source;
    /// Default: the source.
    std::string_view name{};
    /// Where it was read, if it was. Messages cite these; lines count from 1.
    std::string_view file{};
    std::uint64_t line = 0;
  };

  PatternList() = default;
  PatternList(std::initializer_list<Item> items);

  /// Copies the item's texts. Throws `Error` past `kMaxListSize`.
  void add(const Item& item);
  /// Adds every item of `other`, and its warnings.
  void append(PatternList other);

  [[nodiscard]] std::size_t size() const noexcept { return entries_.size(); }
  [[nodiscard]] bool empty() const noexcept { return entries_.empty(); }
  /// `index` is less than `size()`.
  [[nodiscard]] Item operator[](std::size_t index) const;

  /// How messages cite an item: "rules.txt:17", "line 17" or "pattern 3".
  [[nodiscard]] std::string place(std::size_t index) const;

  /// What `parse_list` found to be likely not meant, such as a header row.
  [[nodiscard]] const std::vector<Warning>& warnings() const noexcept { return warnings_; }

 private:
  friend class detail::ListReader;
  friend struct detail::ParsedPattern;

  struct Entry {
    std::uint32_t source_end;
    std::uint32_t name_end;
    std::uint32_t file;
    std::uint32_t line;
  };

  std::string sources_;  // with a line feed between each two
  std::string names_;
  std::vector<std::string> files_;
  std::vector<Entry> entries_;
  std::vector<Warning> warnings_;
};

/// The list in the UTF-8 text of a file, which has a line `PATTERN` or `NAME<tab>PATTERN` for each
/// item. Blank lines are skipped. With `options.dna` spaces around a pattern are dropped. A text
/// that starts with `>` is FASTA, with `options.dna` or if the name `file` says so.
[[nodiscard]] PatternList parse_list(std::string_view text, const PatternOptions& options,
                                     std::string_view file = {});

}  // namespace regmax
