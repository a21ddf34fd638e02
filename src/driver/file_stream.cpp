// The whole driver on one thread: bytes, text, records, matches, results. files/pipeline.hpp runs
// the same steps on several threads.

#include <optional>
#include <string>
#include <utility>

#include "base/cancel.hpp"
#include "driver/job_maker.hpp"
#include "driver/outlet.hpp"
#include "driver/reporter.hpp"
#include "input/encoding/decoder.hpp"
#include "input/name.hpp"
#include "input/records/kind.hpp"
#include "input/signatures.hpp"
#include "regmax/files.hpp"

namespace regmax {

class FileStream::Impl {
 public:
  Impl(const Pattern& pattern, Input input, const FileSearchOptions& options,
       FileSearchHandlers handlers)
      : input_(std::move(input)),
        handlers_(std::move(handlers)),
        plan_(pattern, {&input_, 1}, options),
        outlet_(plan_, handlers_),
        tally_(plan_),
        block_size_(plan_.block_size(detail::kBlockSize, 1)) {
    if (options.encoding) detail::checked_built_in_converter(*options.encoding);
    const bool is_file = input_.kind == Input::Kind::file;
    outlet_.start_input(0, is_file ? std::optional<std::string_view>(input_.value) : std::nullopt);
  }

  void feed(std::string_view bytes) {
    while (!bytes.empty() && !has_ended_) {
      const std::string_view piece = bytes.substr(0, block_size_);
      bytes.remove_prefix(piece.size());
      detail::poll_cancel_after(piece.size());
      bytes_read_ += piece.size();
      take(piece);
    }
  }

  SearchStats finish() {
    chunk_.is_end = true;
    if (!has_ended_) take({});
    outlet_.end_input(std::exchange(tally_, detail::Tally(plan_)));
    detail::Work work;
    if (search_) search_->finders.add_work(work);
    return plan_.stats(work, outlet_.finish(), 1);
  }

 private:
  // The stages that depend on the kind of record.
  struct Search {
    Search(Impl& stream, const detail::InputFacts& facts)
        : records(facts.records),
          maker(stream.plan_, stream.input_, facts),
          finders(stream.plan_.for_records(records).methods, stream.plan_.order(), {}),
          reporter(stream.plan_, records, {}, stream.tally_, stream.outlet_) {}

    Records records;
    detail::JobMaker maker;
    detail::Finders finders;
    detail::Reporter reporter;
  };

  // Bytes wait in `head_` until they tell their encoding, and text in the chunk until it tells its
  // kind of record.
  void take(std::string_view bytes) {
    if (decoder_) {
      decoder_->decode(bytes, chunk_.text);
    } else if (head_ += bytes; !chunk_.is_end && !detail::tells_encoding(head_)) {
      return;
    } else {
      start_decoding();
    }
    if (chunk_.is_end && decoder_) decoder_->finish(chunk_.text);
    if (search_ || start_search()) search_chunk();
  }

  void start_decoding() {
    detail::EncodingChoice choice{.name = "UTF-8"};
    if (const auto compression = detail::compression_of(head_)) {
      choice.fault.emplace(ErrorKind::input, "it is compressed with " +
                                                 std::string(detail::command_of(*compression)) +
                                                 ", and must be decompressed first");
    } else if (input_.kind != Input::Kind::text) {
      choice = detail::choose_encoding(head_, plan_.options.encoding,
                                       detail::checked_built_in_converter);
    }
    detail::ConverterPtr converter = detail::built_in_converter(choice.name);
    if (!converter && !choice.fault) {
      choice.fault.emplace(ErrorKind::encoding,
                           "it is in " + choice.name + ", and must be decoded first");
    }
    chunk_.fault = choice.fault;
    if (chunk_.fault) return;
    encoding_ = choice.name;
    decoder_.emplace(std::move(converter));
    decoder_->decode(std::string_view(head_).substr(choice.mark_size), chunk_.text);
  }

  // False if more text is needed first.
  bool start_search() {
    const std::optional<Records> named = plan_.options.records;
    const bool expects_sequences = plan_.pattern.options().dna;
    std::optional<Records> records = named;
    if (!named && expects_sequences && input_.kind != Input::Kind::text) {
      if (!chunk_.is_end && !chunk_.fault && !detail::tells_records(chunk_.text.view()))
        return false;
      records = detail::records_by_content(chunk_.text.view());
    }
    search_.emplace(*this,
                    detail::InputFacts{.records = records.value_or(detail::records_by_name(input_)),
                                       .names_records = named.has_value(),
                                       .expects_sequences = expects_sequences,
                                       .encoding = encoding_});
    outlet_.records(search_->records);
    return true;
  }

  void search_chunk() {
    if (chunk_.fault) chunk_.is_end = false;
    search_->maker.make(chunk_, job_);
    chunk_.text.clear();
    has_ended_ = job_.ends_input();
    search_->reporter.take(job_, search_->finders);
    outlet_.progress(bytes_read_);
  }

  Input input_;
  FileSearchHandlers handlers_;
  detail::SearchPlan plan_;
  detail::Outlet outlet_;
  detail::Tally tally_;
  std::size_t block_size_;

  std::uint64_t bytes_read_ = 0;
  std::string head_;
  std::string encoding_;
  std::optional<detail::Decoder> decoder_;
  detail::TextChunk chunk_;
  std::optional<Search> search_;
  detail::Job job_;
  bool has_ended_ = false;  // with its last block, or with a fault
};

FileStream::FileStream(const Pattern& pattern, Input input, const FileSearchOptions& options,
                       FileSearchHandlers handlers)
    : impl_(std::make_unique<Impl>(pattern, std::move(input), options, std::move(handlers))) {}
FileStream::FileStream(FileStream&& other) noexcept = default;
FileStream& FileStream::operator=(FileStream&& other) noexcept = default;
FileStream::~FileStream() = default;

void FileStream::feed(std::string_view bytes) { impl_->feed(bytes); }
SearchStats FileStream::finish() { return impl_->finish(); }

}  // namespace regmax
