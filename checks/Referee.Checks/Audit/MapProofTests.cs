using Referee.Audit.Results;

namespace Referee.Checks.Audit;

/// <summary>Proofs by maps between Cayley graphs, and false neighbours of them, which must get none.</summary>
public static class MapProofTests
{
    private const string Lattices = "forall (c, d) in eisenstein";
    private const string Coprime = $"{Lattices} where gcd(c, d) == 1";
    private const string Roots = "forall (n, a) in frobenius";
    private const string Loop = "TL(c^2 + c*d + d^2, c, d, c + d)";
    private const string Ffc = "TL(n, a, a - 1, 1)";

    public static Test Tests =>
        Group(
            "Audit/MapProofs",
            Proves($"{Coprime} assert isomorphic(EJ(c, d), {Loop})"),
            Proves($"{Lattices} assert isomorphic(EJ(c, d), EJ(d, c))"),
            Proves($"{Lattices} assert arc_transitive(EJ(c, d))"),
            Proves($"{Lattices} assert covers(EJ(2*(c + d*rho)), EJ(c + d*rho))"),
            Proves($"{Roots} assert arc_transitive({Ffc}, group(n, [x -> x + 1, x -> x*a]))"),
            Proves($"{Roots} assert arc_transitive({Ffc}) and isomorphic({Ffc}, TL(n, 1, -a, a^2))"),
            Proves($"{Roots}, m in divisors(n) where m > 1 assert covers({Ffc}, TL(m, a, a - 1, 1))"),
            Misses($"{Lattices} where c*d*(c + d) != 0 assert isomorphic(EJ(c, d), {Loop})"),
            Misses($"{Coprime} assert is_isomorphism(EJ(c, d), {Loop}, (x, y) -> d*x + c*y)"),
            Misses($"{Lattices} assert is_isomorphism(EJ(c, d), EJ(d, c), (x, y) -> (x, y))"),
            Misses($"{Lattices} assert is_isomorphism(EJ(c, d), EJ(c, d), (x, y) -> x + y)"),
            Misses($"{Lattices} assert isomorphic(EJ(2*c, 2*d), EJ(c, d))"),
            Misses($"{Lattices} assert covers(EJ(c, d), EJ(2*c, 2*d))"),
            Misses("forall c in 2.. assert covers(EJ(2*c, 0), EJ(c, 0))"),
            Misses("forall n in 7.. assert arc_transitive(TL(n, 1, 2, 3))"),
            Misses("forall a in 3.. assert is_frobenius_circulant(TL(a^2 - a + 1, a, a - 1, 1))"),
            Misses($"{Roots} assert is_cover({Ffc}, {Ffc}, u -> 2*u)")
        );

    private static Test Proves(string clauses) =>
        Case($"proves {clauses}", () =>
            Assert.Equal(Verdict.Proved, Audits.One(clauses, Audits.Exhaustive(7)).Verdict)
        );

    // The first audit shows the claim false. The second tests only a harmless case, so that the prover is reached.
    private static Test Misses(string clauses) => Case($"does not prove {clauses}", () =>
        {
            Assert.Equal(Verdict.Refuted, Audits.One(clauses, Audits.Exhaustive(30)).Verdict);
            var shielded = $"forall big in 0.. {clauses.Replace("assert ", "assert big < 10^40 or ")}";
            Assert.Equal(Verdict.Holds, Audits.One(shielded, Audits.Exhaustive(7)).Verdict);
        });
}
