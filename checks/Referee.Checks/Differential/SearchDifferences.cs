using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Referee.Checks.Language;
using Referee.Language.Graphs;
using Referee.Networks;
using Referee.Oracles;

namespace Referee.Checks.Differential;

/// <summary>
/// Sets the fast search against QuikGraph and igraph. The runtime chooses its vector instructions as it starts, so each
/// other width runs in a child: this assembly again, with only the test that prints its answers.
/// </summary>
public static class SearchDifferences
{
    private const string ChildVariable = "REFEREE_PRINT_SEARCHES";
    private const string ChildTest = "Differential/Search/prints its answers for the parent";
    private const string AnswerMark = "answer: ";

    // Each with the most bits that it leaves to a vector. None of them leaves the search in registers.
    private static readonly (string Setting, int MostBits)[] Narrowings =
    [
        ("DOTNET_EnableHWIntrinsic=0", 64),
        ("DOTNET_EnableAVX2=0", 128),
        ("DOTNET_EnableAVX512=0", 256),
        ("DOTNET_EnableAVX512v2=0 DOTNET_MaxVectorTBitWidth=512", 512),
    ];

    private static readonly Lazy<Answer[]> Own = new(() => [.. SeededGraphs.All.Select(Searched)]);

    public static Test Tests =>
        Environment.GetEnvironmentVariable(ChildVariable) is not null
            ? Case(ChildTest, PrintAnswers)
            : Group(
                "Differential/Search",
                [
                    Case("agrees with QuikGraph", AgreesWithQuikGraph),
                    Case("agrees with igraph", AgreesWithIgraph),
                    .. from narrowing in Scale.Of(brief: Narrowings[..2], full: Narrowings)
                    select Case($"answers and charges alike with {narrowing.Setting}", () =>
                        AgreesWithChild(narrowing.Setting, narrowing.MostBits)
                    ),
                ]
            );

    private static string OwnWidth =>
        SearchWidths.Widest == SearchWidth.Word
            ? "64-bit words"
            : $"{8 * Vector<byte>.Count}-bit vectors{(SearchWidths.Widest == SearchWidth.Registers ? " and 512-bit registers" : "")}";

    private static void AgreesWithQuikGraph()
    {
        var comparison = new Comparison($"graphs searched with {OwnWidth} and by QuikGraph");
        var vertices = 0L;
        foreach (var (graph, own) in SeededGraphs.All.Zip(Own.Value))
        {
            var distances = Distances.From(graph.Oracle(), 0);
            var spheres = distances.Where(distance => distance >= 0).Order().CountBy(distance => distance);
            comparison.Add(
                graph.ToString,
                ($"[{string.Join(", ", spheres.Select(sphere => sphere.Value))}]", Digest(distances)),
                (own.Spheres, own.Table)
            );
            vertices += distances.Length;
        }
        comparison.Finish($"the spheres, and the distance of each of {vertices:N0} vertices");
    }

    private static void AgreesWithIgraph()
    {
        // Debian installs its modules for the system's Python, which need not be the one on PATH.
        const string Python = "/usr/bin/python3";
        Places.RequireInstalled(
            "python3-igraph",
            File.Exists(Python) && Subprocess.Run(Python, ["-c", "import igraph"]).ExitCode == 0
        );
        var input = string.Concat(
            SeededGraphs.All.Select(graph => $"{graph.Family} {string.Join(' ', graph.Arguments)}\n")
        );
        var run = Subprocess.Run(Python, [Places.InRepository("checks/differential/igraph_spheres.py")], input);
        Assert.True(run.Lines.Length == SeededGraphs.All.Count, run.Error);
        var comparison = new Comparison($"graphs searched with {OwnWidth} and by igraph");
        foreach (var (graph, spheres, own) in SeededGraphs.All.Zip(run.Lines, Own.Value))
            comparison.Add(graph.ToString, spheres, own.Spheres);
        comparison.Finish("the spheres");
    }

    private static void AgreesWithChild(string setting, int mostBits)
    {
        var run = Subprocess.Run(
            Places.Program("env"),
            [
                .. setting.Split(' '),
                $"{ChildVariable}=1",
                $"REFEREE_TESTS={ChildTest}",
                "dotnet",
                typeof(SearchDifferences).Assembly.Location,
            ]
        );
        string[] lines =
        [
            .. from line in run.Lines
            where line.StartsWith(AnswerMark, StringComparison.Ordinal)
            select line[AnswerMark.Length..],
        ];
        Assert.True(lines.Length == 1 + SeededGraphs.All.Count, run.Error + string.Join('\n', run.Lines.TakeLast(30)));
        var width = lines[0];
        Assert.True(
            int.Parse(width.Split('-')[0], null) <= mostBits && !width.Contains("registers"),
            $"{setting} left {width}"
        );
        var comparison = new Comparison($"graphs searched with {width}, under {setting}, and with {OwnWidth}");
        foreach (var (graph, own, child) in SeededGraphs.All.Zip(Own.Value, lines.Skip(1)))
            comparison.Add(graph.ToString, $"{own}", child);
        comparison.Finish("the spheres, the distances and the work charged");
    }

    private static void PrintAnswers() =>
        Console.WriteLine(string.Concat(Own.Value.Prepend<object>(OwnWidth).Select(line => $"\n{AnswerMark}{line}")));

    // The spheres come by the path that a claim takes.
    private static Answer Searched(GraphName name)
    {
        var (value, evaluation) = Examples.Run($"let G = {name}: (spheres(G), G)");
        var table = Search.Distances(value.Items[1].As<CayleyGraph>().Network);
        return new(evaluation.Budget.Spent, Digest(table), $"{value.Items[0]}");
    }

    private static string Digest(int[] distances) =>
        Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(distances.AsSpan())));

    private sealed record Answer(long Work, string Table, string Spheres);
}
