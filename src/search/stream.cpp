#include <string>
#include <utility>

#include "regmax/search.hpp"
#include "search/text_search.hpp"

namespace regmax {

class Stream::Impl {
 public:
  Impl(const Pattern& pattern, const SearchOptions& options,
       std::function<void(const Match&)> on_match)
      : on_match_(std::move(on_match)),
        search_(pattern, options, {.lists = {.splits_unions = !on_match_}}) {
    start();
  }

  void feed(std::string_view chunk) {
    while (!unfinished_.empty() && !chunk.empty()) {
      unfinished_ += chunk.front();
      chunk.remove_prefix(1);
      unfinished_.erase(0, scan_finished(unfinished_));
    }
    unfinished_ += chunk.substr(scan_finished(chunk));
  }

  std::optional<Match> finish() {
    search_.scan(unfinished_, /*is_last=*/true);
    const std::optional<Match> longest = search_.best();
    start();
    return longest;
  }

 private:
  void start() {
    search_.start(on_match_ ? &on_match_ : nullptr);
    unfinished_.clear();
  }

  // Scans all but an unfinished last character, and returns the size of that much.
  std::size_t scan_finished(std::string_view text) {
    text.remove_suffix(utf8::unfinished_tail(text));
    search_.scan(text, /*is_last=*/false);
    return text.size();
  }

  std::function<void(const Match&)> on_match_;
  detail::TextSearch search_;
  std::string unfinished_;
};

Stream::Stream(const Pattern& pattern, const SearchOptions& options)
    : Stream(pattern, options, nullptr) {}
Stream::Stream(const Pattern& pattern, const SearchOptions& options,
               std::function<void(const Match&)> on_match)
    : impl_(std::make_unique<Impl>(pattern, options, std::move(on_match))) {}
Stream::Stream(Stream&& other) noexcept = default;
Stream& Stream::operator=(Stream&& other) noexcept = default;
Stream::~Stream() = default;

void Stream::feed(std::string_view chunk) { impl_->feed(chunk); }

std::optional<Match> Stream::finish() { return impl_->finish(); }

}  // namespace regmax
