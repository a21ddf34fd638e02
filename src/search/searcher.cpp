#include "regmax/search.hpp"
#include "search/results/ranking.hpp"
#include "search/text_search.hpp"

namespace regmax {

class Searcher::Impl : public detail::TextSearch {
 public:
  using TextSearch::TextSearch;
};

Searcher::Searcher(const Pattern& pattern, const SearchOptions& options)
    : impl_(std::make_unique<Impl>(pattern, options)) {}
Searcher::Searcher(Searcher&& other) noexcept = default;
Searcher& Searcher::operator=(Searcher&& other) noexcept = default;
Searcher::~Searcher() = default;

std::optional<Match> Searcher::longest(std::string_view text) {
  impl_->start();
  impl_->scan(text, /*is_last=*/true);
  return impl_->best();
}

std::vector<Match> Searcher::all(std::string_view text) {
  std::vector<Match> matches;
  const Impl::OnMatch keep = [&](const Match& match) { matches.push_back(match); };
  impl_->start(&keep);
  impl_->scan(text, /*is_last=*/true);
  return matches;
}

std::vector<Match> Searcher::top(std::string_view text, std::size_t count) {
  detail::Ranking<Match> best(count, impl_->options().separately);
  const Impl::OnMatch offer = [&](const Match& match) {
    best.offer(match, [&] { return match; });
    impl_->narrow(count, best.wanted(std::nullopt));
  };
  impl_->start(&offer);
  impl_->narrow(count, 0);
  impl_->scan(text, /*is_last=*/true);
  return std::move(best).take();
}

std::optional<Match> longest(const Pattern& pattern, std::string_view text,
                             const SearchOptions& options) {
  return Searcher(pattern, options).longest(text);
}

}  // namespace regmax
