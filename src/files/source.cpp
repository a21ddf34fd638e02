#include "files/source.hpp"

namespace regmax::detail {
namespace {

// Most source files and logs fit, and so take one read.
constexpr std::size_t kPeekSize = std::size_t{16} << 10;

class TextSource final : public Source {
 public:
  explicit TextSource(std::string_view text) : rest_(text) {}

  std::size_t read(std::span<char> out) override {
    const std::size_t size = rest_.copy(out.data(), out.size());
    rest_.remove_prefix(size);
    return size;
  }

  [[nodiscard]] bool has_ended() const override { return rest_.empty(); }

 private:
  std::string_view rest_;
};

}  // namespace

SourcePtr source_of(std::string_view text) { return std::make_unique<TextSource>(text); }

bool Peekable::extend() {
  std::size_t size = 0;
  if (!fault_) keeping_fault(fault_, [&] { size = source_->read(head_.room(kPeekSize)); });
  head_.resize(head_.size() + size);
  return size > 0;
}

void Peekable::throw_fault() const {
  if (fault_) throw Error(*fault_);
}

std::size_t Peekable::read(std::span<char> out) {
  if (head_.size() == 0) {
    throw_fault();
    return source_->read(out);
  }
  const std::size_t size = head().copy(out.data(), out.size());
  skip(size);
  return size;
}

void Peekable::claim(Chunk& chunk, std::size_t size) {
  if (head_.size() == 0 && !fault_) return source_->claim(chunk, size);
  Source::claim(chunk, size);
}

}  // namespace regmax::detail
