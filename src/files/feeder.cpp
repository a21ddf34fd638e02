#include "files/feeder.hpp"

#include <fmt/core.h>

#include "base/utf8.hpp"

namespace regmax::detail {

void Feeder::fill(Job& job) {
  if (!reading_) reading_.emplace(*entry_, options_, named_);
  InputReader& reader = reading_->reader;
  const auto named = [&](std::string_view message) {
    return fmt::format("{}: {}", name_of(entry_->input()), message);
  };
  job.input = entry_->index;
  job.warnings.clear();
  job.error.reset();
  job.records = reader.records();
  if (const std::optional<Error>& fault = reading_->fault) {
    job.error.emplace(fault->kind(), named(fault->what()));
  } else if (reader.is_skipped()) {
    job.block = {.is_last = true};
    job.lead.clear();
  } else {
    reader.claim(chunk_, sizes_.block);
    reader.load(chunk_);
    reader.parser().parse(chunk_, job.block, reading_->hints.unremarkable());
    job.lead = reading_->lead;
    keep_lead(job.block);
    reading_->hints.check(chunk_, job.block, job.warnings);
    for (Warning& warning : job.warnings) warning.message = named(warning.message);
    reading_->fault = chunk_.fault;
  }
  job.bytes_read = bytes_before_ + chunk_.facts.bytes_read;
  if (job.ends_input()) {
    bytes_before_ = job.bytes_read;
    reading_.reset();
    entry_ = walk_.next();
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
