#pragma once

#include <optional>
#include <string_view>

#include "finder.hpp"
#include "question.hpp"
#include "quoter.hpp"
#include "records.hpp"

namespace regmax::web {

// `longest` on a text that arrives in chunks, and that may be needed twice.
class Search {
 public:
  // `question` must outlive this.
  explicit Search(Question& question);

  // Returns whether this pass needs more of the text.
  bool feed(std::string_view chunk);
  // Ends a pass. Without an answer, the text is needed again.
  std::optional<Json> finish();

 private:
  void start_pass(std::string_view head);
  void warn_about_text();
  [[nodiscard]] Json json_of(const Quote& quote) const;

  Question* question_;
  Pattern pattern_;
  Finder finder_;
  std::optional<Records> records_;
  std::optional<Quoter> quoter_;
  std::optional<RecordSplitter> splitter_;
};

}  // namespace regmax::web
