// Each kernel, on each instruction set that this processor has, against a plain loop.

#include "simd/kernels.hpp"

#include <gtest/gtest.h>
#include <hwy/targets.h>

#include <algorithm>
#include <vector>

#include "base/utf8.hpp"
#include "support/generators.hpp"

namespace regmax::testing {
namespace {

class Kernel : public ::testing::TestWithParam<std::size_t> {
 protected:
  [[nodiscard]] static const simd::Kernels& kernels() {
    return simd::supported_kernels()[GetParam()];
  }

  // Texts of every size up to two of the widest batches and more, each in an allocation of just
  // that size, so that AddressSanitizer sees a read past the end.
  template <typename Check>
  void for_texts(const Strings& common, const Strings& rare, Check check) {
    for (std::size_t round = 0; round < 1500 && !HasFailure(); ++round) {
      std::string text;
      const std::size_t rarity = 1 + random_.below(200);
      while (text.size() < round % 700)
        text += random_.pick(random_.one_in(rarity) ? rare : common);
      const std::vector<char> exact(text.begin(), text.end());
      check(std::string_view(exact.data(), exact.size()));
    }
  }

  // The tables' entries are `entry()`, but a probe of a whole byte looks for an a.
  template <typename Entry>
  simd::Probes random_probes(std::size_t max_count, std::size_t kinds, Entry entry) {
    simd::Probes probes{.width = 1 + random_.below(random_.one_in(2) ? 2 : simd::kMaxProbeWidth)};
    for (std::size_t count = random_.below(max_count + 1); count > 0; --count) {
      simd::Probe& probe =
          probes.list.emplace_back(simd::Probe::of_byte(random_.below(probes.width), 'a'));
      probe.kind = static_cast<simd::Probe::Kind>(random_.below(kinds));
      if (probe.kind != simd::Probe::Kind::byte) std::ranges::generate(probe.table, entry);
    }
    probes.screening = random_.below(probes.list.size() + 1);
    return probes;
  }

  static unsigned result_of(const simd::Probe& probe, std::string_view place) {
    const auto byte = static_cast<std::uint8_t>(place[probe.offset]);
    if (probe.kind == simd::Probe::Kind::byte) return byte == probe.table[0] ? 0xFF : 0;
    return probe.table[probe.kind == simd::Probe::Kind::low_nibble ? byte & 15 : byte >> 4];
  }

  static bool passes(const simd::Probes& probes, std::string_view place) {
    unsigned buckets = 0xFF;
    for (const simd::Probe& probe : probes.list) buckets &= result_of(probe, place);
    return buckets != 0;
  }

  std::uint8_t random_byte() { return static_cast<std::uint8_t>(random_.below(256)); }

  static Strings every_byte() {
    Strings bytes;
    for (int byte = 0; byte < 256; ++byte) bytes.emplace_back(1, static_cast<char>(byte));
    return bytes;
  }

  Random random_{4};
};

TEST_P(Kernel, FindsProbes) {
  for_texts({"a", "b"}, every_byte(), [&](std::string_view text) {
    const simd::Probes probes = random_probes(12, 3, [&] { return random_byte(); });
    std::size_t at = 0;
    while (at + probes.width <= text.size() && !passes(probes, text.substr(at))) ++at;
    EXPECT_EQ(kernels().find_probes(text, probes), at);
  });
}

TEST_P(Kernel, FindsRareBytes) {
  for_texts({"b"}, {"a", "aa", "aba", "aaaaa"}, [&](std::string_view text) {
    simd::Probes probes{.screening = 1 + random_.below(4), .width = 5};
    while (probes.list.size() < 4)
      probes.list.push_back(simd::Probe::of_byte(random_.below(5), 'a'));
    std::size_t at = 0;
    while (at + probes.width <= text.size() && !passes(probes, text.substr(at))) ++at;
    EXPECT_EQ(kernels().find_probes(text, probes), at);
  });
}

TEST_P(Kernel, FindsFewFailures) {
  for_texts({"a", "b", "c", "d"}, every_byte(), [&](std::string_view text) {
    const simd::Probes probes = random_probes(20, 2, [&] { return !random_.one_in(4); });
    const std::size_t limit = random_.below(6);
    std::size_t at = 0;
    for (; at + probes.width <= text.size(); ++at) {
      std::size_t failures = 0;
      for (const simd::Probe& probe : probes.list) failures += result_of(probe, text.substr(at));
      if (failures <= limit) break;
    }
    EXPECT_EQ(kernels().find_few_failures(text, probes, limit), at);
  });
}

TEST_P(Kernel, FindsRuns) {
  const auto check = [&](std::string_view text, const simd::Probes& probes, std::size_t count) {
    std::size_t start = 0;
    for (std::size_t at = 0; at + probes.width <= text.size() && at - start < count; ++at) {
      if (!passes(probes, text.substr(at))) start = at + 1;
    }
    EXPECT_EQ(kernels().find_run(text, probes, count), start) << count;
  };
  for_texts({"a", "\xD1"}, every_byte(), [&](std::string_view text) {
    check(text, random_probes(4, 2, [&] { return random_byte() | random_byte(); }),
          1 + random_.below(random_.one_in(2) ? 70 : 200));
  });
  // Texts long enough to be sampled, with a few runs just too short and one that may suffice.
  for (int round = 0; round < 1000 && !HasFailure(); ++round) {
    const std::size_t count = 1 + random_.below(random_.one_in(4) ? 700 : 150);
    std::vector<char> text(random_.below(40 * count) + 1, 'b');
    for (std::size_t runs = random_.below(5); runs > 0; --runs) {
      const std::size_t start = random_.below(text.size());
      const std::size_t size = runs == 1 ? count + random_.below(2) : count - 1;
      std::fill_n(&text[start], std::min(size, text.size() - start), 'a');
    }
    check({text.data(), text.size()}, {.list = {simd::Probe::of_byte(0, 'a')}}, count);
  }
}

TEST_P(Kernel, SpansAClass) {
  for_texts({"a", "b"}, every_byte(), [&](std::string_view text) {
    simd::ByteClass members{.has_non_ascii = random_.one_in(2)};
    std::vector<bool> holds(256, members.has_non_ascii);
    for (std::size_t byte = 0; byte < 128; ++byte) {
      holds[byte] = !random_.one_in(6);
      if (holds[byte]) members.add(byte);
    }
    const auto* end =
        std::ranges::find_if(text, [&](char byte) { return !holds[std::uint8_t(byte)]; });
    EXPECT_EQ(kernels().span(text, members), std::size_t(end - text.begin()));
  });
}

TEST_P(Kernel, TakesACensusAndCounts) {
  for_texts({"a", "\n"}, {"\r", "я", "😀"}, [&](std::string_view text) {
    const simd::Census census = kernels().census(text);
    EXPECT_EQ(census.newlines, std::size_t(std::ranges::count(text, '\n')));
    EXPECT_EQ(census.has_carriage_return, text.find('\r') != text.npos);
    EXPECT_EQ(census.is_ascii(), std::ranges::all_of(text, utf8::is_ascii));
    EXPECT_EQ(kernels().count_characters(text), utf8::length(text));

    const std::string_view passed = text.substr(0, random_.below(text.size() + 1));
    const std::size_t line_start = passed.rfind('\n') + 1;
    const simd::Place place = kernels().place_after(text, passed.size(), {.line = 5, .column = 7});
    EXPECT_EQ(place.line, 5 + std::size_t(std::ranges::count(passed, '\n')));
    EXPECT_EQ(place.column, (line_start == 0 ? 7 : 0) + utf8::length(passed.substr(line_start)));
  });
  // More than a lane can count.
  const simd::Census census = kernels().census(std::string(40'001, '\n'));
  EXPECT_EQ(census.newlines, 40'001U);
  EXPECT_EQ(census.bits, '\n');
}

TEST_P(Kernel, ValidatesUtf8) {
  const Strings valid{"a",      "\x7F",   "\u0080", "\u07FF",     "\u0800",
                      "\uD7FF", "\uE000", "\uFFFF", "\U00010000", "\U0010FFFF"};
  const Strings invalid{"\x80",
                        "\xBF",
                        "\xC0\x80",
                        "\xC1\xBF",
                        "\xC2",
                        "\xE0\x9F\xBF",
                        "\xE1\x80",
                        "\xED\xA0\x80",
                        "\xF0\x8F\xBF\xBF",
                        "\xF1\x80\x80",
                        "\xF4\x90\x80\x80",
                        "\xF5\x80\x80\x80",
                        "\xF8\x90\x80\x80",
                        "\xFF"};
  for (const std::string& text : valid) EXPECT_EQ(utf8::valid_prefix(text), text.size());
  for (const std::string& text : invalid) EXPECT_EQ(utf8::valid_prefix(text), 0U);
  const auto check = [&](std::string_view text) {
    EXPECT_EQ(kernels().valid_prefix(text), utf8::valid_prefix(text));
  };
  for_texts(valid, invalid, check);
  // Stretches of ASCII are passed over.
  for_texts({"a"}, {"\u0800", "\U00010000", "\x80", "\xC2", "\xF1\x80\x80"}, check);
}

TEST_P(Kernel, ChecksEveryPairOfBytes) {
  for (unsigned pair = 0x7F00; pair <= 0xFFFF && !HasFailure(); ++pair) {
    // The pair moves across the end of the first stretch, and up to two continuations follow it.
    for (std::size_t continuations = 0; continuations <= 2; ++continuations) {
      std::string text(254 + pair % 7, 'a');
      text.append({static_cast<char>(pair >> 8), static_cast<char>(pair)});
      text.append(continuations, '\x80').append(8, 'a');
      EXPECT_EQ(kernels().valid_prefix(text), utf8::valid_prefix(text)) << pair;
    }
  }
}

TEST_P(Kernel, Copies) {
  const Strings rare{"\n", "\r", "\r\n", " ", "\t", "\v", "\f", "\b", "\x0E", "\n\n\r\r"};
  for_texts({"a", "b", "я"}, rare, [&](std::string_view text) {
    std::string without_space;
    std::string with_line_feeds;
    for (std::size_t at = 0; at < text.size(); ++at) {
      if (std::string_view(" \t\n\v\f\r").find(text[at]) == text.npos) without_space += text[at];
      if (!text.substr(at).starts_with("\r\n"))
        with_line_feeds += text[at] == '\r' ? '\n' : text[at];
    }
    std::vector<char> out(text.size() + simd::kOutputSlack);
    EXPECT_EQ(std::string(out.data(), kernels().copy_without_space(text, out.data())),
              without_space);
    EXPECT_EQ(std::string(out.data(), kernels().copy_with_line_feeds(text, out.data())),
              with_line_feeds);
  });
}

TEST_P(Kernel, JoinsLines) {
  simd::ByteClass members;
  for (const char letter : {'A', 'c'}) members.add(letter);
  for_texts({"A", "cAc", "AAAAAAAA", "\n"}, {"a", "\r", "я", "\n\n"}, [&](std::string_view text) {
    std::string joined(text.substr(0, text.find_first_not_of("Ac\n")));
    std::vector<char> out(text.size() + simd::kOutputSlack);
    const simd::Copied copied = kernels().join_lines(text, members, out.data());
    EXPECT_EQ(copied.read, joined.size());
    std::erase(joined, '\n');
    EXPECT_EQ(std::string(out.data(), copied.written), joined);
  });
}

TEST_P(Kernel, WalksRecords) {
  using Dfa = simd::RecordDfa;
  constexpr std::size_t kSymbols = 3;
  constexpr std::size_t kStates = 5;
  Dfa dfa;
  std::ranges::generate(dfa.symbols, [&] { return random_.below(kSymbols); });
  const auto random_source = [&] {
    return random_.one_in(20) ? Dfa::Step::kZero
                              : static_cast<std::uint8_t>(1 + random_.below(Dfa::kLastSlot));
  };
  std::vector<Dfa::Step> steps(kSymbols * kStates, {0, nullptr});
  dfa.first_row = steps.data();
  for (Dfa::Step& step : steps) {
    step.next = &steps[kSymbols * random_.below(kStates)];
    std::ranges::generate(step.sources, random_source);
  }
  const auto plain_walk = [&](std::string_view text, std::vector<std::uint8_t>& results) {
    const Dfa::Step* row = dfa.first_row;
    Dfa::Slots slots = Dfa::kFirstSlots;
    for (const char byte : text) {
      const Dfa::Step& step = row[dfa.symbols[static_cast<std::uint8_t>(byte)]];
      const Dfa::Slots before = slots;
      for (std::size_t slot = 0; slot < slots.size(); ++slot) {
        const std::uint8_t source = step.sources[slot];
        slots[slot] = source == Dfa::Step::kZero ? 0 : before[source];
        if (slot != Dfa::kResult && slots[slot] < Dfa::kUnknown) ++slots[slot];
      }
      results.push_back(slots[Dfa::kResult]);
      row = step.next;
    }
  };
  for_texts({"a", "b", "c", "\n"}, {"я"}, [&](std::string_view text) {
    const std::size_t size = text.size() / Dfa::kStretches;
    Dfa::Starts starts{};
    std::vector<std::uint8_t> expected;
    for (std::size_t& start : starts)
      plain_walk(text.substr(start = expected.size(), size), expected);
    std::vector<std::uint8_t> actual(expected.size());
    kernels().walk_records(text.data(), starts, size, dfa, actual.data());
    ASSERT_EQ(actual, expected) << text;
  });
}

INSTANTIATE_TEST_SUITE_P(EveryTarget, Kernel,
                         ::testing::Range<std::size_t>(0, simd::supported_kernels().size()),
                         [](const auto& test) {
                           return std::string(simd::supported_kernels()[test.param].name);
                         });

TEST(Dispatch, AgreesWithHighway) {
  const auto has = [](std::string_view name) {
    return std::ranges::count(simd::supported_kernels(), name, &simd::Kernels::name) > 0;
  };
  const std::int64_t targets = hwy::SupportedTargets();
  EXPECT_EQ(has("avx512"), (targets & HWY_AVX3) != 0);
  EXPECT_EQ(has("avx2"), (targets & HWY_AVX2) != 0);
  EXPECT_EQ(has("sse4"), (targets & HWY_SSE4) != 0);
  EXPECT_EQ(has("ssse3"), (targets & HWY_SSSE3) != 0);
  EXPECT_EQ(simd::supported_kernels().back().name, "scalar");
}

}  // namespace
}  // namespace regmax::testing
