// The time and memory that one sentence may take. Every loop that can run long ticks it.
#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <stdexcept>

namespace tulipa {

/// Ends the work on one sentence. `what()` names the limit.
class LimitReached : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class Budget {
 public:
  /// 0 is no limit. Another thread may set `*cancelled` to stop the work.
  explicit Budget(double seconds = 0, std::size_t megabytes = 0,
                  const std::atomic<bool>* cancelled = nullptr);

  /// Cheap enough for an inner loop: it asks the clock and `bytes_in_use()` only now and then.
  template <class Bytes>
  void tick(const Bytes& bytes_in_use) {
    if (++ticks_ % 512 == 0) check(bytes_in_use());
  }
  void tick() {
    tick([] { return std::size_t{0}; });
  }

  /// Throws LimitReached if the time is up, or if the running phase may not have `bytes_in_use`.
  void check(std::size_t bytes_in_use) const;

  /// Accounts for what a finished phase leaves behind.
  void retain(std::size_t bytes) { retained_ += bytes; }

 private:
  double start_;
  double seconds_;
  std::size_t megabytes_;
  const std::atomic<bool>* cancelled_;
  std::size_t retained_ = 0;
  std::uint32_t ticks_ = 0;
};

/// Seconds on a steady clock.
double now();
/// The processor time that this thread has used. Asking is a system call.
double thread_seconds();

}  // namespace tulipa
