using System.Xml.Linq;

namespace Referee.Checks;

/// <summary>Project references point one way, and the code that checks shares none with the code that it checks.</summary>
public static class ArchitectureTests
{
    // A project may refer only to those before it. A new project has to be given its place.
    private static readonly string[] Layers =
    [
        "Kernel",
        "Foundation",
        "Algebra",
        "Prover",
        "Coq",
        "Networks",
        "Oracles",
        "Solving",
        "Sources",
        "Language",
        "Audit",
        "Documents",
        "Testing",
        "Cli",
    ];

    public static Test Tests =>
        Group("Architecture", Case("references point one way", () => Assert.All(Projects, project =>
                {
                    Assert.Contains(project, Layers);
                    Assert.All(References(project), reference =>
                        Assert.Contains(reference, Layers.TakeWhile(layer => layer != project))
                    );
                })), Case("the oracles rest on the foundation alone", () => Assert.Equal(["Foundation"], Dependencies("Oracles"))), Case("the networks do not reach the oracles", () =>
            {
                Assert.Contains("Algebra", Dependencies("Networks"));
                Assert.DoesNotContain("Oracles", Dependencies("Networks"));
            }), Case("no project compiles another's files", () => Assert.All(Projects, project => Assert.Empty(Includes(project, "Compile")))));

    private static IEnumerable<string> Projects =>
        Directory.GetFiles(Places.InRepository("src"), "*.csproj", SearchOption.AllDirectories).Select(ShortName);

    private static IEnumerable<string> Dependencies(string project) =>
        References(project).SelectMany(reference => Dependencies(reference).Append(reference)).Distinct();

    private static IEnumerable<string> References(string project) =>
        Includes(project, "ProjectReference").Select(ShortName);

    private static IEnumerable<string> Includes(string project, string item) =>
        XDocument
            .Load(Places.InRepository($"src/Referee.{project}/Referee.{project}.csproj"))
            .Descendants(item)
            .Attributes("Include")
            .Select(include => include.Value);

    private static string ShortName(string projectFile) => projectFile.Split('.')[^2];
}
