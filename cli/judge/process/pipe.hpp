#pragma once

#include <string>
#include <string_view>

namespace regmax::cli {

// Throws the error of a system call that returned -1.
int checked(int result);

class Descriptor {
 public:
  Descriptor() = default;
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { reset(); }

  // Negative once closed, which `poll` ignores.
  [[nodiscard]] int get() const { return descriptor_; }

  void reset(int descriptor = -1);

 private:
  int descriptor_ = -1;
};

// A pipe for one of a child's standard streams. Our end never blocks. No child inherits either end
// by chance, provided that the thread which makes pipes is the only one that starts programs.
struct Pipe {
  explicit Pipe(int child_stream);

  // Returns whether there was anything to read.
  bool read_some(std::string& text);

  // Removes what it writes. Closes the pipe after the last byte, or when the child has closed its
  // end.
  void write_some(std::string_view& text);

  int stream;
  Descriptor ours;
  Descriptor theirs;
};

}  // namespace regmax::cli
