#include "files/feeder.hpp"

#include <fmt/core.h>

#include "base/utf8.hpp"

namespace regmax::detail {

void Feeder::fill(Job& job) {
  job.input = input_;
  job.warnings.clear();
  job.error.reset();
  job.records = records_of(inputs_[input_], *options_);
  try {
    if (!reading_) open(job.records);
    reading_->reader.read(job.block);
    job.lead = reading_->lead;
    keep_lead(job.block);
    warn(job);
  } catch (const Error& error) {
    job.error.emplace(error.kind(), fmt::format("{}: {}", name_of(inputs_[input_]), error.what()));
  }
  job.bytes_read = bytes_read_;
  if (job.ends_input()) {
    reading_.reset();
    ++input_;
  }
}

void Feeder::open(Records records) {
  const Input& input = inputs_[input_];
  Decoded text{open_source(input, bytes_read_), "UTF-8"};
  if (input.kind != Input::Kind::text) text = decoded(std::move(text.source), options_->encoding);
  reading_.emplace(Reading{.reader = RecordReader(std::move(text.source), records, sizes_.block),
                           .encoding = std::move(text.encoding),
                           .lacks_bgzip_end = std::move(text.lacks_bgzip_end),
                           .checks_case = records == Records::fasta || records == Records::fastq});
}

void Feeder::warn(Job& job) {
  const auto add = [&](Warning::Kind kind, std::string_view message) {
    job.warnings.push_back({kind, fmt::format("{}: {}", name_of(inputs_[input_]), message)});
  };
  if (const auto line = reading_->reader.first_invalid_line(); line && !reading_->warned_of_bytes) {
    reading_->warned_of_bytes = true;
    add(Warning::Kind::invalid_bytes,
        fmt::format("line {} has bytes that are not valid {}; such bytes match nothing", *line,
                    reading_->encoding));
  }
  if (job.block.is_last && *reading_->lacks_bgzip_end) {
    add(Warning::Kind::maybe_truncated, "it lacks bgzip's end marker, so it may be truncated");
  }
  const std::string_view text = job.block.text.view();
  if (job.block.offset == 0 && !reading_->checks_case) {
    if (!options_->records && job.records == Records::lines) {
      if (looks_like_fasta(text))
        add(Warning::Kind::looks_like_fasta, "it looks like FASTA, but is read by lines");
      if (looks_like_fastq(text))
        add(Warning::Kind::looks_like_fastq, "it looks like FASTQ, but is read by lines");
    }
    reading_->checks_case = looks_like_nucleotides(text);
  }
  if (const auto letter = reading_->checks_case ? wrong_case_.first_in(text) : std::nullopt) {
    reading_->checks_case = false;
    add(Warning::Kind::letter_case,
        fmt::format("a sequence has '{}', which the pattern has only in the other case", *letter));
  }
}

void Feeder::keep_lead(const Block& block) {
  if (sizes_.lead == 0) return;
  const auto last_bytes = [&](std::string_view text) {
    return text.substr(
        utf8::floor_boundary(text, text.size() - std::min(text.size(), sizes_.lead)));
  };
  std::string& lead = reading_->lead;
  std::string_view tail = last_bytes(block.text.view());
  if (const std::size_t separator = block.separators > 0 ? tail.rfind('\n') : tail.npos;
      separator != tail.npos) {
    lead = tail.substr(separator + 1);
  } else if (tail.size() >= sizes_.lead) {
    lead = tail;
  } else {
    lead += tail;
    lead.erase(0, lead.size() - last_bytes(lead).size());
  }
}

}  // namespace regmax::detail
