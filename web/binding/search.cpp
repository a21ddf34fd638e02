#include "search.hpp"

#include <utility>

#include "host.hpp"

namespace regmax::web {
namespace {

// More results than these are only counted, and more of their text is left out.
constexpr std::uint64_t kMaxKept = 10'000;
constexpr std::uint64_t kMaxKeptBytes = std::uint64_t{16} << 20;
constexpr std::size_t kPrintedAtOnce = std::size_t{1} << 20;

Report report_of(const Question& question) {
  if (question.number("top") == 0) throw Error(ErrorKind::argument, "N must be 1 or more");
  if (question.has("top")) return Report::top;
  if (question.has("all")) return Report::all;
  return question.has("each") ? Report::each : Report::longest;
}

FileSearchOptions search_options(const Question& question) {
  return {.search = {.at = question.at(),
                     .of = question.choice<Of>("of").value_or(Of::word),
                     .min_length = question.number("min-length"),
                     .mismatches = question.number("mismatches").value_or(0),
                     .strand = question.choice<Strand>("strand"),
                     .separately = question.has("separately"),
                     .penalty = question.number("penalty"),
                     .min_score = question.number("min-score")},
          .report = report_of(question),
          .top = question.number("top").value_or(1),
          .records = question.choice<Records>("records"),
          .encoding = question.value("encoding")};
}

RowOptions row_options(Question& question) {
  return {.bed = question.has("bed"),
          .strand = question.has("dna"),
          .mismatches = question.has("mismatches"),
          .score = question.has("penalty"),
          .name = question.has("patterns"),
          .on_warning = [&question](const Warning& warning) {
            question.warn({&warning, 1});
          }};
}

Json json_of(const RecordMatch& match, const RowOptions& columns) {
  Json json{{"length", match.length}, {"start", match.start}, {"end", match.end}};
  if (match.strand) json["strand"] = match.strand == Strand::reverse ? "-" : "+";
  if (columns.mismatches) json["mismatches"] = match.mismatches;
  if (match.score) json["score"] = *match.score;
  if (match.edits) json["edits"] = *match.edits;
  return json;
}

}  // namespace

Search::Search(Question& question)
    : question_(&question), columns_(row_options(question)), rows_(columns_), stream_(open()) {}

FileStream Search::open() {
  const Pattern pattern = question_->take_pattern();
  Input source{Input::Kind::text};
  if (!question_->has("text")) source = {Input::Kind::file, question_->take_operand()};
  const auto take = question_->is_printed() ? &Search::print : &Search::keep;
  return {pattern,
          std::move(source),
          search_options(*question_),
          {.on_result = [this, take](const FileResult& result) { (this->*take)(result); },
           .on_warning =
               [this](const Warning& warning) {
                 question_->warn({&warning, 1});
               },
           .on_records = [this](Records records) { records_ = records; }}};
}

Json Search::finish() {
  stream_.finish();
  host::print(printed_.data(), printed_.size());
  return {{"records", name_of(records_)}, {"total", total_}, {"results", std::move(results_)}};
}

void Search::keep(const FileResult& result) {
  if (++total_ > kMaxKept) return;
  Json& json = results_.emplace_back(Json::object());
  if (result.line) json["line"] = *result.line;
  if (result.record) json["record"] = *result.record;
  if (result.name) json["name"] = *result.name;
  if (!result.match) return;
  Json& match = json["match"] = json_of(*result.match, columns_);
  const std::optional<std::string_view> text = result.match->text;
  if (!text || kept_bytes_ > kMaxKeptBytes) return;
  kept_bytes_ += text->size();
  match["text"] = *text;
  if (result.match->strand == Strand::reverse) match["forward"] = reverse_complement(*text);
}

void Search::print(const FileResult& result) {
  printed_ += rows_.row(result);
  if (printed_.size() < kPrintedAtOnce) return;
  host::print(printed_.data(), printed_.size());
  printed_.clear();
}

}  // namespace regmax::web
