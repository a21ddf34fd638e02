#include "files/encoding/converters.hpp"
#include "files/pipeline.hpp"
#include "files/system/cores.hpp"
#include "regmax/files.hpp"

namespace regmax {

SearchStats search_files(const Pattern& pattern, std::span<const Input> inputs,
                         const FileSearchOptions& options, const FileSearchHandlers& handlers) {
  if (options.threads == 0) throw Error(ErrorKind::argument, "a search needs at least one thread");
  if (options.encoding) detail::converter_for(*options.encoding);
  if (inputs.empty()) return {};
  return detail::Pipeline(pattern, inputs, options, handlers).run();
}

std::uint64_t default_threads() { return detail::available_cores(); }

}  // namespace regmax
