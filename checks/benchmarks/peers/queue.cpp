// The loop that a researcher would write: breadth-first search with a queue, on one thread.
#include "sweep.hpp"

int main(int argc, char **argv) {
  std::vector<int> distance, queue;
  return sweep(argc, argv, [&](int n, int s, int t) {
    const int steps[] = {1, s, t, n - 1, n - s, n - t};
    distance.assign(n, -1);
    queue.resize(n);
    distance[0] = queue[0] = 0;
    int tail = 1;
    for (int head = 0; head < tail; head++)
      for (int step : steps) {
        int v = queue[head] + step;
        if (v >= n) v -= n;
        if (distance[v] < 0) {
          distance[v] = distance[queue[head]] + 1;
          queue[tail++] = v;
        }
      }
    return distance[queue[tail - 1]];
  });
}
