#include "files/input_reader.hpp"

#include <utility>

#include "input/records/kind.hpp"

namespace regmax::detail {

InputReader::InputReader(const Entry& entry, const ReadOptions& options)
    : fault_(entry.fault), records_(open(entry, options)), parser_(records_) {}

Records InputReader::open(const Entry& entry, const ReadOptions& options) {
  const Input& input = entry.input();
  std::optional<Records> records = options.records;
  keeping_fault(fault_, [&] {
    if (fault_) return;
    SourcePtr source = open_source(input, facts_, options.output);
    if (input.kind == Input::Kind::text) {
      text_ = {std::make_unique<Peekable>(std::move(source)), "UTF-8"};
      return;
    }
    std::unique_ptr<Peekable> bytes = unpacked(std::move(source), facts_);
    if (entry.in_folder && !bytes->has_failed() && is_binary(bytes->head(), options.encoding))
      return;
    text_ = decoded(std::move(bytes), options.encoding);
    if (!records && options.expects_sequences) records = records_by_content(*text_.source);
  });
  return records ? *records : records_by_name(input);
}

void InputReader::claim(Chunk& chunk, std::size_t size) {
  chunk.text.clear();
  chunk.census.reset();
  chunk.loader = nullptr;
  chunk.fault = fault_;
  if (!fault_) keeping_fault(chunk.fault, [&] { text_.source->claim(chunk, size); });
  chunk.is_end = !chunk.fault && chunk.loader == nullptr &&
                 (chunk.text.size() == 0 || text_.source->has_ended());
  chunk.facts = facts_;
}

void InputReader::load(Chunk& chunk) const {
  if (chunk.loader != nullptr) keeping_fault(chunk.fault, [&] { chunk.loader->load(chunk); });
  // FASTA's parser mostly does without.
  if (records_ != Records::fasta) chunk.census = simd::kernels().census(chunk.text.view());
}

}  // namespace regmax::detail
