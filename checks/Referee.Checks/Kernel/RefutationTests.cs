using System.Text;
using System.Text.Json.Nodes;
using Referee.Audit;
using Referee.Audit.Certifying;
using Referee.Kernel;
using Referee.Language;
using Referee.Language.Evaluating;
using Referee.Language.Syntax;

namespace Referee.Checks.Kernel;

/// <summary>The engine's counterexamples and values, as the kernel sees them.</summary>
public static class RefutationTests
{
    private const string Diameter =
        "forall (n, a) in frobenius where n > 7 let G = TL(n, a, a - 1, 1) assert diameter(G) < 4";

    public static Test Tests =>
        Group(
            "Kernel/Refutation",
            Confirms(Diameter, "claim c is false at n = 43, a = 7: 4 < 4 is false"),
            Confirms(
                "forall n in 0.. assert is_prime(n^2 + n + 41)",
                "claim c is false at n = 40: is_prime(1681) is false"
            ),
            Confirms("forall x in [1/2, -3] assert x > 0", "claim c is false at x = -3: -3 > 0 is false"),
            Confirms(
                "forall (n, S) in circulants(2) assert connected(Circulant(n, S))",
                "claim c is false at n = 8, S = [2, 4]: connected(Circulant(8, [2, 4])) is false"
            ),
            Confirms(
                "forall G in [EJ(2, 1), Gaussian(2, 3)] assert degree(G) == 6",
                "claim c is false at G = Gaussian(2, 3): 4 == 6 is false"
            ),
            Confirms("assert not covers(EJ(6, 3), EJ(2, 1))", "claim c is false: covers(EJ(6, 3), EJ(2, 1)) is true"),
            Confirms(
                "assert not isomorphic(EJ(15, 1), TL(241, 15, 1, 16))",
                "claim c is false: isomorphic(EJ(15, 1), Circulant(241, [1, 15, 16])) is true"
            ),
            Confirms(
                "forall n in 3.. assert automorphism_count(Circulant(n, [1])) < 8",
                "claim c is false at n = 4: 8 < 8 is false",
                "automorphism_count(Circulant(4, [1])) = 8"
            ),
            Confirms("forall n in 1.. assert totient(n) < 6", "claim c is false at n = 7: 6 < 6 is false"),
            Confirms("assert divides(8, 30)", "claim c is false: divides(8, 30) is false"),
            Group(
                "agrees with the engine, and prints what the language reads back",
                new[]
                {
                    "[-2^2, (-2)^2, 2^-2, 2^3^2, 7 - (2 - 1), 12/(2*3), -7 mod 3, 7 mod -3, -(7 mod 3), (1/2)^-1, 0^0]",
                    "[floor(-7/2), ceil(-7/2), abs(-1/3), min(3, 1/2), max([1, 5]), gcd(-12, 18, 0), length(1/2..9/2), length(3..1)]",
                    "[false implies false implies false, (false implies false) implies false, not (true iff false), not true or true, (1 < 2) == true]",
                    "(divisors(36), prime_factors(360), is_prime(1), is_prime(97), set([3, 1, 3]), sort([(2, 1), (1, 2)]), concat([1], [], [2]))",
                    "[sum(i in 1..4, j in i..4 where i != j: i*j), product(i in []: 2), count(i in 1..9: i mod 3 == 0), max(i in 1..3: -i)]",
                    "list(f in list(k in 1..3: x -> let y = x + k: y*k): f(10))",
                    "let (x, y) = (1, 2): let (y, x) = (x, y): (if x > y then [x] else [y])[0] + 1",
                    "[norm((2 + rho)^3 - rho), coordinates(-rho*rho)[0], coordinates([1, rho][0])[1], order(EJ(2 - 3*rho))]",
                    "list(G in [EJ(-3, 6), Gaussian(4, -2), Circulant(12, [-1, 6, 13])]: (order(G), degree(G), edge_count(G), spheres(G), wiener(G), mean_distance(G), neighbours(G, 5), distance(G, 2, 11), vertices_at(G, 2), shortest_paths(G, 1, 9), adjacent(G, 0, 1)))",
                    "list(S in [[2, 3, 5], [1, 6, 7], [1, 2, 3], [2, 4, 6]]: isomorphic(Circulant(16, [1, 2, 7]), Circulant(16, S)))",
                }.Select(text => Case(text, () => Agrees(text)))
            )
        );

    private static void Agrees(string text)
    {
        var expression = KernelForm.OfClosed(Specification.ParseExpression(text).Term);
        var expected = $"{Calculator.Evaluate(text)}";
        Assert.Equal(expected, $"{new Evaluator().Evaluate(expression)}");
        Assert.Equal(expected, $"{Calculator.Evaluate($"{expression}")}");
    }

    private static JsonNode Certificate(string clauses)
    {
        using var scratch = new Scratch();
        var result = Audits.One(
            clauses,
            new AuditOptions { Profile = Profile.Quick, CertificateFolder = scratch.Folder }
        );
        Assert.True(result.Counterexample.Kernel.Checked, result.Counterexample.Kernel.Obstacle);
        return JsonNode.Parse(File.ReadAllText(result.Counterexample.Certificate));
    }

    private static Theorem Verify(JsonNode json) => Theorem.Verify(Encoding.UTF8.GetBytes(json.ToJsonString()));

    private static Test Confirms(string clauses, string sentence, params string[] assumed) => Case(clauses, () =>
        {
            var theorem = Verify(Certificate(clauses));
            Assert.Equal(sentence, theorem.Established[0]);
            Assert.Equal(assumed, theorem.Assumed);
        });
}
