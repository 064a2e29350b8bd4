#include "support/budget.hpp"

#include <fmt/core.h>

#include <chrono>
#include <ctime>

namespace tulipa {

double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

Budget::Budget(double seconds, std::size_t megabytes, const std::atomic<bool>* cancelled)
    : start_(now()), seconds_(seconds), megabytes_(megabytes), cancelled_(cancelled) {}

void Budget::check(std::size_t bytes_in_use) const {
  if (cancelled_ != nullptr && cancelled_->load(std::memory_order_relaxed)) throw LimitReached("cancelled");
  if (megabytes_ != 0 && (retained_ + bytes_in_use) >> 20U >= megabytes_) {
    throw LimitReached(fmt::format("the memory limit of {} MB was reached (--max-memory)", megabytes_));
  }
  if (seconds_ > 0 && now() - start_ > seconds_) {
    throw LimitReached(fmt::format("the time limit of {} s was reached (--timeout)", seconds_));
  }
}

double thread_seconds() {
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

}  // namespace tulipa
