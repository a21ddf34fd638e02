#include "hints/sequence_lines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "hints/residues.hpp"
#include "input/byte_class.hpp"

namespace regmax::detail {
namespace {

// Narrower lines are barcodes or k-mers.
constexpr std::size_t kNarrowestWrapping = 10;

// Two primers often have one length by chance, and two reads seldom.
std::size_t fewest_full_lines(std::size_t width) { return width < 30 ? 3 : 2; }

// Programs wrap at these widths, and reads seldom have them.
bool is_usual_wrapping(std::size_t width) { return width == 60 || width == 70 || width == 80; }

// The number of letters in each whole line that has any, or nothing unless the lines hold one kind
// of residue. Spaces and positions do not count, since a sequence copied from GenBank has both.
std::vector<std::size_t> sequence_widths(std::string_view text) {
  std::vector<std::size_t> widths;
  std::string letters;
  std::size_t width = 0;
  for (const char byte : text) {
    if (is_ascii_letter(byte) || byte == '*' || byte == '-') {
      letters += byte;
      ++width;
    } else if (byte == '\n') {
      if (width > 0) widths.push_back(width);
      width = 0;
    } else if (byte != ' ' && byte != '/' && !is_ascii_digit(byte)) {
      return {};
    }
  }
  return residues_of(letters) == Residues::none ? std::vector<std::size_t>() : widths;
}

// Only the start of the input is at hand, but its size tells the rest: it falls short of full lines
// by a part of one line, and perhaps by a blank line after that.
bool ends_in_shorter_line(std::size_t width, const Block& last) {
  const std::uint64_t if_full = (last.records_before + last.separators) * (width + 1);
  const std::uint64_t size = last.offset + last.text.size();
  return size < if_full && if_full - size < 2 * width && if_full - size != width;
}

}  // namespace

std::optional<Warning> wrapped_sequence_warning(std::string_view start, const Block& block) {
  const std::vector<std::size_t> widths = sequence_widths(start);
  if (widths.size() < 2) return std::nullopt;
  const std::size_t width = widths.front();
  if (width < kNarrowestWrapping || std::ranges::max(widths) > width) return std::nullopt;
  const auto full = static_cast<std::size_t>(std::count(widths.begin(), widths.end() - 1, width));
  const bool all_are_full = full == widths.size() - 1;
  // Several sequences may follow one another, each with a short line at its end.
  const bool is_wrapped = is_usual_wrapping(width)
                              ? all_are_full || full * 4 >= widths.size() * 3
                              : all_are_full && full >= fewest_full_lines(width) && block.is_last &&
                                    ends_in_shorter_line(width, block);
  if (!is_wrapped) return std::nullopt;
  return Warning::of(
      Warning::Kind::looks_like_fasta,
      fmt::format("it looks like a sequence wrapped at {} letters, but is read by lines", width),
      {"put a header such as '>name' before it and use ", Setting{"records", "fasta"},
       "; if each line is a sequence, ", Setting{"records", "lines"}, " says so"});
}

std::optional<Warning> late_header_warning(const Block& block) {
  std::string_view text = block.text.view();
  if (block.separators == 0) text = text.substr(0, 1);  // No other line starts in it.
  for (std::size_t at = 0; (at = text.find('>', at)) != std::string_view::npos; ++at) {
    if (at == 0 ? block.column == 0 : text[at - 1] == '\n') return fasta_section_warning();
  }
  return std::nullopt;
}

Warning fasta_section_warning() {
  return Warning::of(Warning::Kind::looks_like_fasta,
                     "it has FASTA after other text, and is read by lines",
                     {"pipe it through sed -n '/^>/,$p' to keep only the sequences, and use ",
                      Setting{"records", "fasta"}});
}

}  // namespace regmax::detail
