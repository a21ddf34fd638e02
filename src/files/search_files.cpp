#include <fmt/format.h>

#include <array>
#include <utility>

#include "files/pipeline.hpp"
#include "files/system/cores.hpp"
#include "input/encoding/converter.hpp"
#include "regmax/files.hpp"
#include "search/query.hpp"
#include "simd/kernels.hpp"

namespace regmax {
namespace {

using detail::Work;

constexpr std::array<std::pair<std::string_view, std::uint64_t Work::*>, 8> kStages{{
    {"literal filter", &Work::literal_filter},
    {"pair filter", &Work::pair_filter},
    {"gram filter", &Work::gram_filter},
    {"backward windows", &Work::windows},
    {"lazy DFA", &Work::dfa},
    {"loop skipping", &Work::loops},
    {"bit-parallel engine", &Work::bits},
    {"Pike VM", &Work::nfa},
}};

SearchStats stats_of(const detail::Pipeline::Outcome& outcome, const detail::Program& program) {
  SearchStats stats{.bytes = outcome.tally.bytes};
  std::string stages;
  for (const auto& [name, member] : kStages) {
    std::uint64_t bytes_read = 0;
    for (const Work& work : outcome.work) bytes_read += work.*member;
    if (bytes_read == 0) continue;
    stats.stages.push_back({std::string(name), bytes_read});
    stages += fmt::format("{}{}", stages.empty() ? "" : ", ", name);
  }
  stats.plan = fmt::format("{}; {} states, {} symbols; {} vectors; {} thread{}",
                           stages.empty() ? "no engine needed" : stages, program.nfa.size(),
                           program.symbols.size(), simd::kernels().name, outcome.threads,
                           outcome.threads == 1 ? "" : "s");
  return stats;
}

bool needs_line_feed(const detail::Query& query, const detail::Program& program) {
  return program.separator == detail::Separator::line_feed && program.nfa.size() == 0 &&
         detail::Program(query.pattern, query.options, detail::Separator::none).nfa.size() > 0;
}

}  // namespace

SearchStats search_files(const Pattern& pattern, std::span<const Input> inputs,
                         const FileSearchOptions& options, const FileSearchHandlers& handlers) {
  if (options.threads == 0) throw Error(ErrorKind::argument, "a search needs at least one thread");
  if (options.encoding) detail::converter_for(*options.encoding);
  if (inputs.empty()) return {};
  const detail::Query query = detail::simplified(pattern, options.search);
  FileSearchOptions simplified = options;
  simplified.search = query.options;
  detail::Pipeline pipeline(query.pattern, inputs, simplified, handlers);
  if (handlers.on_warning && needs_line_feed(query, pipeline.program())) {
    handlers.on_warning(Warning::of(
        Warning::Kind::needs_line_feed,
        "every match of the pattern holds a line end, and no record does",
        {Setting{"records", "file"}, " searches across lines; alternatives are split by '|'"}));
  }
  const detail::Pipeline::Outcome outcome = pipeline.run();
  if (handlers.on_warning && !outcome.tally.has_match) {
    for (const Warning& warning : outcome.tally.sample.warnings(pattern)) {
      handlers.on_warning(warning);
    }
  }
  return stats_of(outcome, pipeline.program());
}

std::uint64_t default_threads() { return detail::available_cores(); }

}  // namespace regmax
