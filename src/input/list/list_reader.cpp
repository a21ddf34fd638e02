// The text of a list file: a pattern on each line, or FASTA.

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "base/cancel.hpp"
#include "base/utf8.hpp"
#include "input/list/list_lint.hpp"
#include "input/records/kind.hpp"
#include "regmax/list.hpp"
#include "regmax/pattern.hpp"
#include "syntax/unicode.hpp"

namespace regmax {
namespace detail {

class ListReader {
 public:
  ListReader(std::string_view text, const PatternOptions& options, std::string_view file)
      : rest_(text), options_(options), file_(file) {
    if (rest_.starts_with(kByteOrderMark)) rest_.remove_prefix(kByteOrderMark.size());
    if (rest_.find('\n') == std::string_view::npos) line_end_ = '\r';
    list_.files_.emplace_back(file);
  }

  PatternList read() && {
    const bool may_be_fasta =
        options_.dna || records_by_name({Input::Kind::file, std::string(file_)}) == Records::fasta;
    const bool is_fasta = may_be_fasta && past_preamble(rest_).starts_with('>');
    is_fasta ? read_fasta() : read_lines();
    list_.warnings_ = list_warnings(list_, options_);
    return std::move(list_);
  }

 private:
  static constexpr std::string_view kByteOrderMark = "\uFEFF";

  static std::string_view without_indent(std::string_view text) {
    while (!text.empty() && is_white_space(utf8::decode(text, 0).value)) {
      text.remove_prefix(utf8::decode(text, 0).size);
    }
    return text;
  }

  static std::string_view trimmed(std::string_view text) {
    while (!text.empty() && is_white_space(utf8::decode_before(text, text.size()).value)) {
      text.remove_suffix(utf8::decode_before(text, text.size()).size);
    }
    return without_indent(text);
  }

  // The next line that is not blank, less its end.
  std::optional<std::string_view> next_line() {
    while (!rest_.empty()) {
      std::string_view line = rest_.substr(0, rest_.find(line_end_));
      rest_.remove_prefix(std::min(line.size() + 1, rest_.size()));
      poll_cancel_after(1);
      ++line_;
      if (line.ends_with('\r')) line.remove_suffix(1);
      // Files that were joined each bring their own.
      if (line.starts_with(kByteOrderMark)) line.remove_prefix(kByteOrderMark.size());
      if (!without_indent(line).empty()) return line;
    }
    return std::nullopt;
  }

  void read_lines() {
    while (const std::optional<std::string_view> line = next_line()) {
      const std::size_t tab = line->find('\t');
      const bool has_name = tab != std::string_view::npos;
      const std::string_view source = has_name ? line->substr(tab + 1) : *line;
      list_.add({options_.dna ? trimmed(source) : source, line->substr(0, has_name ? tab : 0),
                 file_, line_});
    }
  }

  void read_fasta() {
    std::optional<std::string_view> line = next_line();
    while (line && !line->starts_with('>')) line = next_line();
    std::string sequence;
    while (line) {
      const std::string_view title = trimmed(line->substr(1));
      const std::uint64_t header_line = line_;
      sequence.clear();
      while ((line = next_line()) && !line->starts_with('>')) {
        if (!line->starts_with(';')) sequence += trimmed(*line);
      }
      list_.add({sequence, title.substr(0, title.find_first_of(" \t")), file_, header_line});
    }
  }

  std::string_view rest_;
  const PatternOptions& options_;
  std::string_view file_;
  char line_end_ = '\n';
  std::uint64_t line_ = 0;
  PatternList list_;
};

}  // namespace detail

PatternList parse_list(std::string_view text, const PatternOptions& options,
                       std::string_view file) {
  return detail::ListReader(text, options, file).read();
}

}  // namespace regmax
