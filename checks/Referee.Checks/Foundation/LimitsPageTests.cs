using System.Reflection;
using System.Text.RegularExpressions;
using Referee.Documents;
using Referee.Foundation;
using Referee.Kernel;

namespace Referee.Checks.Foundation;

/// <summary>docs/limits.md lists every constant of <see cref="Limits"/> and every limit of the kernel, with its present value.</summary>
public static class LimitsPageTests
{
    private const BindingFlags Constants = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly Dictionary<string, string> KernelLimits = new()
    {
        ["Theorem.DeepestNesting"] = "Arrays and objects of a certificate inside one another",
        ["Meter.MostTicks"] = "Ticks, of some 30 ns each, in checking a proof",
        ["Theorem.MostEvaluationTicks"] = "Ticks in checking a refutation or an evaluation",
        ["Term.MostParts"] = "Parts of a term",
        ["Sort.MostNames"] = "Names that it takes to write out a sort",
        ["Fraction.MostBits"] = "Bits of a number",
        ["NormalForms.HighestPower"] = "Exponent of a power that is multiplied out. Past it, the power is an unknown",
        ["Polynomial.MostProducts"] = "Pairs of terms in a product of polynomials",
        ["Sequent.MostResidues"] = "Modulus of a split by residues",
        ["ListWords.LongestRange"] =
            "Items of a range that is listed and not only looped over. Past it, the value is assumed",
        ["NumberTheoryWords.LargestFactored"] =
            "A number that is factored or tested for primality. Past it, the value is assumed",
        ["NumberTheoryWords.LargestScanned"] = "A modulus whose residues are scanned. Past it, the value is assumed",
        ["NumberTheoryWords.LargestWithSubgroups"] =
            "A modulus whose subgroups of units are listed. Past it, the value is assumed",
        ["NumberTheoryWords.MostFactors"] =
            "Factors of a factorial or a binomial coefficient. Past it, the value is assumed",
        ["ArithmeticWords.LargestListedNorm"] =
            "A norm whose elements or residues are listed. Past it, the value is assumed",
        ["GraphSearches.LargestSearched"] =
            "Vertices of a graph that is searched for an isomorphism or a Hamilton cycle. Past it, a fact gives the value or it is assumed",
        ["GraphSearches.MostTrials"] = "Vertices that such a search tries in all",
        ["Graph.MostFactors"] = "Cyclic factors of the group of a graph",
        ["Graph.LargestOrder"] = "Vertices of a graph",
        ["Graph.MostSearchedArcs"] = "Arcs of a graph whose distances are searched",
        ["Lrat.MostWorkPerCharacter"] =
            "Literals of the clauses that an LRAT proof names, for each of its characters and each literal of its formula",
        ["Broadcasts.MostClauses"] = "Clauses of the formula for a broadcast",
        ["BroadcastOpenings.MostComparisons"] = "Openings of a broadcast, times the vertices that are far",
        ["Colourings.MostArcs"] = "Arcs of a graph that is coloured",
        ["Colourings.MostClauses"] = "Clauses of the formula for a colouring",
        ["Colourings.MostStates"] = "States that a sweep holds at once",
        ["Colourings.MostVisits"] = "States that a sweep visits in all",
        ["Traffic.MostArcs"] = "Arcs of a graph with a gossip or a routing",
        ["Traffic.MostRerouted"] = "Steps of all the detours of a routing",
    };

    public static Test Tests =>
        Case("Foundation/Limits/the page is current", () =>
            Generated.AssertCurrent(
                "docs/limits.md",
                "limits",
                Markdown.Document([.. Sections(), "## The kernel", KernelTable()])
            )
        );

    // In each file of limits, a plain comment opens a section and a summary describes a constant.
    private static List<string> Sections()
    {
        var source = string.Concat(
            Directory
                .GetFiles(Places.InRepository("src/Referee.Foundation/Limits"))
                .Order(StringComparer.Ordinal)
                .Select(File.ReadAllText)
        );
        var sections = (
            from section in Regex.Split(source, @"^ +// ", RegexOptions.Multiline).Skip(1)
            let limits = Regex.Matches(section, @"<summary>(.*)\.</summary>\s+public const \w+ (\w+)")
            select (
                Title: section[..section.IndexOf('\n')],
                Rows: limits
                    .Select(limit =>
                        Row(
                            limit.Groups[2].Value,
                            typeof(Limits).GetField(limit.Groups[2].Value),
                            limit.Groups[1].Value
                        )
                    )
                    .ToList()
            )
        ).ToList();
        Assert.Equal(typeof(Limits).GetFields().Length, sections.Sum(section => section.Rows.Count));
        return sections.ConvertAll(section => $"## {section.Title}\n\n{Table(section.Rows)}");
    }

    private static string KernelTable()
    {
        var limits = typeof(Theorem)
            .Assembly.GetTypes()
            .Where(type => !type.IsEnum)
            .SelectMany(type => type.GetFields(Constants))
            .Where(field => field.IsLiteral && Regex.IsMatch(field.Name, "^(Most|[A-Z][a-z]+est)[A-Z]"))
            .ToDictionary(field => $"{field.DeclaringType.Name}.{field.Name}");
        Assert.Equal(limits.Keys.Order(StringComparer.Ordinal), KernelLimits.Keys.Order(StringComparer.Ordinal));
        return Table(KernelLimits.Select(limit => Row(limit.Key, limits[limit.Key], limit.Value)));
    }

    private static string Table(IEnumerable<string[]> rows) => Markdown.Table(["what", "at most", "constant"], rows);

    private static string[] Row(string name, FieldInfo constant, string meaning) =>
        [meaning, $"{constant.GetRawConstantValue():N0}", Markdown.Code(name)];
}
