#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <string>
#include <variant>
#include <vector>

#include "driver/outlet.hpp"
#include "files/storage/walk.hpp"

namespace regmax::detail {

// One input's way to the outlet. Until it is that input's turn, what it gives waits in a backlog.
// But for `give_turn`, one thread calls it at a time.
class Channel {
 public:
  // `backlogs` counts the bytes that all channels hold.
  Channel(Outlet& outlet, const Entry& entry, std::atomic<std::size_t>& backlogs)
      : outlet_(&outlet), entry_(&entry), backlogs_(&backlogs) {}

  // The inputs before this one have all been reported.
  void give_turn() { has_turn_ = true; }
  [[nodiscard]] bool has_turn() const { return has_turn_; }

  // These enclose what a block gives.
  void start_block();
  void end_block();

  void result(const FileResult& result) { is_direct_ ? outlet_->result(result) : hold(result); }
  void warning(const Warning& warning);
  void error(const Error& error);
  Tally& tally() { return tally_; }

  // Once the input has ended and has its turn.
  void close();

 private:
  // A result in a third of its size, since there may be one for every byte. Its text and its
  // record's id follow those of the one before in `texts_`.
  struct HeldResult {
    static constexpr std::uint32_t kAbsent = ~std::uint32_t{0};

    std::uint64_t start = 0;
    std::uint64_t length = 0;
    std::uint64_t line = 0;  // 0 for none
    std::uint32_t text_size = kAbsent;
    std::uint32_t record_size = kAbsent;
    std::uint32_t mismatches = 0;
    bool has_match = false;
    bool has_strand = false;
    bool is_reverse = false;
  };
  struct HeldMessage {
    std::size_t results_before;
    std::variant<Warning, Error> content;
  };

  void hold(const FileResult& result);
  [[nodiscard]] FileResult restored(const HeldResult& held, std::string_view& texts) const;
  void catch_up();

  Outlet* outlet_;
  const Entry* entry_;
  std::atomic<std::size_t>* backlogs_;
  std::atomic<bool> has_turn_ = false;
  bool is_direct_ = false;
  Tally tally_;

  std::deque<HeldResult> results_;
  std::string texts_;
  std::vector<HeldMessage> messages_;
  std::size_t counted_ = 0;  // of `backlogs_`
};

}  // namespace regmax::detail
