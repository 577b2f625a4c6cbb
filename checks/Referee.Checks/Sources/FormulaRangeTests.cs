namespace Referee.Checks.Sources;

public static class FormulaRangeTests
{
    private const string Values = "let n = 12, m = 10, S = [2, 9]";

    private static readonly (string Latex, string Value)[] Readings =
    [
        (@"\sum_{d \mid n} d", "28"),
        (@"\sum_{p \mid n} p", "5"),
        (@"n \prod_{p | n} (1 - 1/p)", "4"),
        (@"\max_{p \mid n} p", "3"),
        (@"\sum_{p^2 \mid n} p", "2"),
        (@"\sum_{d^2 \mid n} d", "3"),
        (@"\sum_{p \mid n, p > 2} p", "3"),
        (@"\sum_{p \mid n,\ p \text{ odd}} p", "3"),
        (@"\sum_{p \mid n, p \in \mathbb{Z}} p", "28"),
        (@"\sum_{q \mid n,\ q \text{ prime}} q", "5"),
        (@"\sum_{\text{prime } d \mid n} d", "5"),
        (@"\prod_{p^a \| n} (a + 1)", "6"),
        (@"\prod_{p^{\alpha} || n} p^{\alpha}", "12"),
        (@"\sum_{p^k \mid n} p^k", "9"),
        (@"\sum_{\substack{p^k \mid n \\ k \ge 2}} p^k", "4"),
        (@"\sum_{d \parallel n} d", "20"),
        (@"\sum_{d \mid (m, n)} d", "3"),
        (@"\sum_{2 | d | n} d", "24"),
        (@"\sum_{\substack{d \mid n \\ e \mid d}} 1", "18"),
        (@"\sum_{de = n} d^2 e", "336"),
        (@"\sum_{p \le m} p", "17"),
        (@"\sum_{p < 7} p", "10"),
        (@"\sum_{\substack{3 < p \le n \\ p \text{ prime}}} p", "23"),
        (@"\sum_{\substack{p \le n \\ p \equiv \pm 1 \pmod 6}} p", "23"),
        (@"\sum_{p=1}^4 p", "10"),
        (@"\sum_{1 \le p \le 4} p", "10"),
        (@"\prod_{p \mid n} p \prod_{p \mid m} (p + 1)", "108"),
        (@"\prod_{k=1}^4 k / \prod_{k=1}^3 k", "4"),
        (@"\sum_{\substack{k=1 \\ (k, n) = 1}}^n k", "24"),
        (@"\sum_{k = 1 \atop k \text{ odd}}^{m} k", "25"),
        (@"\sum_{\begin{subarray}{c} 1 \le k \le m \\ 3 \nmid k \end{subarray}} 1", "7"),
        (@"\sum_{k=1, k \ne m}^n k", "68"),
        (@"\sum_{n \ge k > m} k", "23"),
        (@"\sum_{0 \le i, j \le 3} 1", "16"),
        (@"\sum_{i,j=1}^3 ij", "36"),
        (@"\sum_{1 \le i < j \le 4} ij", "35"),
        (@"\sum_{1 \le i \ne j \le 4} ij", "70"),
        (@"\sum_{\substack{i + j = 4 \\ i, j \ge 0}} (i + 1)", "15"),
        (@"\sum_{k = 1, 3, \ldots, m} k", "25"),
        (@"\sum_{k \in \{\pm 2, 2, m\}} k^2", "108"),
        (@"\sum_{k \in [n] \setminus S} k", "67"),
        (@"\sum_{x \in \mathbb{Z}_n} x", "66"),
        (@"\sum_{x \in \mathbb{Z}_n^\times} x", "24"),
        (@"\sum_{x \in \mathbb{Z}_m \setminus \{0\}} 1", "9"),
        (@"\max_{2 \le k \le m} \{ n/k \} m", "60"),
        (@"\sum_{k=1}^n [k \mid n]", "6"),
        (@"\max\{k(m - k) : 1 \le k \le m\}", "25"),
        (@"\#\{1 \le k \le n : \gcd(k, n) = 1\} + |S|", "6"),
        (@"\left|\{k^2 \bmod n \mid k \in \mathbb{Z}_n\}\right|", "4"),
        (@"|\{(i, j) : 1 \le i < j \le 4\}|", "6"),
    ];

    private static readonly (string Latex, string Cause)[] Refusals =
    [
        (@"\prod_{q \mid n} q", @"add 'q \text{ prime}' or 'q \in \mathbb{Z}'"),
        (@"\prod_{\ell \mid n} \ell", "over primes or over integers"),
        (@"\sum_{2 < p \le n} p", "over primes or over integers"),
        (@"\sum_{p \le n} \sum_{p < q \le n} pq", "over primes or over integers"),
        (@"\sum_{d^k \mid n} d", "over primes or over integers"),
        (@"\sum_{k \le n} k", "not stated in full"),
        (@"\sum_{i + j = n} ij", "not stated in full"),
        (@"\sum_{k=1} k", "not stated in full"),
        (@"\sum_{i=1, j=1}^n ij", "not stated in full"),
        (@"\sum_{d \mid n \text{ or } d \mid m} d", "not stated in full"),
        (@"\sum_{1 \le k < m \le n} k", "'m' has a value here"),
        (@"\sum_{\substack{1 \le k \le n \\ 1 \le m \le k}} k", "'m' has a value here"),
        (@"\sum_{dm = n} d", "'m' has a value here"),
        (@"\prod_{p^m \| n} p", "'m' has a value here"),
        (@"\sum_{p \mid n} \sum_{p^k \mid n} k", "'p' has a value here"),
        (@"\prod_{k=1}^3 k \left(\prod_{k=1}^2 k\right)", "where this '\\prod' ends"),
    ];

    public static Test Tests =>
        Group(
            "Sources/Formulas/Ranges",
            [
                .. Readings.Select(row =>
                    Case($"reads {row.Latex}", () => Assert.Equal(row.Value, FormulaMeaning.ValueOf(row.Latex, Values)))
                ),
                .. Refusals.Select(row =>
                    Case($"refuses {row.Latex}", () => FormulaMeaning.AssertRefused(row.Latex, Values, row.Cause))
                ),
            ]
        );
}
