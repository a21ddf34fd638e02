#include "search.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "base/utf8.hpp"

namespace regmax::web {
namespace {

SearchOptions search_options(const Question& question) {
  return {.at = question.at(),
          .of = question.choice<Of>("of").value_or(Of::word),
          .min_length = question.number("min-length"),
          .mismatches = question.number("mismatches").value_or(0),
          .strand = question.choice<Strand>("strand")};
}

Report report_of(const Question& question) {
  if (question.number("top") == 0) {
    throw Error(ErrorKind::argument, "--top needs a number from 1 on");
  }
  if (question.has("top")) return Report::top;
  if (question.has("all")) return Report::all;
  return question.has("each") ? Report::each : Report::longest;
}

// A header, and then a line of nucleotides or amino acids.
bool looks_like_fasta(std::string_view text) {
  constexpr std::size_t kLettersChecked = 30;
  if (!text.starts_with('>')) return false;
  const std::string_view letters = text.substr(text.find('\n') + 1, kLettersChecked);
  const auto is_letter = [](char byte) { return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z'; };
  return letters.size() == kLettersChecked && std::ranges::all_of(letters, is_letter);
}

void add_excerpt(Json& result, const Quote& quote, const Match& match) {
  const auto start = static_cast<std::size_t>(match.start - quote.from);
  const auto end = static_cast<std::size_t>(match.end - quote.from);
  const std::string_view excerpt = quote.excerpt;
  const std::string_view text = excerpt.substr(start, end - start);
  std::string_view before = excerpt.substr(0, start);
  while (!before.empty() && utf8::is_continuation(before.front())) before.remove_prefix(1);
  std::string_view after = excerpt.substr(end);
  after.remove_suffix(utf8::unfinished_tail(after));

  result["text"] = match.strand == Strand::reverse ? reverse_complement(text) : std::string(text);
  result["context"] = {{"before", before}, {"piece", text}, {"after", after}};
}

}  // namespace

Search::Search(Question& question)
    : question_(&question),
      pattern_(question.parse(question.operand(0))),
      finder_(pattern_, search_options(question), report_of(question),
              question.number("top").value_or(1)),
      records_(question.choice<Records>("records")) {}

void Search::start_pass(std::string_view head) {
  if (!records_) {
    records_ = question_->has("text")
                   ? Records::file
                   : default_records(question_->operand(1), head, pattern_.options().dna);
  }
  splitter_.emplace(*records_, quoter_ ? static_cast<RecordSink&>(*quoter_) : finder_);
}

bool Search::feed(std::string_view chunk) {
  if (!splitter_) start_pass(chunk);
  splitter_->feed(chunk);
  return !quoter_ || !quoter_->is_done();
}

std::optional<Json> Search::finish() {
  if (!splitter_) start_pass({});
  quoter_ && quoter_->is_done() ? splitter_->end_record() : splitter_->finish();
  splitter_.reset();
  if (!quoter_) {
    quoter_.emplace(finder_.results());
    if (!quoter_->is_done()) return std::nullopt;
  }
  if (!quoter_->is_done()) throw Error(ErrorKind::input, "the file changed while it was read");

  warn_about_text();
  Json results = Json::array();
  for (const Quote& quote : quoter_->quotes()) results.push_back(json_of(quote));
  return Json{{"total", finder_.total()}, {"results", std::move(results)}};
}

void Search::warn_about_text() {
  std::string_view sample = finder_.sample();
  if (sample.ends_with('\n')) sample.remove_suffix(1);
  sample.remove_suffix(utf8::unfinished_tail(sample));
  std::vector<Warning> warnings;
  const auto is_match = [](const Found& found) { return found.match.has_value(); };
  if (finder_.total() <= Finder::kMaxKept && std::ranges::none_of(finder_.results(), is_match)) {
    warnings = no_match_warnings(pattern_, sample);
  }
  if (utf8::valid_prefix(sample) < sample.size()) {
    warnings.push_back({Warning::Kind::invalid_bytes,
                        "the file has bytes that are not UTF-8, and match nothing",
                        "choose its encoding under Options"});
  }
  const bool has_header = pattern_.options().dna && sample.starts_with('>');
  if (!question_->has("records") && (has_header || looks_like_fasta(sample))) {
    warnings.push_back({Warning::Kind::looks_like_fasta,
                        "the text looks like FASTA, and its sequences' lines are not joined",
                        "choose FASTA for its records under Options"});
  }
  question_->warn(warnings);
}

Json Search::json_of(const Quote& quote) const {
  Json result = Json::object();
  if (records_ == Records::lines) result["line"] = quote.found.record + 1;
  if (records_ == Records::fasta || records_ == Records::fastq) result["record"] = quote.id;
  if (const std::optional<Match>& match = quote.found.match) {
    Json& json = result["match"] = {{"length", match->length},
                                    {"start", quote.start},
                                    {"end", quote.start + match->length},
                                    {"bytes", {quote.text_start, quote.text_end}}};
    if (pattern_.options().dna) json["strand"] = match->strand == Strand::reverse ? "-" : "+";
    if (question_->has("mismatches")) json["mismatches"] = match->mismatches;
    if (quote.to > quote.from) add_excerpt(json, quote, *match);
  }
  return result;
}

}  // namespace regmax::web
