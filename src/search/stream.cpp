#include <limits>
#include <string>
#include <utility>

#include "regmax/search.hpp"
#include "search/query.hpp"
#include "search/scanner.hpp"

namespace regmax {

using detail::Collector;

class Stream::Impl {
 public:
  Impl(const detail::Query& query, std::function<void(const Match&)> on_match)
      : options_(query.options),
        on_match_(std::move(on_match)),
        program_(query.pattern, options_, detail::Separator::none),
        scanner_(program_) {
    start();
  }

  void feed(std::string_view chunk) {
    while (!unfinished_.empty() && !chunk.empty()) {
      unfinished_ += chunk.front();
      chunk.remove_prefix(1);
      unfinished_.erase(0, scan_finished(unfinished_));
    }
    unfinished_ += chunk.substr(scan_finished(chunk));
    release_before(scanner_.oldest_start());
  }

  std::optional<Match> finish() {
    scanner_.scan(unfinished_, collector_);
    scanner_.finish(collector_);
    release_before(std::numeric_limits<std::uint64_t>::max());
    start();
    return std::exchange(longest_, std::nullopt);
  }

 private:
  void start() {
    const auto wants = on_match_ ? Collector::Wants::all : Collector::Wants::longest;
    collector_.reset(wants, detail::min_length_of(options_, wants));
    scanner_.restore();
    unfinished_.clear();
  }

  // Scans all but an unfinished last character, and returns the size of that much.
  std::size_t scan_finished(std::string_view text) {
    text.remove_suffix(utf8::unfinished_tail(text));
    scanner_.scan(text, collector_);
    return text.size();
  }

  void release_before(std::uint64_t offset) {
    collector_.release_before(offset, [&](const Match& match) {
      if (!longest_ || match.length > longest_->length) longest_ = match;
      if (on_match_) on_match_(match);
    });
  }

  SearchOptions options_;
  std::function<void(const Match&)> on_match_;
  detail::Program program_;
  detail::Scanner scanner_;
  Collector collector_;
  std::string unfinished_;
  std::optional<Match> longest_;
};

Stream::Stream(const Pattern& pattern, const SearchOptions& options)
    : Stream(pattern, options, nullptr) {}
Stream::Stream(const Pattern& pattern, const SearchOptions& options,
               std::function<void(const Match&)> on_match)
    : impl_(std::make_unique<Impl>(detail::simplified(pattern, options), std::move(on_match))) {}
Stream::Stream(Stream&& other) noexcept = default;
Stream& Stream::operator=(Stream&& other) noexcept = default;
Stream::~Stream() = default;

void Stream::feed(std::string_view chunk) { impl_->feed(chunk); }

std::optional<Match> Stream::finish() { return impl_->finish(); }

}  // namespace regmax
