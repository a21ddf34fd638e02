// Bytes on their way from a file to UTF-8: each stage reads from the one before.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>

#include "input/buffer.hpp"
#include "input/chunk.hpp"
#include "regmax/error.hpp"

namespace regmax::detail {

class Source;

// What the stages have seen of an input so far.
struct SourceFacts {
  std::uint64_t bytes_read = 0;  // as they are stored
  std::string_view compression;  // the outermost, by the name of its command
  bool lacks_bgzip_end = false;  // the last member is bgzip's, but not the empty one that ends it
};

// A stretch of a source. Chunks are claimed in order, but the costly part of getting their text may
// be left to `load`, which threads can do at once.
struct Chunk : TextChunk {
  SourceFacts facts;

  // What a source needs to load the text later.
  const Source* loader = nullptr;
  std::uint64_t offset = 0;
  std::size_t size = 0;
  Buffer stored;
};

class Source {
 public:
  virtual ~Source() = default;

  // Fills the start of `out`, which is not empty, and returns 0 only at the end. It waits for the
  // first bytes, but not for more. It throws only once it has given all that precedes the fault.
  // Errors do not name the input.
  virtual std::size_t read(std::span<char> out) = 0;

  // Like `read`, for about `size` bytes: adds them to the chunk's text, or else sets its `loader`.
  virtual void claim(Chunk& chunk, std::size_t size) {
    chunk.text.resize(read(chunk.text.room(size)));
  }

  // Whether `read` is known to have no more. It spares a small file a round for its end.
  [[nodiscard]] virtual bool has_ended() const { return false; }

  // Whether a fault is known to follow what has been read, which may then be garbage.
  [[nodiscard]] virtual bool has_failed() const { return false; }

  // Gets the text of a chunk that names this source as its loader, or as much as precedes a fault.
  // Any thread may call it at any time.
  virtual void load(Chunk& /*chunk*/) const {}
};

using SourcePtr = std::unique_ptr<Source>;

// Gives `text`, which must outlive it.
SourcePtr source_of(std::string_view text);

// A source whose first bytes can be looked at before they are read.
class Peekable final : public Source {
 public:
  explicit Peekable(SourcePtr source) : source_(std::move(source)) {}

  // The bytes that have been looked at and are not yet read.
  [[nodiscard]] std::string_view head() const { return head_.view(); }

  // Waits for more of them. False at the end or before a fault, which `read` will come to.
  bool extend();

  // Throws the fault that follows the head, if `extend` has met one.
  void throw_fault() const;

  void skip(std::size_t count) { head_.remove_prefix(count); }

  std::size_t read(std::span<char> out) override;
  void claim(Chunk& chunk, std::size_t size) override;
  [[nodiscard]] bool has_ended() const override {
    return head_.size() == 0 && !fault_ && source_->has_ended();
  }
  [[nodiscard]] bool has_failed() const override { return fault_ || source_->has_failed(); }

 private:
  SourcePtr source_;
  Buffer head_;
  std::optional<Error> fault_;
};

// Runs `step`, and keeps any error that is the input's own. A cancellation goes on to the caller.
template <typename Step>
void keeping_fault(std::optional<Error>& fault, Step step) {
  try {
    step();
  } catch (const Error& error) {
    if (error.kind() == ErrorKind::cancelled) throw;
    fault = error;
  }
}

}  // namespace regmax::detail
