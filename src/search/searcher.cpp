#include "regmax/search.hpp"
#include "search/results/top_list.hpp"
#include "search/text_search.hpp"

namespace regmax {

class Searcher::Impl : public detail::TextSearch {
 public:
  using TextSearch::TextSearch;
};

Searcher::Searcher(const Pattern& pattern, const SearchOptions& options)
    : impl_(std::make_unique<Impl>(detail::simplified(pattern, options))) {}
Searcher::Searcher(Searcher&& other) noexcept = default;
Searcher& Searcher::operator=(Searcher&& other) noexcept = default;
Searcher::~Searcher() = default;

std::optional<Match> Searcher::longest(std::string_view text) {
  impl_->start();
  impl_->scan(text, /*is_last=*/true);
  return impl_->longest();
}

std::vector<Match> Searcher::all(std::string_view text) {
  std::vector<Match> matches;
  const Impl::OnMatch keep = [&](const Match& match) { matches.push_back(match); };
  impl_->start(&keep);
  impl_->scan(text, /*is_last=*/true);
  return matches;
}

std::vector<Match> Searcher::top(std::string_view text, std::size_t count) {
  std::optional<detail::TopList<Match>> list;
  const Impl::OnMatch offer = [&](const Match& match) {
    list->add(match.length, match);
    impl_->narrow(count, list->wanted_length());
  };
  impl_->start(&offer);
  list.emplace(count, impl_->wanted_length());
  impl_->narrow(count, list->wanted_length());
  impl_->scan(text, /*is_last=*/true);
  return std::move(*list).take();
}

std::optional<Match> longest(const Pattern& pattern, std::string_view text,
                             const SearchOptions& options) {
  return Searcher(pattern, options).longest(text);
}

}  // namespace regmax
