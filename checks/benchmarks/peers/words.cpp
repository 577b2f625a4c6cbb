// Word-parallel search on one thread: the ball is a bitset, written twice over so that a rotation is a shift.
#include <algorithm>
#include <cstdint>

#include "sweep.hpp"

using Word = std::uint64_t;

static void merge_shifted(Word *__restrict target, const Word *__restrict source, int words, int shift) {
  for (int i = 0; i < words; i++) target[i] |= source[i] >> shift | source[i + 1] << 1 << (63 - shift);
}

int main(int argc, char **argv) {
  std::vector<Word> ball, doubled;
  return sweep(argc, argv, [&](int n, int s, int t) {
    const int last = n / 64, spare = n % 64, words = last + 1;
    const Word last_mask = (Word{1} << spare) - 1;
    ball.assign(words, 0);
    doubled.resize(2 * words + 1);
    ball[0] = 1;
    // The jump 1 connects the graph, so the ball fills.
    for (int radius = 1;; radius++) {
      std::copy_n(ball.begin(), last, doubled.begin());
      doubled[last] = ball[last] | ball[0] << spare;
      for (int i = 1; i < words; i++) doubled[last + i] = ball[i] << spare | ball[i - 1] >> 1 >> (63 - spare);
      doubled[last + words] = ball[last] >> 1 >> (63 - spare);
      for (int step : {1, s, t, n - 1, n - s, n - t}) merge_shifted(ball.data(), &doubled[step / 64], words, step % 64);
      ball[last] &= last_mask;
      if (ball[last] == last_mask && std::all_of(&ball[0], &ball[last], [](Word word) { return ~word == 0; }))
        return radius;
    }
  });
}
