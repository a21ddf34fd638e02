#pragma once

#include <string>

#include "regmax/files.hpp"

namespace regmax::detail {

// A result with a match that outlives its block, and so owns its text. Its `file` is still the
// input's own.
class KeptResult {
 public:
  KeptResult() = default;
  explicit KeptResult(const FileResult& result) { assign(result); }

  // Reuses the room of what it held.
  void assign(const FileResult& result) {
    result_ = result;
    text_ = result.match->text.value_or("");
    record_ = result.record.value_or("");
  }

  [[nodiscard]] FileResult result() const {
    FileResult result = result_;
    if (result.match->text) result.match->text = text_;
    if (result.record) result.record = record_;
    return result;
  }

 private:
  FileResult result_;
  std::string text_;
  std::string record_;
};

}  // namespace regmax::detail
