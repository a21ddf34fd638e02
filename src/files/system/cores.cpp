#include "files/system/cores.hpp"

#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <string_view>
#include <thread>
#include <vector>

#include "files/storage/file_source.hpp"

namespace regmax::detail {
namespace {

// Empty if there is no such file.
std::string contents_of(const std::string& path) {
  std::string text;
  if (access(path.c_str(), R_OK) != 0) return text;
  std::optional<Error> ignored;
  keeping_fault(ignored, [&] {
    SourceFacts facts;
    const SourcePtr source = open_source({Input::Kind::file, path}, facts);
    std::array<char, 4096> chunk{};
    while (const std::size_t size = source->read(chunk)) text.append(chunk.data(), size);
  });
  return text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t start = 0; start <= text.size(); start += parts.back().size() + 1) {
    parts.push_back(text.substr(start, text.find(separator, start) - start));
  }
  return parts;
}

bool lists_cpu(std::string_view names) { return std::ranges::count(split(names, ','), "cpu") > 0; }

// Version 2 has "QUOTA PERIOD" in one file, and version 1 a file for each. No quota is "max" or -1.
std::optional<std::size_t> quota_in(const std::string& folder, bool is_version_2) {
  const std::string text = is_version_2 ? contents_of(folder + "/cpu.max")
                                        : contents_of(folder + "/cpu.cfs_quota_us") + ' ' +
                                              contents_of(folder + "/cpu.cfs_period_us");
  const auto number = [](std::string_view digits) {
    std::uint64_t value = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return value;
  };
  const std::vector<std::string_view> words = split(text, ' ');
  const std::uint64_t quota = number(words.front());
  const std::uint64_t period = number(words.back());
  if (quota == 0 || period == 0) return std::nullopt;
  return (quota + period - 1) / period;
}

// A line of /proc/self/cgroup is "NUMBER:CONTROLLERS:PATH", with no controllers in version 2.
std::optional<std::string_view> own_group(std::string_view groups, bool is_version_2) {
  for (const std::string_view line : split(groups, '\n')) {
    const std::vector<std::string_view> fields = split(line, ':');
    if (fields.size() >= 3 && (is_version_2 ? fields[1].empty() : lists_cpu(fields[1]))) {
      return line.substr(fields[0].size() + fields[1].size() + 2);
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::size_t> cpu_quota(const std::string& root) {
  const std::string groups = contents_of(root + "/proc/self/cgroup");
  const std::string mounts = contents_of(root + "/proc/self/mountinfo");
  std::optional<std::size_t> least;
  for (const std::string_view line : split(mounts, '\n')) {
    // "ID PARENT DEVICE TOP MOUNT-POINT … - TYPE SOURCE OPTIONS", where TOP is the group that the
    // mount point shows.
    const std::vector<std::string_view> fields = split(line, ' ');
    if (fields.size() < 10) continue;
    const std::string_view type = fields[fields.size() - 3];
    const bool is_version_2 = type == "cgroup2";
    if (!is_version_2 && (type != "cgroup" || !lists_cpu(fields.back()))) continue;
    const std::string_view top = fields[3] == "/" ? "" : fields[3];
    std::string_view group = own_group(groups, is_version_2).value_or("");
    group = group.starts_with(top) ? group.substr(top.size()) : "";
    while (true) {
      const auto quota = quota_in(std::string(root).append(fields[4]).append(group), is_version_2);
      if (quota) least = std::min(least.value_or(*quota), *quota);
      if (group.find('/') == std::string_view::npos) break;
      group = group.substr(0, group.rfind('/'));
    }
  }
  return least;
}

std::size_t available_cores() {
  std::size_t cores = 0;
#ifdef CPU_COUNT
  if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    cores = CPU_COUNT(&allowed);
  }
#endif
  if (cores == 0) cores = std::max(std::thread::hardware_concurrency(), 1U);
  return std::min(cores, cpu_quota().value_or(cores));
}

}  // namespace regmax::detail
