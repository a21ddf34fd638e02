// The stretches of the open record that earlier blocks held, and that a match may yet have to show.
//
// Mostly that is a few bytes, for the candidates at the end of the last block. Under `a+(?=.*x)` it
// is every run of a's since the last `x`, without the text between them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace regmax::detail {

class History {
 public:
  // The bytes [start, end) of an input.
  struct Range {
    std::uint64_t start;
    std::uint64_t end;
  };

  void clear();

  // Keeps `text`, which starts at the byte `offset` of the input and at `column` of its record.
  // `offset` is at least `end()`. An empty text keeps the column alone.
  void keep(std::string_view text, std::uint64_t offset, std::uint64_t column);
  [[nodiscard]] std::uint64_t end() const;

  // These take what has been kept. The view lasts until the next change.
  [[nodiscard]] std::string_view text(Range range) const;
  [[nodiscard]] std::uint64_t column_at(std::uint64_t offset) const;

  // Whether it has grown enough to pay for a call of `keep_only`.
  [[nodiscard]] bool has_grown() const;
  void keep_only(std::vector<Range> ranges);

 private:
  // Text that is adjacent in the input is adjacent in `text_` too.
  struct Stretch {
    std::uint64_t offset;
    std::uint64_t column;
    std::size_t at;  // in `text_`
  };

  [[nodiscard]] const Stretch& stretch_at(std::uint64_t offset) const;
  [[nodiscard]] std::size_t memory() const {
    return text_.size() + stretches_.size() * sizeof(Stretch);
  }

  std::string text_;
  std::string spare_;  // the next `text_`, whose pages need not be faulted in again
  std::vector<Stretch> stretches_;
  std::size_t needed_memory_ = 0;  // as of the last `keep_only`
};

}  // namespace regmax::detail
