#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <variant>
#include <vector>

#include "driver/outlet.hpp"
#include "files/storage/walk.hpp"

namespace regmax::detail {

// One input's way to the outlet. Until it is that input's turn, what it gives waits in a backlog.
// But for `give_turn`, one thread calls it at a time.
class Channel final : public Sink {
 public:
  // `backlogs` counts the bytes that all channels hold.
  Channel(const SearchPlan& plan, Outlet& outlet, const Entry& entry,
          std::atomic<std::size_t>& backlogs)
      : outlet_(&outlet), entry_(&entry), backlogs_(&backlogs), tally_(plan) {}

  // The inputs before this one have all been reported.
  void give_turn() { has_turn_ = true; }
  [[nodiscard]] bool has_turn() const { return has_turn_; }

  // Comes before the first block, if there is one.
  void set_records(Records records) { records_ = records; }

  // These enclose what a block gives.
  void start_block();
  void end_block(std::uint64_t bytes_read);

  void result(const Result& result) override;
  void warning(const Warning& warning) override;
  void error(const Error& error) override;
  Tally& tally() { return tally_; }

  // Once the input has ended and has its turn.
  void close();

 private:
  struct HeldMessage {
    std::size_t results_before;
    std::variant<Warning, Error> content;
  };

  void catch_up();

  Outlet* outlet_;
  const Entry* entry_;
  std::atomic<std::size_t>* backlogs_;
  std::atomic<bool> has_turn_ = false;
  bool is_direct_ = false;
  std::optional<Records> records_;
  Tally tally_;
  std::uint64_t bytes_read_ = 0;

  std::deque<KeptResult> results_;
  std::vector<HeldMessage> messages_;
  std::size_t results_memory_ = 0;
  std::size_t counted_ = 0;  // of `backlogs_`
};

}  // namespace regmax::detail
