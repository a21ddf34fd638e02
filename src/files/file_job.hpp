#pragma once

#include <chrono>
#include <cstdint>
#include <string>

#include "driver/job.hpp"
#include "files/source.hpp"

namespace regmax::detail {

// A job, and what threads need to share it.
struct FileJob : Job {
  std::uint64_t number = 0;  // within the input
  Chunk chunk;
  std::string lead;  // the end of the block's first record so far
  std::chrono::nanoseconds claim_time{};
};

}  // namespace regmax::detail
