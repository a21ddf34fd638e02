#include "input/records/record_parser.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "base/find_last.hpp"
#include "input/byte_class.hpp"

namespace regmax::detail {
namespace {

// Upper-case letters and LF lack it, so a census shows for free that a sequence has no lower case.
constexpr std::uint8_t kLowerCaseBit = 'a' ^ 'A';

bool has_all_without_lower_case_bit(const simd::ByteClass& bytes) {
  static constexpr simd::ByteClass kWithout =
      byte_class([](char byte) { return (byte & kLowerCaseBit) == 0; });
  return std::ranges::equal(bytes.ascii.low, kWithout.ascii.low,
                            [](unsigned had, unsigned wanted) { return (wanted & ~had) == 0; });
}

}  // namespace

RecordParser::RecordParser(Records records)
    : cleaner_(records == Records::file ? LineEnds::kept : LineEnds::unified), records_(records) {
  if (records == Records::fasta) parser_.emplace<FastaParser>();
  if (records == Records::fastq) parser_.emplace<FastqParser>();
  if (records == Records::genbank || records == Records::embl) parser_.emplace<FlatFileParser>();
}

void RecordParser::parse(TextChunk& chunk, Block& block, const simd::ByteClass& expected) {
  block.text.clear();
  block.ids.clear();
  block.separators = block.expected = 0;
  block.offset = offset_;
  block.records_before = records_read_;
  block.column = column_;
  if (auto* fasta = std::get_if<FastaParser>(&parser_)) {
    fasta->expect(expected);
    if (cleaner_.is_at_rest()) {
      const auto [read, written] = fasta->take_expected(chunk.text.view(), block);
      chunk.text.remove_prefix(read);
      chunk.census.reset();
      cleaner_.count_lines(read - written);
    }
    parse_sequences(*fasta, chunk, block);
  } else if (auto* fastq = std::get_if<FastqParser>(&parser_)) {
    const bool holds_ascii = fastq->holds_only_ascii();
    parse_sequences(*fastq, chunk, block);
    block.is_ascii = block.is_ascii && holds_ascii;
  } else if (auto* flat_file = std::get_if<FlatFileParser>(&parser_)) {
    parse_sequences(*flat_file, chunk, block);
  } else {
    parse_text(chunk, block, expected);
  }

  // The last line may lack its line end, and an empty input is one empty record.
  block.is_last = chunk.is_end && !chunk.fault;
  const bool record_is_open = block.text.size() > 0 ? !block.text.view().ends_with('\n')
                                                    : column_ > 0 || records_read_ == 0;
  if (block.is_last && records_ != Records::file && record_is_open) {
    block.text.append("\n");
    ++block.separators;
  }
  count(block);
}

void RecordParser::parse_text(TextChunk& chunk, Block& block, const simd::ByteClass& expected) {
  const simd::Census census = cleaner_.clean(chunk);
  std::swap(block.text, chunk.text);
  block.is_ascii = census.is_ascii();
  if (records_ == Records::lines) block.separators = census.newlines;
  if (block.is_ascii && (census.bits & kLowerCaseBit) == 0 &&
      has_all_without_lower_case_bit(expected)) {
    block.expected = block.text.size();
  }
}

template <typename Parser>
void RecordParser::parse_sequences(Parser& parser, TextChunk& chunk, Block& block) {
  block.is_ascii = cleaner_.clean(chunk).is_ascii();
  block.text.room(chunk.text.size());
  parser.parse(chunk.text.view(), block);
  if (chunk.is_end && !parser.fault()) parser.finish(block);
  if (parser.fault()) chunk.fault = parser.fault();
  parser.end_block(block);
}

void RecordParser::count(const Block& block) {
  std::string_view open_record = block.text.view();
  offset_ += open_record.size();
  records_read_ += block.separators;
  if (block.separators > 0) {
    open_record.remove_prefix(find_last(open_record, '\n') + 1);
    column_ = 0;
  }
  column_ += block.is_ascii ? open_record.size() : simd::kernels().count_characters(open_record);
}

}  // namespace regmax::detail
