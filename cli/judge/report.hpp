#pragma once

#include <optional>
#include <string>

#include "judge/trial.hpp"
#include "options/common_options.hpp"

namespace regmax::cli {

struct JudgeReport {
  Task task;
  Verdict verdict;
  bool counts_failures = false;  // every case was run
  bool last_word = false;
  std::optional<std::string> hint;
};

void print_report(const JudgeReport& report, const Style& style);

}  // namespace regmax::cli
