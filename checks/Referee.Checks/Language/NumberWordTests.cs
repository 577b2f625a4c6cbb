using Referee.Foundation;
using Referee.Language.Evaluating;
using Referee.Language.Values;
using Referee.Language.Words;
using static Referee.Checks.Language.Examples;

namespace Referee.Checks.Language;

/// <summary>The words on integers and Eisenstein-Jacobi integers, and their confirmation by the plain definitions.</summary>
public static class NumberWordTests
{
    public static Test Tests =>
        Group(
            "Language/NumberWord",
            Table(
                "give known values",
                """
                (floor(-7/2), ceil(-7/2), abs(-7/2), is_integer(6/3), is_integer(1/3))  # (-4, -3, 7/2, true, false)
                (min(3, 1/2, 2), max([3, 10^30]), gcd(-12, 18, 0), gcd([]), lcm(4, -6), lcm([0, 0]))  # (1/2, 1000000000000000000000000000000, 6, 0, 12, 0)
                list(n in [-7, 1, 2, 2047, 3215031751, 3825123056546413051, 2^89 - 1]: is_prime(n))  # [false, false, true, false, false, false, true]
                (divisors(12), prime_factors(12), prime_factors(1), totient(91), valuation(-48, 2))  # ([1, 2, 3, 4, 6, 12], [2, 3], [], 72, 4)
                (divides(3, -6), divides(0, 0), divides(0, 1), congruent(2, 9, 7), congruent(2, 3, 0))  # (true, true, false, true, false)
                (inverse_mod(-3, 7), inverse_mod(5, 1), legendre(-3, 7), legendre(3, 7), legendre(14, 7))  # (2, 0, 1, -1, 0)
                (isqrt(2^62 - 1), factorial(20), binomial(5, 2), binomial(2, 5))  # (2147483647, 2432902008176640000, 10, 0)
                (square_roots(-3, 7), roots_mod([1, -1, 1], 91), multiplicative_order(31, 49))  # ([2, 5], [10, 17, 75, 82], 6)
                (units(8), subgroup(7, [2]), unit_subgroups(8))  # ([1, 3, 5, 7], [1, 2, 4], [[1], [1, 3], [1, 5], [1, 7], [1, 3, 5, 7]])
                (rho^2, norm(2 + rho), conjugate(rho), coordinates(3 - 2*rho), coordinates(5))  # (-1 + rho, 7, 1 - rho, (3, -2), (5, 0))
                (gcd(7, 3 - rho), divides(2 + rho, 7), congruent(rho, -2, 2 + rho), length(with_norm(7)))  # (1 + 2*rho, true, true, 12)
                """
            ),
            Table(
                "have no value outside their domains",
                """
                gcd(1/2, 1)  # error: 1/2 is not an integer
                lcm(0, 1/2)  # error: 1/2 is not an integer
                divides(0, 1/2)  # error: 1/2 is not an integer
                congruent(1/2, 1/2, 3)  # error: 1/2 is not an integer
                max([])  # error: no values
                isqrt(-1)  # error: negative
                divisors(0)  # error: not positive
                valuation(0, 2)  # error: no valuation
                valuation(4, 1)  # error: at least 2
                inverse_mod(6, 9)  # error: 6 is not a unit modulo 9
                inverse_mod(1, 0)  # error: a modulus must be positive
                legendre(2, 15)  # error: needs an odd prime, not 15
                legendre(1, 2)  # error: needs an odd prime, not 2
                residues(0)  # error: must not be 0
                """
            ),
            Truths(
                "fit their definitions",
                """
                all(n in 1..150: (is_prime(n) iff length(divisors(n)) == 2) and totient(n) == length(units(n)))
                all(n in 1..150: n == product(p in prime_factors(n): p^valuation(n, p)) and isqrt(n^2 - 1) == n - 1)
                all(n in 1..30, a in units(n): congruent(a * inverse_mod(a, n), 1, n) and multiplicative_order(a, n) == length(subgroup(n, [a])))
                all(p in [3, 5, 7, 97, 10^9 + 7], a in -9..9: length(square_roots(a, p)) == 1 + legendre(a, p))
                all(a in -9..9, b in -9..9: let (x, y) = bezout(a, b): a*x + b*y == gcd([a, b]))
                all(n in -6..9, k in -1..9: binomial(n, k) + binomial(n, k + 1) == binomial(n + 1, k + 1)) and factorial(0) == 1
                all(n in 1..40, H in unit_subgroups(n): subgroup(n, H) == H)
                all(n in -1..50: with_norm(n) == list(x in -9..9, y in -9..9 where norm(x + y*rho) == n: x + y*rho))
                all(z in with_norm(12): list(r in residues(z): vertex(EJ(z), r mod z)) == vertices(EJ(z)))
                let n = (10^9 + 7) * (10^15 + 37): prime_factors(n) == [10^9 + 7, 10^15 + 37] and length(roots_mod([-1, 0, 1], n)) == 4
                """
            ),
            Case("a wrong answer is caught while confirming", () =>
                Assert.All(
                    new (FitsDefinition Fits, string Arguments, string Wrong)[]
                    {
                        (PlainDefinitions.IsPrime, "2047", "true"),
                        (PlainDefinitions.IsPrime, "97", "false"),
                        (PlainDefinitions.IsPrime, "10^40 + 1", "true"),
                        (PlainDefinitions.Divisors, "12", "[1, 2, 6, 12]"),
                        (PlainDefinitions.PrimeFactors, "30", "[2, 15]"),
                        (PlainDefinitions.PrimeFactors, "30", "[2, 3]"),
                        (PlainDefinitions.Totient, "9", "8"),
                        (PlainDefinitions.Valuation, "8, 2", "2"),
                        (PlainDefinitions.Gcd, "12, 18", "3"),
                        (PlainDefinitions.Inverse, "3, 7", "4"),
                        (PlainDefinitions.Bezout, "3, 7", "(2, 1)"),
                        (PlainDefinitions.SquareRoot, "16", "3"),
                        (PlainDefinitions.Legendre, "3, 7", "1"),
                        (PlainDefinitions.Factorial, "4", "12"),
                        (PlainDefinitions.Binomial, "5, 2", "20"),
                        (PlainDefinitions.SquareRoots, "1, 8", "[1, 7]"),
                        (PlainDefinitions.Roots, "[1, 1], 10^30", "[1]"),
                        (PlainDefinitions.MultiplicativeOrder, "2, 7", "6"),
                        (PlainDefinitions.Units, "8", "[1, 3, 7]"),
                        (PlainDefinitions.Subgroup, "7, [2]", "[1, 2]"),
                        (PlainDefinitions.UnitSubgroups, "8", "[[1], [1, 3], [1, 5], [1, 7]]"),
                        (PlainDefinitions.WithNorm, "7", "list(k in 0..5: (2 + rho) * rho^k)"),
                        (PlainDefinitions.Residues, "2", "[0, 1, rho, 2 + rho]"),
                    },
                    row =>
                    {
                        var word = Recheck.Declare(
                            "faulty(n: number) -> number",
                            "",
                            (_, _) => Run(row.Wrong).Value,
                            row.Fits
                        );
                        Value[] arguments = Run($"(0, {row.Arguments})").Value.Items[1..];
                        var confirming = new Evaluation(0, WorkBudget.Unlimited) { Confirming = true };
                        Assert.Throws<InternalErrorException>(() => word.Body(confirming, arguments));
                    }
                )
            )
        );
}
