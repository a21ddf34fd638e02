#include "language/listing/word_source.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "language/rewrite/cases.hpp"
#include "language/rewrite/simplify.hpp"

namespace regmax {

detail::WordQuestion detail::question_of(const Pattern& pattern, const WordOptions& options) {
  WordQuestion question{.matching = {pattern},
                        .not_matching = options.not_matching,
                        .lengths = {options.min_length, options.max_length.value_or(kSaturated)}};
  std::ranges::copy(options.matching, std::back_inserter(question.matching));
  // Several cases could share words.
  return with_smaller_operands(cases_of(question, 1).front());
}

Words::Words(std::unique_ptr<detail::WordSource> source) : source_(std::move(source)) {}
Words::Words(Words&& other) noexcept = default;
Words& Words::operator=(Words&& other) noexcept = default;
Words::~Words() = default;

const Word* Words::next() {
  std::unique_ptr<detail::WordSource> source = std::move(source_);
  const Word* word = source ? source->next() : nullptr;
  if (word != nullptr) source_ = std::move(source);
  return word;
}

}  // namespace regmax
