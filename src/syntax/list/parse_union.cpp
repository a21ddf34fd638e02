// Each pattern of a list is parsed by itself, but onto one builder, so that a million words share
// their sets and cost no allocation each.

#include "syntax/list/parse_union.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "base/error_scope.hpp"
#include "syntax/parse.hpp"
#include "syntax/parse_context.hpp"

namespace regmax::detail {
namespace {

// Adds to `placed` the warnings that the pattern at `index` has brought to `found`.
void place_new_warnings(const std::vector<Warning>& found, const PatternList& list,
                        std::size_t index, std::size_t offset, std::vector<Warning>& placed) {
  while (placed.size() < found.size()) {
    Warning& warning = placed.emplace_back(found[placed.size()]);
    warning.message = list.place(index) + ": " + warning.message;
    if (warning.span) warning.span = Span{offset + warning.span->start, offset + warning.span->end};
  }
}

}  // namespace

ParsedPattern parse_union(PatternList list, const PatternOptions& options) {
  if (list.empty()) {
    const std::string_view file = ParsedPattern::first_file(list);
    throw Error(ErrorKind::argument,
                (file.empty() ? "" : std::string(file) + ": ") + "the list has no pattern");
  }
  ParsedPattern parsed{.source = {}, .options = options, .expression = {}};
  parsed.items = std::make_shared<const PatternList>(std::move(list));
  const PatternList& items = *parsed.items;
  // The limit is there for counts, which multiply. A list is not refused for its mere length.
  if (options.max_states == PatternOptions{}.max_states) {
    parsed.options.max_states =
        std::max<std::uint64_t>(options.max_states, 4 * parsed.text().size());
  }
  ParseContext context(options);
  parsed.warnings = context.warnings();
  parsed.list.reserve(items.size());

  ExpressionBuilder builder = context.builder();
  builder.reserve(2 * parsed.text().size());
  if (options.unanchored) builder.any_text();
  std::size_t index = 0;
  const ErrorScope scope([&] {
    return ErrorScope::Subject{index, items.place(index), items[index].source};
  });
  for (std::size_t offset = 0; index < items.size(); ++index) {
    const PatternList::Item item = items[index];
    builder.set_source_offset(offset);
    push_pattern(item.source, context, builder);
    parsed.list.push_back({builder.last_operand(), item.name});
    if (index > 0) builder.alternate();
    place_new_warnings(context.warnings(), items, index, offset, parsed.warnings);
    place_new_warnings(context.suspicions(), items, index, offset, parsed.suspicions);
    offset += item.source.size() + 1;
  }
  if (options.unanchored) {
    builder.concatenate();
    builder.any_text();
    builder.concatenate();
  }
  parsed.expression = std::move(builder).finish();
  parsed.warnings.insert(parsed.warnings.begin(), items.warnings().begin(), items.warnings().end());
  return parsed;
}

}  // namespace regmax::detail
