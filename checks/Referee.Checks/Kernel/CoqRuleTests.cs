using Referee.Coq;

namespace Referee.Checks.Kernel;

/// <summary>What Coq proves is what the kernel's rules say today. <c>checks/coq.sh</c> checks the proofs.</summary>
public static class CoqRuleTests
{
    private const string Folder = "src/Referee.Coq/library/Rules";

    public static Test Tests =>
        Group(
            "Kernel/RuleBook/Coq",
            Case("the statements are current", () =>
                Generated.AssertCurrent($"{Folder}/Statements.v", RuleStatements.Statements())
            ),
            Case("the book demands a proof of every rule", () =>
                Generated.AssertCurrent($"{Folder}/Book.v", RuleStatements.Book(ModulesWithProofs()))
            )
        );

    private static IEnumerable<string> ModulesWithProofs() =>
        Directory
            .GetFiles(Places.InRepository(Folder), "*.v")
            .Where(path =>
                Path.GetFileName(path) != "Book.v"
                && File.ReadAllText(path).Contains("_proof ", StringComparison.Ordinal)
            )
            .Select(path => $"Rules.{Path.GetFileNameWithoutExtension(path)}")
            .Order(StringComparer.Ordinal);
}
