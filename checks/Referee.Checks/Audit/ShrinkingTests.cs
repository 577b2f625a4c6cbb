using Referee.Audit;
using Referee.Language.Syntax;

namespace Referee.Checks.Audit;

public static class ShrinkingTests
{
    private const string Huge = "100000000000000000000";

    public static Test Tests =>
        Group(
            "Audit/Shrinking",
            Shrinks("forall n in 0.. assert n < 10^20", $"n = {Huge}", minimal: false),
            Shrinks("forall n in integers assert n^2 < 10^40", $"n = {Huge}", minimal: false),
            Shrinks("forall n in integers assert n > -10^20", $"n = -{Huge}", minimal: false),
            Shrinks("forall n in 0.. assert n + 1 < 2^63", "n = 9223372036854775807", minimal: false),
            Shrinks("forall n in 0.. where n mod 7 == 3 assert n < 10^20", "n = 100000000000000000001", minimal: false),
            Shrinks("forall n in 10^20.. assert n < 10^20 + 5", "n = 100000000000000000005", minimal: true),
            Shrinks("forall p in primes assert p < 10^20", "p = 100000000000000000039", minimal: false),
            Shrinks("forall n in 0.., k in 0..n assert k < 10^20", $"n = {Huge}, k = {Huge}", minimal: false),
            Shrinks("forall x in integers, y in integers assert y < 10^20", $"x = 0, y = {Huge}", minimal: false),
            Shrinks(
                "forall (c, d) in eisenstein assert c < 10^9 or d != 0 and d < 1000000 or d < 0",
                "c = 1000000000, d = 0",
                minimal: false,
                samples: 400
            ),
            Shrinks("forall (n, S) in circulants(2) assert n < 10^20", $"n = {Huge}, S = [1, 2]", minimal: false),
            Shrinks("forall (n, a) in frobenius assert n < 10^9", "n = 1000000009, a = 115381399", minimal: false),
            Shrinks("forall n in 0.. assert n < 3000 or n mod 5 != 2", "n = 3002", minimal: true),
            Shrinks("forall n in 0.. assert is_prime(n^2 + n + 41)", "n = 40", minimal: true),
            Shrinks(
                "forall (n, a) in frobenius assert length(prime_factors(n)) < 3",
                "n = 1729, a = 563",
                minimal: true
            ),
            Shrinks("forall n in 0.. assert n < 10^15 or n mod 11 != 4", "n = 1000000000000005", minimal: false),
            Shrinks("forall n in integers assert n > -10^15 or n mod 5 != 3", "n = -1000000000000002", minimal: false),
            Shrinks(
                "forall n in 0.. where n mod 3001 < 12 assert n < 10^15",
                "n = 1000000000000247",
                minimal: false,
                samples: 400
            ),
            Shrinks(
                "forall n in 0.. assert n < 10^12 or not is_prime(n)",
                "n = 1000000000039",
                minimal: false,
                samples: 400
            ),
            Shrinks("forall p in primes assert p < 10^12 or p mod 10 != 1", "p = 1000000000061", minimal: false),
            Shrinks(
                "forall (n, S) in circulants(2) assert n < 10^15 or n mod 11 != 4",
                "n = 1000000000000005, S = [1, 2]",
                minimal: false
            ),
            Shrinks(
                "forall (c, d) in gaussian assert c < 10^9 or c mod 11 != 4",
                "c = 1000000005, d = 0",
                minimal: false,
                samples: 400
            ),
            // Only the upward sweep can find the isolated failure below the shrunk one.
            Shrinks("forall n in 0.. assert n != 7777 and n < 10^20", "n = 7777", minimal: true),
            Case("the upward sweep counts every case from the start", () =>
            {
                var result = Audits.One("forall n in 0.. assert is_prime(n^2 + n + 41)", new() { UpTo = 10 });
                Assert.Equal(("40", 41), (result.Exhaustive.UpTo, result.Exhaustive.Cases));
            })
        );

    private static Test Shrinks(string clauses, string expected, bool minimal, int samples = 60) => Case(clauses, () =>
        {
            foreach (var seed in new[] { 1, 2 })
            {
                var result = Audits.One(
                    clauses,
                    new AuditOptions
                    {
                        Profile = Profile.Quick,
                        UpTo = 10,
                        Seed = seed,
                        Samples = samples,
                    }
                );
                Assert.Equal((expected, minimal), (result.RefutedAt(), result.Counterexample.Minimal));
            }
        });
}
