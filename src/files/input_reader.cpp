#include "files/input_reader.hpp"

#include <utility>

#include "input/records/kind.hpp"

namespace regmax::detail {

InputReader::InputReader(const Entry& entry, const ReadOptions& options) : fault_(entry.fault) {
  std::optional<Records> records;
  if (!fault_) keeping_fault(fault_, [&] { records = open(entry, options); });
  facts_ = {.records = options.records.value_or(records.value_or(records_by_name(entry.input()))),
            .names_records = options.records.has_value(),
            .expects_sequences = options.expects_sequences,
            .is_in_folder = entry.is_gathered(),
            .encoding = text_.encoding,
            .compression = source_facts_.compression};
}

std::optional<Records> InputReader::open(const Entry& entry, const ReadOptions& options) {
  const Input& input = entry.input();
  SourcePtr source = open_source(input, source_facts_, options.output);
  if (input.kind == Input::Kind::text) {
    text_ = {std::make_unique<Peekable>(std::move(source)), "UTF-8"};
    return std::nullopt;
  }
  std::unique_ptr<Peekable> bytes = unpacked(std::move(source), source_facts_);
  if (entry.is_gathered() && !bytes->has_failed() && is_binary(bytes->head(), options.encoding)) {
    return std::nullopt;
  }
  text_ = decoded(std::move(bytes), options.encoding);
  if (options.records || !options.expects_sequences) return std::nullopt;
  while (!tells_records(text_.source->head()) && text_.source->extend()) {
  }
  return records_by_content(text_.source->head());
}

void InputReader::claim(Chunk& chunk, std::size_t size) {
  chunk.text.clear();
  chunk.census.reset();
  chunk.loader = nullptr;
  chunk.fault = fault_;
  if (!fault_) keeping_fault(chunk.fault, [&] { text_.source->claim(chunk, size); });
  chunk.is_end = !chunk.fault && chunk.loader == nullptr &&
                 (chunk.text.size() == 0 || text_.source->has_ended());
  chunk.facts = source_facts_;
}

void InputReader::load(Chunk& chunk) const {
  if (chunk.loader != nullptr) keeping_fault(chunk.fault, [&] { chunk.loader->load(chunk); });
  // FASTA's parser mostly does without.
  if (facts_.records != Records::fasta) chunk.census = simd::kernels().census(chunk.text.view());
}

}  // namespace regmax::detail
