#include "output/task_working.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "output/output.hpp"
#include "regmax/text.hpp"

namespace regmax::cli {
namespace {

using Cells = std::vector<std::string>;

std::string json_strings(const Cells& cells) {
  return json_array(cells, [](const std::string& cell) { return json_string(cell); });
}

}  // namespace

void print_working(const TaskWorking& working) {
  print(fmt::format("\n{}\n\n", fmt::join(working.method, "\n")));
  std::vector<Cells> rows{working.columns};
  rows.insert(rows.end(), working.rows.begin(), working.rows.end());
  std::vector<std::size_t> widths(working.columns.size());
  for (const Cells& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max<std::size_t>(widths[i], utf8::length(row[i]));
  }
  for (const Cells& row : rows) {
    for (std::size_t i = 0; i + 1 < row.size(); ++i)
      print(row[i] + std::string(widths[i] + 2 - utf8::length(row[i]), ' '));
    print_row({row.back()});
  }
  print(fmt::format("\n{}\n", working.conclusion));
}

JsonObject to_json(const TaskWorking& working) {
  return JsonObject()
      .raw("method", json_strings(working.method))
      .raw("columns", json_strings(working.columns))
      .raw("rows", json_array(working.rows, json_strings))
      .string("conclusion", working.conclusion);
}

}  // namespace regmax::cli
