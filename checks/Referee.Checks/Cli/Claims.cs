namespace Referee.Checks.Cli;

/// <summary>One small claim for each outcome.</summary>
internal static class Claims
{
    public const string Holds = "claim good.squares forall n in 1..9 assert n^2 >= n\n";
    public const string Refuted = "claim bad.squares forall n in 1..9 assert n^2 < 10\n";
    public const string Survives = "claim survivor forall n in 1..9 assert n > 0 expect refuted\n";
    public const string Unproved = "claim unproved forall n in 1.. assert totient(n) <= n expect proved\n";
    public const string Vacuous = "claim empty forall n in 1..9 where n > 9 assert false\n";
    public const string Undecided =
        "claim huge forall n in [10^15] assert diameter(Circulant(n, [1, 10^4, 10^9, 10^12 + 1])) > 0\n";
    public const string Error = "claim broken forall n in 1..9 assert 1 / (n - 3) < 5\n";
    public const string Euler = "claim euler.primes forall n in 0.. assert is_prime(n^2 + n + 41) expect refuted\n";

    public const string Examples =
        """
            def mesh(k) = Circulant(3*k^2 + 3*k + 1, [1, 3*k + 1, 3*k + 2])

            claim mesh.diameter "A hexagonal mesh of side k has diameter k"
              at "Example 1"
              forall k in 2..
              let G = mesh(k)
              assert diameter(G) == k

            claim roots.units
              forall (n, a) in frobenius where n > 7
              assert gcd(a + 1, n) == 1 and (a^3 + 1) mod n == 0

            """ + Euler;
}
