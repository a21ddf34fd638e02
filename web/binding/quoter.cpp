#include "quoter.hpp"

#include <algorithm>
#include <utility>

#include "base/utf8.hpp"

namespace regmax::web {
namespace {

constexpr std::uint64_t kContextSize = 48;
constexpr std::uint64_t kMaxQuotedBytes = std::uint64_t{16} << 20;

// An invalid byte counts as one.
std::uint64_t characters_in(std::string_view text) {
  std::uint8_t bits = 0;
  for (const char byte : text) bits |= static_cast<std::uint8_t>(byte);
  if (bits < 0x80) return text.size();
  std::uint64_t count = 0;
  for (std::size_t at = 0; at < text.size(); at += utf8::decode(text, at).size) ++count;
  return count;
}

Match match_of(const Quote& quote) { return quote.found.match.value_or(Match{}); }

}  // namespace

Quoter::Quoter(std::span<const Found> results) {
  std::uint64_t room = kMaxQuotedBytes;
  for (const Found& found : results) {
    Quote& quote = quotes_.emplace_back(Quote{found});
    const auto [start, end, length] = match_of(quote);
    quote.from = quote.to = start - std::min(start, kContextSize);
    if (!found.match || length > kMaxTextLength || end - start > room) continue;
    room -= end - start;
    quote.to = end + kContextSize;
  }
  for (Quote& quote : quotes_) in_text_order_.push_back(&quote);
  std::ranges::sort(in_text_order_, {}, [](const Quote* quote) {
    return std::pair(quote->found.record, match_of(*quote).start);
  });
}

Quote* Quoter::in_record(std::size_t index) const {
  const bool is_here =
      index < in_text_order_.size() && in_text_order_[index]->found.record == record_;
  return is_here ? in_text_order_[index] : nullptr;
}

void Quoter::take(std::string_view piece, std::uint64_t offset) {
  if (in_record(first_open_) == nullptr) return;
  locate_starts(piece, offset);
  copy_excerpts(piece, offset);
  bytes_ += piece.size();
}

void Quoter::locate_starts(std::string_view piece, std::uint64_t offset) {
  std::size_t counted = 0;
  for (; Quote* quote = in_record(first_unlocated_); ++first_unlocated_) {
    if (match_of(*quote).start >= bytes_ + piece.size()) {
      characters_ += characters_in(piece.substr(counted));
      return;
    }
    const auto start = static_cast<std::size_t>(match_of(*quote).start - bytes_);
    characters_ += characters_in(piece.substr(counted, start - counted));
    counted = start;
    quote->start = characters_;
    quote->text_start = quote->text_end = offset + start;
  }
}

void Quoter::copy_excerpts(std::string_view piece, std::uint64_t offset) {
  const std::uint64_t piece_end = bytes_ + piece.size();
  for (std::size_t index = first_open_; Quote* quote = in_record(index); ++index) {
    if (quote->from >= piece_end) break;
    const Match match = match_of(*quote);
    if (match.length > 0 && match.end > bytes_ && match.end <= piece_end) {
      quote->text_end = offset + (match.end - bytes_);
    }
    const std::uint64_t from = std::max(quote->from, bytes_);
    const std::uint64_t to = std::min(quote->to, piece_end);
    if (from < to) {
      quote->excerpt += piece.substr(static_cast<std::size_t>(from - bytes_),
                                     static_cast<std::size_t>(to - from));
    }
    if (index == first_open_ && match.end + kContextSize <= piece_end) ++first_open_;
  }
}

void Quoter::end_record(std::string_view id, std::uint64_t offset) {
  // These are empty, and at the record's end.
  for (; Quote* quote = in_record(first_unlocated_); ++first_unlocated_) {
    quote->start = characters_;
    quote->text_start = quote->text_end = offset;
  }
  for (; Quote* quote = in_record(first_of_record_); ++first_of_record_) quote->id = id;
  first_open_ = first_of_record_;
  bytes_ = characters_ = 0;
  ++record_;
}

}  // namespace regmax::web
