#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <utility>

#include "regmax/error.hpp"
#include "regmax/list.hpp"

namespace regmax {

PatternList::PatternList(std::initializer_list<Item> items) {
  for (const Item& item : items) add(item);
}

void PatternList::add(const Item& item) {
  const std::string_view name = item.name == item.source ? std::string_view() : item.name;
  if (item.source.size() + name.size() >= kMaxListSize - sources_.size() - names_.size()) {
    throw Error(ErrorKind::limit,
                fmt::format("the list passes the size limit of {} MiB", kMaxListSize >> 20));
  }
  if (item.line > std::numeric_limits<std::uint32_t>::max()) {
    throw Error(ErrorKind::limit, "a pattern's line number passes the limit of 32 bits");
  }
  // The item may be one of this list's own, whose views must outlive the growth of the strings.
  const bool has_room = sources_.capacity() - sources_.size() > item.source.size();
  const std::string copy(has_room ? std::string_view() : item.source);
  if (files_.empty() || files_.back() != item.file) files_.emplace_back(item.file);
  names_ += name;
  if (!entries_.empty()) sources_ += '\n';
  sources_ += has_room ? item.source : copy;
  entries_.push_back(
      {static_cast<std::uint32_t>(sources_.size()), static_cast<std::uint32_t>(names_.size()),
       static_cast<std::uint32_t>(files_.size() - 1), static_cast<std::uint32_t>(item.line)});
}

void PatternList::append(PatternList other) {
  if (files_.empty()) {
    *this = std::move(other);
    return;
  }
  for (std::size_t index = 0; index < other.size(); ++index) add(other[index]);
  for (Warning& warning : other.warnings_) {
    if (std::ranges::count(warnings_, warning.remedy, &Warning::remedy) == 0) {
      warnings_.push_back(std::move(warning));
    }
  }
}

PatternList::Item PatternList::operator[](std::size_t index) const {
  const Entry& entry = entries_[index];
  const std::size_t source_start = index == 0 ? 0 : entries_[index - 1].source_end + 1;
  const std::size_t name_start = index == 0 ? 0 : entries_[index - 1].name_end;
  const std::string_view source(sources_.data() + source_start, entry.source_end - source_start);
  const std::string_view name(names_.data() + name_start, entry.name_end - name_start);
  return {source, name.empty() ? source : name, files_[entry.file], entry.line};
}

std::string PatternList::place(std::size_t index) const {
  const Item item = (*this)[index];
  if (item.line == 0) return fmt::format("pattern {}", index + 1);
  return item.file.empty() ? fmt::format("line {}", item.line)
                           : fmt::format("{}:{}", item.file, item.line);
}

}  // namespace regmax
