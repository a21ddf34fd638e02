#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include "regmax/error.hpp"
#include "regmax/pattern.hpp"
#include "regmax/search.hpp"
#include "regmax/unpack.hpp"
#include "regmax/warning.hpp"

namespace regmax {

/// Something to search. A file or standard input may be in any encoding, and compressed with gzip,
/// xz, bzip2 or zstd. A folder is searched recursively in sorted order, without its hidden and
/// binary files and without following links.
struct Input {
  enum class Kind { file, standard_input, text };

  Kind kind = Kind::file;
  /// The path of a file or a folder, or the UTF-8 text itself.
  std::string value{};
  /// Pass over the file if it is binary, as in a folder.
  bool skip_binary = false;

  /// It unpacks into two: `auto [kind, value] = input;`.
  template <std::size_t Index, typename Self>
    requires std::is_same_v<std::remove_cvref_t<Self>, Input>
  friend auto&& get(Self&& input) {
    return detail::unpack<Index, Self>(input.kind, input.value);
  }
};

/// How an input divides into records. No match crosses a record. `genbank` and `embl` each read
/// both formats, and give the sequences in upper case.
enum class Records { lines, file, fasta, fastq, genbank, embl };

/// Which results a search reports.
enum class Report {
  longest,  ///< The longest match of all the inputs, if there is one.
  each,     ///< The longest match of every record, or that it has none.
  all,      ///< Every maximal match, in text order.
  top,      ///< The `top` longest maximal matches, longest first.
};

/// What to look for in files, and how to read them.
struct FileSearchOptions {
  SearchOptions search{};
  Report report = Report::longest;
  std::uint64_t top = 1;
  /// Default: FASTA or FASTQ by a file's extension, or with `PatternOptions::dna` any format of
  /// sequences by its content; `file` for a text; else `lines`.
  std::optional<Records> records{};
  /// An ICU encoding, for inputs without a byte-order mark. Default: UTF-8.
  std::optional<std::string> encoding{};
  /// Default: `default_threads()`. The results never depend on it.
  std::optional<std::uint64_t> threads{};
  /// Where the caller writes the results. If that is a file, reading it is an error, since the
  /// search would find its own results without end.
  std::optional<int> output_descriptor{};
};

/// The characters [start, end) of a record.
struct RecordMatch {
  std::uint64_t start = 0;
  std::uint64_t end = 0;
  std::uint64_t length = 0;
  /// As UTF-8; absent past `kMaxTextLength`.
  std::optional<std::string_view> text;
  /// The fewest with which the piece matches.
  std::uint32_t mismatches = 0;
  /// With `PatternOptions::dna`. The place is on the forward strand, and `text` reads as the
  /// pattern does.
  std::optional<Strand> strand{};
  /// With `SearchOptions::penalty`; see `Match`.
  std::optional<std::uint64_t> score{};
  std::optional<std::uint64_t> edits{};

  /// It unpacks into four: `auto [start, end, length, text] = match;`.
  template <std::size_t Index, typename Self>
    requires std::is_same_v<std::remove_cvref_t<Self>, RecordMatch>
  friend auto&& get(Self&& match) {
    return detail::unpack<Index, Self>(match.start, match.end, match.length, match.text);
  }
};

/// A match and its record. Its views last until the handler returns.
struct FileResult {
  /// Absent only with `Report::each`, for a record that has none.
  std::optional<RecordMatch> match;
  /// The index of the input.
  std::size_t input = 0;
  /// From 1, for `Records::lines`.
  std::optional<std::uint64_t> line;
  /// The id, if the records are sequences.
  std::optional<std::string_view> record;
  /// The path of the file: the input's own, or one within it if it is a folder.
  std::optional<std::string_view> file{};
  /// In a list, the name of the pattern that the result is about.
  std::optional<std::string_view> name{};

  /// It unpacks into four: `auto [match, input, line, record] = result;`.
  template <std::size_t Index, typename Self>
    requires std::is_same_v<std::remove_cvref_t<Self>, FileResult>
  friend auto&& get(Self&& result) {
    return detail::unpack<Index, Self>(result.match, result.input, result.line, result.record);
  }
};

/// Handlers are called one at a time and in input order, but from any of the search's threads.
/// An exception from one ends the search, and reaches its caller. Any may be left empty.
struct FileSearchHandlers {
  std::function<void(const FileResult&)> on_result{};
  std::function<void(const Warning&)> on_warning{};
  /// A file cannot be read to its end. What came before the fault has been searched, and the search
  /// goes on with the next file. Default: throw.
  std::function<void(const Error&)> on_error{};
  /// Called after every block of text, with the bytes read so far as they are stored.
  std::function<void(std::uint64_t)> on_progress{};
  /// Called before the results of each file or text, with how it is divided.
  std::function<void(Records)> on_records{};
};

/// How a search went, for people: the wording may change with the engines.
struct SearchStats {
  struct Stage {
    std::string name;
    std::uint64_t bytes_read = 0;
  };

  std::string plan;
  /// The size of the records, as UTF-8.
  std::uint64_t bytes = 0;
  std::vector<Stage> stages;
};

/// Searches the inputs as streams. Memory does not grow with their size, except that `Report::all`
/// holds each match for as long as a longer one may come to contain it. A `CancelScope` of the
/// calling thread ends all of the search's threads, also while they wait on a pipe.
SearchStats search_files(const Pattern& pattern, std::span<const Input> inputs,
                         const FileSearchOptions& options, const FileSearchHandlers& handlers);

/// Searches one input whose bytes the caller has, chunk by chunk and on the calling thread. Its
/// results, warnings and errors are those of `search_files`, but the bytes must not be compressed,
/// and must be in UTF-8, UTF-16, UTF-32, Latin-1 or ASCII. If a handler throws, the stream is
/// spent.
class FileStream {
 public:
  /// `input` is never opened. Its kind and its path only choose the kind of record, and name it in
  /// results and messages.
  FileStream(const Pattern& pattern, Input input, const FileSearchOptions& options,
             FileSearchHandlers handlers);
  FileStream(FileStream&& other) noexcept;
  FileStream& operator=(FileStream&& other) noexcept;
  ~FileStream();

  /// Takes the next bytes, which may end anywhere. After a fault they are ignored.
  void feed(std::string_view bytes);
  /// Ends the input, and gives the results that are left. No more bytes may follow.
  SearchStats finish();

 private:
  class Impl;
  std::unique_ptr<Impl> impl_;
};

/// The cores that the process may use, or fewer if its container's CPU quota is worth fewer.
[[nodiscard]] std::uint64_t default_threads();

/// The source of the pattern in a file, decoded as an input is and less its final line end.
/// `encoding` applies if the file has no byte-order mark and is not UTF-8 text.
[[nodiscard]] std::string read_pattern(const Input& file,
                                       const std::optional<std::string>& encoding = std::nullopt);

/// The list of patterns in a file, decoded as for `read_pattern` and read as by `parse_list`.
[[nodiscard]] PatternList read_list(const Input& file, const PatternOptions& options = {},
                                    const std::optional<std::string>& encoding = std::nullopt);

/// The inputs that a file lists, each with `skip_binary`. Paths are split by NULs if it has one,
/// and else by line ends. It is decoded only if it has a byte-order mark.
[[nodiscard]] std::vector<Input> read_paths(const Input& file);

}  // namespace regmax

template <>
struct std::tuple_size<regmax::Input> : std::integral_constant<std::size_t, 2> {};
template <std::size_t Index>
struct std::tuple_element<Index, regmax::Input>
    : std::conditional<Index == 0, regmax::Input::Kind, std::string> {};

template <>
struct std::tuple_size<regmax::RecordMatch> : std::integral_constant<std::size_t, 4> {};
template <std::size_t Index>
struct std::tuple_element<Index, regmax::RecordMatch>
    : std::conditional<Index == 3, std::optional<std::string_view>, std::uint64_t> {};

template <>
struct std::tuple_size<regmax::FileResult> : std::integral_constant<std::size_t, 4> {};
template <std::size_t Index>
struct std::tuple_element<Index, regmax::FileResult>
    : std::tuple_element<
          Index, std::tuple<std::optional<regmax::RecordMatch>, std::size_t,
                            std::optional<std::uint64_t>, std::optional<std::string_view>>> {};
