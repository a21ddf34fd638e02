#include "regmax/search.hpp"
#include "search/query.hpp"
#include "search/scanner.hpp"
#include "search/top_list.hpp"

namespace regmax {

using detail::Collector;

class Searcher::Impl {
 public:
  explicit Impl(const detail::Query& query)
      : options_(query.options),
        program_(query.pattern, options_, detail::Separator::none),
        scanner_(program_) {}

  // With Wants::longest, each is longer than the one before.
  std::vector<Match>& matches(std::string_view text, Collector::Wants wants) {
    start(wants);
    scanner_.scan(text, collector_);
    scanner_.finish(collector_);
    return collector_.matches();
  }

  std::vector<Match> top(std::string_view text, std::size_t count) {
    // After each slice, the matches that are settled raise the length needed.
    constexpr std::size_t kSlice = std::size_t{1} << 16;
    start(Collector::Wants::all);
    detail::TopList<Match> list(count, collector_.need());
    const auto offer = [&](const Match& match) {
      if (match.length >= list.need()) list.add(match.length, match);
    };
    while (!text.empty()) {
      const std::string_view slice = text.substr(0, utf8::ceil_boundary(text, kSlice));
      text.remove_prefix(slice.size());
      collector_.set_need(list.need());
      scanner_.scan(slice, collector_);
      collector_.release_before(scanner_.oldest_start(), offer);
    }
    scanner_.finish(collector_);
    std::ranges::for_each(collector_.matches(), offer);
    return std::move(list).take();
  }

 private:
  void start(Collector::Wants wants) {
    collector_.reset(wants, detail::min_length_of(options_, wants));
    scanner_.restore();
  }

  SearchOptions options_;
  detail::Program program_;
  detail::Scanner scanner_;
  Collector collector_;
};

Searcher::Searcher(const Pattern& pattern, const SearchOptions& options)
    : impl_(std::make_unique<Impl>(detail::simplified(pattern, options))) {}
Searcher::Searcher(Searcher&& other) noexcept = default;
Searcher& Searcher::operator=(Searcher&& other) noexcept = default;
Searcher::~Searcher() = default;

std::optional<Match> Searcher::longest(std::string_view text) {
  const std::vector<Match>& matches = impl_->matches(text, Collector::Wants::longest);
  return matches.empty() ? std::nullopt : std::optional(matches.back());
}

std::vector<Match> Searcher::all(std::string_view text) {
  return std::move(impl_->matches(text, Collector::Wants::all));
}

std::vector<Match> Searcher::top(std::string_view text, std::size_t count) {
  return impl_->top(text, count);
}

std::optional<Match> longest(const Pattern& pattern, std::string_view text,
                             const SearchOptions& options) {
  return Searcher(pattern, options).longest(text);
}

}  // namespace regmax
