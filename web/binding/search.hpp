#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "question.hpp"
#include "regmax/files.hpp"
#include "regmax/rows.hpp"

namespace regmax::web {

// `longest` on a text or a file that arrives in chunks. It keeps the first results for the page to
// show, or else prints all of them as the command does.
class Search {
 public:
  // `question` must outlive this.
  explicit Search(Question& question);
  // The stream calls back to this address.
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;

  void feed(std::string_view chunk) { stream_.feed(chunk); }
  // The answer, in the shape that src/core/answers.ts declares.
  Json finish();

 private:
  FileStream open();
  void keep(const FileResult& result);
  void print(const FileResult& result);

  Question* question_;
  RowOptions columns_;
  RowFormatter rows_;
  FileStream stream_;
  Records records_ = Records::lines;
  std::uint64_t total_ = 0;
  std::uint64_t kept_bytes_ = 0;
  Json results_ = Json::array();
  std::string printed_;
};

}  // namespace regmax::web
