using Referee.Audit.Certifying;
using Referee.Language;

namespace Referee.Checks.Cli;

/// <summary>How <c>audit --out</c>, <c>eval --certificate</c> and <c>verify</c> tie certificates to what they are about.</summary>
public static class CertifiedClaimsTests
{
    private const string Claims = """
        claim base forall n in integers assert (n^2 + n) mod 2 == 0
        claim next uses base forall n in 1.. assert n^2 >= n
        claim wrong forall n in 0.. assert n < 3 expect refuted
        """;

    private const string Awkward = """
        def twice = x -> 2*x
        def size(G) = order(G)
        claim awkward forall n in 1.., z in [1, rho]
          let order = k -> -k^2, m = (let t = n: t) - (1 - n), (p, q) = (0.5, -(-n))
          where (n > 1) == (n > 2) or not (n == 1 implies n == 2) implies n > 0
          assert twice(size(EJ(n, 1))) == order(n)^(-1)/(2*n) and sum(i in 1..n where i > 1: z) != (if n > 1 then 1 else 2)*n
        """;

    public static Test Tests =>
        Group(
            "Cli/CertifiedClaims",
            Audited("prints a statement back, and says that its premises are proved", (_, folder) =>
            {
                var output = Command.Run("verify", folder).Output;
                Assert.Contains(
                    "  establishes claim next follows from base\n  cites floor_bounds, square\n  about:\n    claim next\n      forall n in 1..\n      assert n^2 >= n\n  assumes:\n    claim base\n",
                    output
                );
                Assert.EndsWith(
                    "claim next is proved: the other certificates prove all that it assumes\n3 valid, 0 invalid\n",
                    output
                );
                Assert.Contains("claim next still assumes base", Command.Run("verify", $"{folder}/next.json").Output);
            }),
            Audited("does not take a premise from another statement of that id", (scratch, folder) =>
            {
                Audit(scratch, "claim base assert 1 < 2");
                Assert.Contains("claim next still assumes base", Command.Run("verify", folder).Output);
            }),
            Case("a claim that is its own premise is invalid", () =>
            {
                var run = VerifyAbsurd(("a", "a"));
                Assert.Equal(1, run.Status);
                Assert.Contains("a.json: INVALID: proof: a claim cannot be its own premise", run.Output);
            }),
            Case("each proof on a cycle of premises is invalid", () =>
            {
                var run = VerifyAbsurd(("a", "b"), ("b", "c"), ("c", "a"), ("d", "a"));
                Assert.Equal(1, run.Status);
                Assert.Contains("b.json: INVALID: its premises rest on claim b itself", run.Output);
                Assert.EndsWith("claim d still assumes a\n1 valid, 3 invalid\n", run.Output);
            }),
            Audited("--strict passes when the other certificates prove every premise", (_, folder) =>
                Assert.Equal(0, Command.Run("verify", "--strict", folder).Status)
            ),
            Audited("--strict exits with 3 while a premise is assumed", (_, folder) =>
            {
                var run = Command.Run("verify", "--strict", $"{folder}/next.json");
                Assert.Equal((3, 0), (run.Status, Command.Run("verify", $"{folder}/next.json").Status));
                Assert.EndsWith("1 valid, 0 invalid; 1 still assumes something\n", run.Output);
            }),
            Audited(
                "--strict exits with 3 while a value is assumed, and with 1 if a file is invalid too",
                (scratch, folder) =>
                {
                    Audit(scratch, "claim wrong assert automorphism_count(EJ(2, 1)) == 1");
                    Assert.Equal(3, Command.Run("verify", "--strict", folder).Status);
                    scratch.Write("out/broken.json", "{}");
                    Assert.Equal(1, Command.Run("verify", "--strict", folder).Status);
                }
            ),
            Case("the result and verify name the rules that a proof cites", () =>
            {
                using var scratch = new Scratch();
                var run = Command.Audit(
                    "claim c forall x in integers assert abs(x) >= x",
                    "--out",
                    scratch.Folder,
                    "--json",
                    "-"
                );
                Assert.Equal("[\"choice\"]", run.Json["claims"][0]["proof"]["rules"].ToJsonString());
                Assert.Contains("\n  cites choice\n", Command.Run("verify", scratch.Folder).Output);
            }),
            Audited("an edit invalidates the proofs of a claim and of those that use it", (scratch, folder) =>
            {
                Command Verify(string text) =>
                    Command.Run("verify", folder, "--claims", scratch.Write("now.claims", text));
                Assert.Equal(0, Verify($"# Layout is free.\n{Claims.Replace(" assert", "\n  assert")}").Status);
                var edited = Verify(Claims.Replace("mod 2", "mod 4").Replace("claim wrong", "claim other"));
                Assert.Equal(1, edited.Status);
                Assert.Contains("INVALID: claim base is stated differently at", edited.Output);
                Assert.Contains("INVALID: its premise base is stated differently at", edited.Output);
                Assert.Contains("INVALID: claim wrong is not in the claims files", edited.Output);
                Command.Run("verify", folder, "--claims", scratch.PathOf("none.claims")).AssertRefused("none.claims");
            }),
            Audited("the audit removes stale certificates and nothing else", (scratch, folder) =>
            {
                scratch.Write("out/notes.json", "[1]");
                const string Unproved = "forall n in 1.. assert totient(n) <= n";
                Audit(scratch, $"claim wrong {Unproved}", "--case", "n = 1");
                Assert.True(File.Exists($"{folder}/wrong.json"));
                Audit(
                    scratch,
                    $"{Claims.Replace("mod 2", "mod 4").Replace("n < 3", "totient(n + 1) <= n + 1")}\nclaim notes {Unproved}"
                );
                Assert.Equal(["base.json", "notes.json"], Directory.GetFiles(folder).Select(Path.GetFileName).Order());
            }),
            Certifies("diameter(TL(49, 31, 30, 1))", "4"),
            Certifies("isomorphic(EJ(15, 1), TL(241, 15, 1, 16))", "true"),
            Certifies("chromatic_number(TL(13, 4, 3, 1))", "5"),
            Certifies("(2 + rho)^2", "3 + 5*rho"),
            Certifies("totient(9)", "6"),
            Declines("automorphism_count(EJ(2, 1))", "it cannot compute automorphism_count(EJ(2, 1))"),
            Declines("EJ(2, 1)", "only numbers"),
            Case("every printed statement parses to the same statement", () =>
            {
                var claims = Specification
                    .Load([Places.InRepository("spec")])
                    .Claims.Concat(Specification.Parse(Awkward).Claims);
                Assert.All(claims.Select(KernelForm.StatementOf), statement =>
                    Assert.True(statement.Equals(Proofs.StatementOf(statement)), $"{Proofs.StatementOf(statement)}")
                );
            })
        );

    // Proofs of "assert false", each from a premise that says the same.
    private static Command VerifyAbsurd(params (string Claim, string Premise)[] proofs)
    {
        using var scratch = new Scratch();
        static string Absurd(string id) => $$"""{"id": "{{id}}", "clauses": [["assert", ["false"]]]}""";
        foreach (var (claim, premise) in proofs)
            scratch.Write(
                $"{claim}.json",
                $$"""{"format": 2, "kind": "proof", "claim": {{Absurd(claim)}}, "uses": [{{Absurd(premise)}}], "lemmas": [], "steps": [["clash", 0, 1]]}"""
            );
        return Command.Run("verify", scratch.Folder);
    }

    private static void Audit(Scratch scratch, string claims, params string[] options) =>
        Command.Audit(claims, ["--out", scratch.PathOf("out"), .. options]);

    private static Test Audited(string name, Action<Scratch, string> body) => Case(name, () =>
        {
            using var scratch = new Scratch();
            Audit(scratch, Claims);
            body(scratch, scratch.PathOf("out"));
        });

    private static Test Certifies(string expression, string value) => Case($"eval certifies {expression}", () =>
        {
            using var scratch = new Scratch();
            var file = scratch.PathOf("value.json.gz");
            Assert.Equal(new Command(0, $"{value}\n", ""), Command.Run("eval", expression, "--certificate", file));
            Assert.EndsWith(
                $"assert {expression} == {value}\n1 valid, 0 invalid\n",
                Command.Run("verify", file).Output
            );
        });

    private static Test Declines(string expression, string reason) =>
        Case($"eval says why it cannot certify {expression}", () =>
        {
            using var scratch = new Scratch();
            var run = Command.Run("eval", expression, "--certificate", scratch.PathOf("value.json"));
            Assert.Contains(reason, run.Error);
            Assert.Equal((3, 0), (run.Status, Directory.GetFiles(scratch.Folder).Length));
        });
}
