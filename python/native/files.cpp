#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <unistd.h>

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <system_error>
#include <tuple>
#include <utility>

#include "arguments.hpp"
#include "background_search.hpp"
#include "bindings.hpp"
#include "errors.hpp"
#include "gil.hpp"
#include "match.hpp"
#include "pattern.hpp"

namespace regmax::python {
namespace {

FileSearchOptions file_options(const SearchOptions& search, const Keywords& keywords) {
  const std::optional<std::uint64_t> top = keywords["top"].optional_number();
  const bool each = keywords["each"].flag();
  const bool all = keywords["all"].flag();
  if ((each && all) || (top && (each || all))) {
    throw Error(ErrorKind::argument, "give only one of each, all and top");
  }
  FileSearchOptions options{.search = search,
                            .top = top.value_or(1),
                            .records = keywords["records"].choice<Records>(),
                            .encoding = keywords["encoding"].optional_string(),
                            .threads = keywords["threads"].optional_number()};
  if (each) options.report = Report::each;
  if (all) options.report = Report::all;
  if (top) options.report = Report::top;
  if (options.top == 0) throw Error(ErrorKind::argument, "top must be at least 1");
  if (options.threads == 0) throw Error(ErrorKind::argument, "threads must be at least 1");
  return options;
}

nb::object optional_str(const std::optional<std::string>& text) {
  return text ? to_str(*text) : nb::none();
}

// Files are opened long after `search_files` has returned, when the working folder may be another.
// So relative paths are made absolute for the search, and relative again for the caller.
class WorkingFolder {
 public:
  WorkingFolder() {
    std::error_code error;
    const std::filesystem::path path = std::filesystem::current_path(error);
    // The odd separator tells the prefix from a path that the caller gave as absolute.
    if (!error && access(path.c_str(), X_OK) == 0) prefix_ = path.string() + "/.//";
  }

  [[nodiscard]] std::string resolved(std::string_view path) const {
    return (path.empty() || path.starts_with('/') ? "" : prefix_) + std::string(path);
  }

  // `text` is a path, or a message that may start with one.
  [[nodiscard]] std::string as_given(std::string_view text) const {
    return std::string(text.substr(text.starts_with(prefix_) ? prefix_.size() : 0));
  }

 private:
  std::string prefix_;
};

// The nine fields of `regmax.FileResult`.
nb::tuple fields_of(const BackgroundSearch::Result& result, const std::string& path) {
  const nb::object file =
      nb::steal(PyUnicode_DecodeFSDefaultAndSize(path.data(), std::ssize(path)));
  if (!file.is_valid()) nb::raise_python_error();
  const nb::object record = optional_str(result.record);
  const nb::object none = nb::none();
  if (!result.match) {
    return nb::make_tuple(none, none, none, none, file, result.line, record, none, none);
  }
  const RecordMatch& match = *result.match;
  return nb::make_tuple(match.length, match.start, match.end, optional_str(result.text), file,
                        result.line, record, strand_sign(match.strand), match.mismatches);
}

// Those fields, followed by the score, the edits and the name if it has any of them.
nb::object values_of(const BackgroundSearch::Result& result, const std::string& path) {
  const RecordMatch match = result.match.value_or(RecordMatch{});
  if (!result.name && !match.score) return fields_of(result, path);
  return fields_of(result, path) +
         nb::make_tuple(match.score, match.edits, optional_str(result.name));
}

// Nothing is read until the first result is asked for.
class FileSearch {
 public:
  FileSearch(const CompiledPattern& compiled, const nb::list& paths, const nb::dict& keywords)
      : pattern_(compiled.pattern()),
        options_(file_options(compiled.options(), Keywords(keywords))) {
    const bool skip_binary = Keywords(keywords)["skip_binary"].flag();
    for (const nb::handle item : paths) {
      const auto path = nb::cast<nb::bytes>(item);
      inputs_.push_back(
          {Input::Kind::file, folder_.resolved({path.c_str(), path.size()}), skip_binary});
    }
  }
  FileSearch(const FileSearch&) = delete;
  FileSearch& operator=(const FileSearch&) = delete;
  ~FileSearch() {
    if (is_inherited()) std::ignore = search_.release();
  }

  // The fields of a result, the `regmax.Error` of an input, or None at the end.
  nb::object next() {
    while (taken_ < events_.size() || refill()) {
      const BackgroundSearch::Event& event = events_[taken_++];
      if (const auto* error = std::get_if<Error>(&event)) {
        return to_python(
            Error(error->kind(), folder_.as_given(error->reason())).with_advice(error->advice()));
      }
      if (const auto* result = std::get_if<BackgroundSearch::Result>(&event)) {
        return values_of(*result, folder_.as_given(result->file));
      }
      Warning warning = std::get<Warning>(event);
      warning.message = folder_.as_given(warning.message);
      warn({&warning, 1}, pattern_.source());
    }
    return nb::none();
  }

  void close() {
    if (search_ && !is_inherited()) without_gil([&] { search_->stop(); });
  }

 private:
  // A forked child has the search but not its threads, and must neither wait for it nor end it.
  [[nodiscard]] bool is_inherited() const { return search_ && process_ != getpid(); }

  bool refill() {
    if (is_inherited()) {
      throw Error(ErrorKind::argument, "the search was started in another process");
    }
    if (!search_) {
      process_ = getpid();
      search_ = std::make_unique<BackgroundSearch>(pattern_, std::move(inputs_), options_);
    }
    events_ = without_gil([&] { return search_->take(); });
    taken_ = 0;
    return !events_.empty();
  }

  Pattern pattern_;
  FileSearchOptions options_;
  WorkingFolder folder_;
  std::vector<Input> inputs_;
  std::unique_ptr<BackgroundSearch> search_;
  pid_t process_ = 0;
  std::vector<BackgroundSearch::Event> events_;
  std::size_t taken_ = 0;
};

}  // namespace

void bind_files(nb::module_& module) {
  nb::class_<FileSearch>(module, "FileSearch")
      .def(nb::init<const CompiledPattern&, const nb::list&, const nb::dict&>())
      .def("next", &FileSearch::next)
      .def("close", &FileSearch::close);
}

}  // namespace regmax::python
