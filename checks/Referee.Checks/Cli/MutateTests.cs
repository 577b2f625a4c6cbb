using System.Text.RegularExpressions;
using static Referee.Checks.Cli.Claims;

namespace Referee.Checks.Cli;

/// <summary><c>audit --mutate</c>: what it teaches, what it writes, and what it cannot go with.</summary>
public static class MutateTests
{
    public static Test Tests =>
        Group(
            "Cli/Mutate",
            Teaches("this hypothesis is not needed", "forall n in 1..9 where n != 5 assert n > 0", "where true"),
            Teaches("this hypothesis can be widened", "forall n in 2..9 assert n > 0", "1..9"),
            Teaches(
                "the claim holds under this other hypothesis too",
                "forall n in 1..9 where n == 5 assert n > 0",
                "== 6"
            ),
            Teaches("this bound is not tight", "forall n in 1..9 assert n <= 10", "n < 10"),
            Teaches("this bound is not tight", "forall n in 1..9 assert n <= 10", "n <= 9"),
            Teaches("the bound is not tight, unless this one is weaker", "forall n in 1..9 assert n <= n^2", "n^1"),
            Teaches("this stronger statement holds too", "forall n in 1..9 assert n > 0 or n == 20", "or false"),
            Teaches("the check is too weak, unless both versions are true", "forall n in [1] assert n^2 == n", "n^3"),
            Teaches(
                "the check is too weak: it passes with this condition reversed",
                "assert all(n in 1..0: is_prime(n))",
                "not is"
            ),
            Case("a claim that nothing refutes is named, and the totals are printed", () =>
            {
                var run = Command.Audit(
                    "claim idle assert all(n in []: n == n)\nclaim same assert rho == rho\nclaim sum assert 6/(3 - 2) == 6",
                    "--mutate"
                );
                Assert.Contains(
                    """

                    no variant is refuted: idle
                    only negations are refuted: same
                    mutation: 13 variants: 9 refuted, 2 survived, 2 error
                    claims that hold: 2 of 3 with a refuted variant, 1 of them only by a negation
                    constants and operators of equalities: 7 of 10 changes refuted (70.0%), 1 survived, 2 error; 87.5% without the errors

                    """,
                    run.Output
                );
                Assert.Equal(0, run.Status);
            }),
            Case("--verbose shows why each other variant fell", () =>
            {
                const string claims = "def f(n) = 6/n\nclaim c forall n in 1..3 assert f(n)*n == 6";
                Assert.DoesNotContain("division by zero", Command.Audit(claims, "--mutate").Output);
                var verbose = Command.Audit(claims, "--mutate", "-v").Output;
                Assert.Contains("test.claims:2:21: division by zero at n = 0\n", verbose);
                Assert.Contains("test.claims:1:12: false at n = 1 in c\n", verbose);
            }),
            Case("the status and the rest of the JSON are those of the plain audit", () =>
            {
                using var scratch = new Scratch();
                string[] audit = ["audit", scratch.Write("a.claims", Holds + Refuted + Euler), "--json", "-"];
                var (plain, mutated) = (Command.Run(audit), Command.Run([.. audit, "--mutate"]));
                var json = mutated.Json.AsObject();
                Assert.Equal(
                    (1, "good.squares"),
                    ((int)json["mutation"]["format"], (string)json["mutation"]["claims"].AsArray().Single()["id"])
                );
                json.Remove("mutation");
                Assert.Equal((1, plain.Json.ToJsonString()), (mutated.Status, json.ToJsonString()));
            }),
            Case("--only chooses the claims that may refute a change of a definition", () =>
            {
                const string claims = "def k = 5\nclaim loose assert k > 0\nclaim exact assert k == 5";
                Assert.Matches("def k +2 variants: 2 refuted\n", Command.Audit(claims, "--mutate").Output);
                Assert.Matches(
                    "def k +1 variant: 0 refuted, 1 survived\n",
                    Command.Audit(claims, "--mutate", "--only", "loose").Output
                );
            }),
            CannotGoWith("--case", "n = 1"),
            CannotGoWith("--shard", "1/2"),
            CannotGoWith("--checkpoint", "saved"),
            CannotGoWith("--checkpoint-every", "5")
        );

    private static Test Teaches(string lesson, string clauses, string now) =>
        Case($"{now}: {lesson}", () =>
            Assert.Matches(
                $@"\nsurvived  \S*test.claims:2:\d+: {lesson}\n +was +{Regex.Escape(clauses)}\n +now .*{Regex.Escape(now)}",
                Command.Audit($"claim c\n  {clauses}  # remark", "--mutate").Output
            )
        );

    private static Test CannotGoWith(string option, string value) =>
        Case($"not with {option}", () =>
            Command.Audit(Holds, "--mutate", option, value).AssertRefused($"cannot go with {option}")
        );
}
