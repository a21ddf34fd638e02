// consumer PATTERN FILE: the longest match. Case folding and gzip need every library regmax links.

#include <iostream>
#include <regmax/regmax.hpp>
#include <vector>

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  try {
    const regmax::Pattern pattern(argv[1], {.ignore_case = true});
    const std::vector<regmax::Input> inputs{{.value = argv[2]}};
    const auto print = [](const regmax::FileResult& result) {
      std::cout << result.match->length << " in " << result.record.value_or("?") << '\n';
    };
    regmax::search_files(pattern, inputs, {}, {.on_result = print});
  } catch (const regmax::Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
