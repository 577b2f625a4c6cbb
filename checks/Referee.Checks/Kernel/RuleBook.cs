using System.Text.RegularExpressions;
using Referee.Audit.Certifying;
using Referee.Language;
using Referee.Language.Words;

namespace Referee.Checks.Kernel;

/// <summary>The kernel's rules as they are written, and the two files made from them: the kernel's and the manual's.</summary>
public static partial class RuleBook
{
    private const string Preface = """
        # The kernel's rules

        These conditions are all the mathematics that a [proof](proofs.md) may cite. Each holds for all values of its
        parameters, and the test suite evaluates each at seeded arguments with the oracles on. `total(call)` says that a
        word has a value at these arguments.

        This page and the kernel's `rules.json` are generated from `src/Referee.Kernel/rules`. After changing a rule, give it
        arguments in `RuleTests` and run `REFEREE_REGENERATE=1 REFEREE_TESTS=RuleBook dotnet test --project checks/Referee.Checks`.
        """;

    public static IEnumerable<string> Files =>
        Directory.GetFiles(Places.InRepository("src/Referee.Kernel/rules")).Order(StringComparer.Ordinal);

    /// <summary>A call that has no value stops the evaluation, so these two words need only be true.</summary>
    public static Vocabulary Words { get; } =
        Vocabulary.Standard.With(
            new Word("total(call: T) -> truth", "", (_, _) => true),
            new Word("defined(expression: T) -> truth", "", (_, _) => true)
        );

    public static IEnumerable<(string Name, Referee.Kernel.Expr Function)> All =>
        Files
            .SelectMany(file => Specification.Definitions(file, Words))
            .Select(rule => (rule.Syntax.Name.Identifier, KernelForm.OfClosed(rule.Function)));

    public static Test Tests => Group("Kernel/RuleBook", Case("the embedded rules are current", () =>
            {
                var lines = All.Select(rule => $"  \"{rule.Name}\": {CertificateJson.Compact(rule.Function)}");
                Generated.AssertCurrent("src/Referee.Kernel/rules.json", $"{{\n{string.Join(",\n", lines)}\n}}\n");
            }), Case("the manual justifies every rule", () =>
            {
                var page = $"{Preface}\n{string.Concat(Files.Select(File.ReadAllText).Select(Section))}";
                Generated.AssertCurrent("docs/rules.md", page);
                Assert.All(All, rule => Assert.Contains($"\n### {rule.Name}\n", page));
            }));

    private static string Section(string file)
    {
        var topic = Topic().Match(file).Groups[1].Value;
        var rules = Justified()
            .Matches(file)
            .Select(rule =>
                $"\n### {rule.Groups["name"]}\n\n{string.Join("\n", rule.Groups["why"].Captures)}\n\n```\n{rule.Groups["text"]}\n```\n"
            );
        return $"\n## {char.ToUpperInvariant(topic[0])}{topic[1..]}\n{string.Concat(rules)}";
    }

    [GeneratedRegex(@"\A# (?:Rules of the kernel: )?([^.\n]+)")]
    private static partial Regex Topic();

    [GeneratedRegex(@"(?:^# (?<why>.*)\n)+def (?<text>(?<name>\w+).*(?:\n +.*)*)", RegexOptions.Multiline)]
    private static partial Regex Justified();
}
