#include "export/graphs.hpp"
#include "export/jflap.hpp"
#include "export/picture/tikz.hpp"
#include "export/tables/table.hpp"
#include "regmax/convert.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax {

std::string convert(const Pattern& pattern, AutomatonFormat format, const ConvertOptions& options) {
  using namespace detail;
  Budget budget(options.max_memory);
  const Graph dfa = minimal_dfa_of(pattern, options, budget);
  switch (format) {
    case AutomatonFormat::jflap: return to_jflap(dfa);
    case AutomatonFormat::tikz: return to_tikz(dfa, labels_for(pattern));
    case AutomatonFormat::table: {
      const CharSet letters = letters_of(expression_of(pattern), dfa);
      const Columns columns(dfa.sets, letters, labels_for(pattern), budget);
      return dfa_text(table_of(dfa, columns, "q", budget));
    }
  }
  throw Error(ErrorKind::argument, "unknown format");
}

}  // namespace regmax
