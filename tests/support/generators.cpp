#include "support/generators.hpp"

#include <fmt/format.h>

namespace regmax::testing {

Strings all_words(std::string_view letters, std::size_t max_length) {
  Strings words{""};
  for (std::size_t i = 0; i < words.size() && words[i].size() < max_length; ++i) {
    for (const char letter : letters) words.push_back(words[i] + letter);
  }
  return words;
}

Strings all_rpn_patterns(std::string_view leaves, std::size_t max_size) {
  std::vector<Strings> by_size(max_size + 1);
  for (const char leaf : leaves) by_size[1].emplace_back(1, leaf);
  Strings all = by_size[1];
  for (std::size_t size = 2; size <= max_size; ++size) {
    Strings& patterns = by_size[size];
    for (const std::string& body : by_size[size - 1]) patterns.push_back(body + '*');
    for (std::size_t left_size = 1; left_size + 1 < size; ++left_size) {
      for (const std::string& left : by_size[left_size]) {
        for (const std::string& right : by_size[size - 1 - left_size]) {
          patterns.insert(patterns.end(), {left + right + '.', left + right + '+'});
        }
      }
    }
    all.insert(all.end(), patterns.begin(), patterns.end());
  }
  return all;
}

std::string Random::text(const Strings& pieces, std::size_t count) {
  std::string result;
  for (std::size_t i = 0; i < count; ++i) result += pieces[below(pieces.size())];
  return result;
}

std::string Random::regex(const Strings& atoms, std::size_t leaves) {
  static const Strings quantifiers{"*", "*", "+", "+", "?", "{2}", "{0,2}", "{2,}", "{1,3}", "{0}"};
  const auto maybe_repeated = [&](const std::string& body) {
    return one_in(3) ? fmt::format("(?:{}){}", body, pick(quantifiers)) : body;
  };
  Strings parts;
  for (std::size_t i = 0; i < leaves; ++i) parts.push_back(maybe_repeated(pick(atoms)));
  while (parts.size() > 1) {
    const std::string right = parts.back();
    parts.pop_back();
    std::string& left = parts[below(parts.size())];
    left = maybe_repeated(fmt::format(fmt::runtime(one_in(3) ? "({}|{})" : "{}{}"), left, right));
  }
  return parts.front();
}

std::string Random::extended_regex(const Strings& atoms, std::size_t leaves) {
  static const Strings openings{"(?=", "(?!", "(?<=", "(?<!", "(?=", "(?<!", "~("};
  Strings parts = atoms;
  std::string latest = pick(atoms);
  for (std::size_t made = 1; made < leaves;) {
    const std::size_t size = 1 + below(3);
    const std::string body = regex(one_in(3) ? parts : atoms, size);
    const std::string special =
        one_in(8) ? fmt::format("({}&{})", body, regex(parts, 2)) : pick(openings) + body + ')';
    parts.insert(parts.end(), 1 + atoms.size() / 3, special);
    latest.insert(one_in(2) ? latest.size() : 0, special);
    latest = regex({latest}, 1);
    if (one_in(2)) {
      latest = one_in(4) ? fmt::format("({}|{})", latest, pick(parts))
                         : fmt::format("{}{}", latest, regex(atoms, 1));
    }
    made += size;
  }
  return latest;
}

}  // namespace regmax::testing
