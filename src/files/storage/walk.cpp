#include "files/storage/walk.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <functional>
#include <memory>
#include <utility>

#include "base/cancel.hpp"
#include "files/storage/file_source.hpp"

namespace regmax::detail {
namespace {

struct CloseFolder {
  void operator()(DIR* folder) const { closedir(folder); }
};

// Some file systems do not list the types. What cannot be asked is taken for a file, so that the
// attempt to read it is reported.
int type_of(const dirent& child, DIR* folder) {
  if (child.d_type != DT_UNKNOWN) return child.d_type;
  struct stat status {};
  if (fstatat(dirfd(folder), child.d_name, &status, AT_SYMLINK_NOFOLLOW) != 0) return DT_REG;
  return IFTODT(status.st_mode);
}

}  // namespace

std::optional<Entry> Walk::next() {
  while (!folders_.empty() || taken_ < inputs_.size()) {
    if (!folders_.empty() && folders_.back().children.empty()) {
      folders_.pop_back();
      continue;
    }
    if (folders_.empty()) ++taken_;
    Entry entry{.index = taken_ - 1, .given = &inputs_[taken_ - 1]};
    bool is_folder = false;
    if (!folders_.empty()) {
      Folder& folder = folders_.back();
      entry.in_folder = Input{Input::Kind::file, folder.path + folder.children.back().name};
      is_folder = folder.children.back().is_folder;
      folder.children.pop_back();
    } else if (entry.given->kind != Input::Kind::file) {
      entry.is_stream = entry.given->kind == Input::Kind::standard_input;
    } else if (struct stat status{}; stat(entry.given->value.c_str(), &status) == 0) {
      is_folder = S_ISDIR(status.st_mode);
      entry.is_stream = !is_folder && !S_ISREG(status.st_mode);
    }
    if (is_folder) entry.fault = enter(entry.input().value);
    if (!is_folder || entry.fault) return entry;
  }
  return std::nullopt;
}

// If the listing breaks off, what it gave is still walked.
std::optional<Error> Walk::enter(std::string path) {
  constexpr std::uint64_t kStepsPerCall = 64;
  const std::unique_ptr<DIR, CloseFolder> listing(opendir(path.c_str()));
  if (!listing) return last_system_error();
  if (!path.ends_with('/')) path += '/';
  std::vector<Child>& children = folders_.emplace_back(Folder{std::move(path)}).children;
  std::optional<Error> fault;
  while (true) {
    poll_cancel_after(kStepsPerCall);
    errno = 0;
    const dirent* child = readdir(listing.get());
    if (child == nullptr) {
      if (errno != 0) fault = last_system_error();
      break;
    }
    if (child->d_name[0] == '.') continue;
    const int type = type_of(*child, listing.get());
    if (type == DT_DIR || type == DT_REG) children.push_back({child->d_name, type == DT_DIR});
  }
  std::ranges::sort(children, std::greater(), &Child::name);
  return fault;
}

}  // namespace regmax::detail
