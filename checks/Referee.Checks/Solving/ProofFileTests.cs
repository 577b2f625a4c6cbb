using System.Text;
using Referee.Foundation;
using Referee.Kernel;
using Referee.Solving.Sat;
using static Referee.Checks.Support.Formulas;

namespace Referee.Checks.Solving;

/// <summary>Proofs as solvers leave them on disk, where the format is hard to tell or the last step is left out.</summary>
public static class ProofFileTests
{
    private const string Opposites = "p cnf 3 2\n-3 0\n3 0\n";
    private const string WithEmptyClause = "p cnf 2 2\n1 2 0\n0\n";

    public static Test Tests =>
        Group(
            "Solving/Proof files",
            [
                Accepts(
                    "unsigned ids",
                    Square,
                    "a\u0005\u0004\0\u0002\u0004\0d\u0002\0a\u0081\u0001\0\n\u0006\b\0",
                    ProofFormat.Lrat
                ),
                Accepts(
                    "unsigned ids that are all even",
                    Square,
                    "a\u0006\u0004\0\u0002\u0004\0a\b\0\f\u0006\b\0",
                    ProofFormat.Lrat
                ),
                Rejects(
                    "a wrong hint among unsigned ids",
                    Square,
                    "a\u0005\u0004\0\u0002\u0004\0a\u0006\0\n\u0006\0",
                    "as LRAT, step 2"
                ),
                Accepts("binary DRAT that looks like UTF-16", Opposites, "a\0a\0a\0", ProofFormat.Drat),
                Accepts("such a proof that starts with a deletion", Opposites, "d\0a\0", ProofFormat.Drat),
                Accepts(
                    "DRAT in UTF-16 that starts with a deletion",
                    Opposites,
                    string.Join('\0', "d 1 2 0\n0\n".ToCharArray()) + "\0",
                    ProofFormat.Drat
                ),
                Rejects("such a proof of a formula that has a model", "p cnf 1 1\n1 0\n", "a\0a\0", "does not follow"),
                Accepts("no steps where the formula has the empty clause", WithEmptyClause, "", ProofFormat.Drat),
                Accepts("only deletions there", WithEmptyClause, "2 d 1 0\n", ProofFormat.Lrat),
                Rejects("a wrong step there", WithEmptyClause, "3 1 0 7 0\n", "clause 7 is missing"),
                Rejects("a truncated step there", WithEmptyClause, "1 2", "truncated"),
                Rejects("no steps elsewhere", Opposites, "", "never reaches the empty clause"),
                Case("CaDiCaL takes no options from the environment", () =>
                {
                    Places.Program("cadical");
                    string[] variables = ["CADICAL_BINARY=0", "CADICAL_WITNESS=0"];
                    string[] words = ["eval", "chromatic_number(Circulant(26, [1, 5, 8]))"];
                    var run = Subprocess.Run("env", [.. variables, .. Command.Built, .. words, "--solver", "cadical"]);
                    Assert.Equal(new(0, Command.Run(words).Output, ""), run);
                }),
            ]
        );

    private static Test Accepts(string name, string formula, string bytes, ProofFormat format) =>
        Case($"accepts {name}", () => Assert.Equal(format, Check(formula, bytes)));

    private static Test Rejects(string name, string formula, string bytes, string reason) =>
        Case($"rejects {name}", () => AssertRejected(reason, () => Check(formula, bytes)));

    private static ProofFormat Check(string formula, string bytes)
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch.PathOf("proof"), Encoding.Latin1.GetBytes(bytes));
        return ProofFile.Check(Formula.Read(formula), scratch.PathOf("proof"), WorkBudget.Unlimited);
    }
}
