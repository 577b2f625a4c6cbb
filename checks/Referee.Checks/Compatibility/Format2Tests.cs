namespace Referee.Checks.Compatibility;

/// <summary>Each frozen certificate of format 2 still establishes what it did.</summary>
public static class Format2Tests
{
    private static readonly Dictionary<string, string> Established = new()
    {
        ["evaluation.json"] = "claim mesh.corrected holds, by evaluating every case",
        ["proof-by-induction.json"] = "claim power.grows holds in every case",
        ["proof-with-premises.json"] = "claim sum.twice follows from sum.first",
        ["proof.json"] = "claim sum.first holds in every case",
        ["refutation-of-values.json"] = "claim values is false at v = (3, [0 + 2*rho])",
        ["refutation-with-facts.json"] = "claim eq22 is false at g = 2",
        ["refutation.json"] = "claim mesh.printed is false at k = 2: 2 == 3 is false",
    };

    private static string Folder => Places.InRepository("checks/Referee.Checks/Compatibility/Format2");

    public static Test Tests =>
        Group(
            "Compatibility/Format2",
            [.. Directory.GetFiles(Folder).Select(path => Case(Path.GetFileName(path), () => AssertOpens(path)))]
        );

    private static void AssertOpens(string path)
    {
        var run = Command.Run("verify", path);
        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Contains(Established[Path.GetFileName(path)], run.Output);
    }
}
