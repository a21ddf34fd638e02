#include "input/record_reader.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <string>
#include <string_view>

namespace regmax::detail {
namespace {

constexpr std::array<std::string_view, 2> kGzipExtensions{".gz", ".bgz"};
constexpr std::array<std::string_view, 9> kFastaExtensions{".fa",  ".fasta", ".fas", ".fna", ".faa",
                                                           ".ffn", ".frn",   ".fsa", ".mfa"};
constexpr std::array<std::string_view, 2> kFastqExtensions{".fq", ".fastq"};

bool has_extension(std::string_view name, std::span<const std::string_view> extensions) {
  return std::ranges::any_of(extensions, [&](auto extension) { return name.ends_with(extension); });
}

}  // namespace

Records default_records(const Input& input) {
  if (input.kind == Input::Kind::text) return Records::file;
  if (input.kind == Input::Kind::standard_input) return Records::lines;
  std::string name = input.value;
  for (char& byte : name) byte = byte >= 'A' && byte <= 'Z' ? char(byte - 'A' + 'a') : byte;
  if (has_extension(name, kGzipExtensions)) name.erase(name.rfind('.'));
  if (has_extension(name, kFastaExtensions)) return Records::fasta;
  return has_extension(name, kFastqExtensions) ? Records::fastq : Records::lines;
}

RecordReader::RecordReader(SourcePtr source, Records records, std::size_t block_size)
    : text_(std::move(source), records == Records::file ? LineEnds::kept : LineEnds::unified,
            block_size),
      records_(records) {
  if (records == Records::fasta) parser_.emplace<FastaParser>();
  if (records == Records::fastq) parser_.emplace<FastqParser>();
}

void RecordReader::read(Block& block) {
  block.text.resize(0);
  block.ids.clear();
  block.separators = 0;
  block.offset = offset_;
  block.records_before = records_read_;
  block.column = column_;
  if (auto* fasta = std::get_if<FastaParser>(&parser_)) {
    read_sequences(*fasta, block);
  } else if (auto* fastq = std::get_if<FastqParser>(&parser_)) {
    read_sequences(*fastq, block);
  } else {
    read_text(block);
  }

  // The last line may lack its line end, and an empty input is one empty record.
  const bool record_is_open = column_ > 0 || records_read_ == 0;
  if (block.is_last && block.separators == 0 && records_ != Records::file && record_is_open) {
    block.text.append("\n");
    block.separators = 1;
  }

  std::string_view open_record = block.text.view();
  offset_ += open_record.size();
  records_read_ += block.separators;
  if (block.separators > 0) {
    const auto* last =
        static_cast<const char*>(memrchr(open_record.data(), '\n', open_record.size()));
    open_record.remove_prefix(last + 1 - open_record.data());
    column_ = 0;
  }
  column_ += is_ascii_ ? open_record.size() : simd::kernels().count_characters(open_record);
}

void RecordReader::read_text(Block& block) {
  const simd::Survey survey = text_.read(block.text);
  is_ascii_ = survey.is_ascii;
  block.is_last = block.text.size() == 0;
  if (records_ == Records::lines) block.separators = survey.newlines;
}

template <typename Parser>
void RecordReader::read_sequences(Parser& parser, Block& block) {
  is_ascii_ = text_.read(chunk_).is_ascii;
  block.is_last = chunk_.size() == 0;
  block.text.room(chunk_.size());
  block.is_last ? parser.finish(block) : parser.parse(chunk_.view(), block);
}

}  // namespace regmax::detail
