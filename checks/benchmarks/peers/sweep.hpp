// The two workloads, for a C++ peer that supplies the diameter of the circulant C_n(1, s, t).
//   PEER triples|frobenius UP_TO          prints the number of graphs and the sum of their diameters
//   PEER triples|frobenius UP_TO STRIDE   prints "n s t diameter" for one graph in every STRIDE
#pragma once
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

template <class Visit> void each_triple(int up_to, Visit visit) {
  for (int n = 7; n <= up_to; n++)
    for (int s = 2; 2 * s < n; s++)
      for (int t = s + 1; 2 * t < n; t++) visit(n, s, t);
}

// The roots a and n + 1 - a give one graph. An order with a factor that is 2 modulo 3 has no root and is sieved out,
// and a^2 - a + 1 is kept modulo n by additions, so that finding the graphs costs little beside searching them.
template <class Visit> void each_frobenius(int up_to, Visit visit) {
  std::vector<bool> rootless(up_to + 1);
  for (int factor = 5; factor <= up_to; factor += 6)
    for (int n = factor; n <= up_to; n += factor) rootless[n] = true;
  for (int n = 7; n <= up_to; n += 6)
    for (int a = 2, value = 3; !rootless[n] && 2 * a < n; a++) {
      if (value == 0) visit(n, a - 1, a);
      value += 2 * a;
      if (value >= n) value -= n;
    }
}

template <class Diameter> int sweep(int argc, char **argv, Diameter diameter) {
  const std::string workload = argc > 2 ? argv[1] : "";
  if (workload != "triples" && workload != "frobenius") {
    std::fprintf(stderr, "usage: %s triples|frobenius UP_TO [STRIDE]\n", argv[0]);
    return 2;
  }
  const int up_to = std::atoi(argv[2]), stride = argc > 3 ? std::atoi(argv[3]) : 0;
  long long graphs = 0, sum = 0;
  auto visit = [&](int n, int s, int t) {
    if (stride == 0)
      sum += diameter(n, s, t);
    else if (graphs % stride == 0)
      std::printf("%d %d %d %d\n", n, s, t, diameter(n, s, t));
    graphs++;
  };
  workload == "triples" ? each_triple(up_to, visit) : each_frobenius(up_to, visit);
  if (stride == 0) std::printf("%lld %lld\n", graphs, sum);
  return 0;
}
