#pragma once

#include <string_view>

namespace regmax::web {

// While it lives, the span of an error that names no source lies in `source`.
class Blame {
 public:
  explicit Blame(std::string_view source);
  Blame(const Blame&) = delete;
  Blame& operator=(const Blame&) = delete;
  ~Blame();
};

// From now on, a failure to allocate reaches the page as an error.
void report_lack_of_memory();

}  // namespace regmax::web
