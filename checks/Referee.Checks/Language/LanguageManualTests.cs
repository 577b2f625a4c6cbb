using System.Text.RegularExpressions;
using Referee.Audit;
using Referee.Language;
using Referee.Language.Words;

namespace Referee.Checks.Language;

/// <summary>The examples of docs/language.md run, and docs/vocabulary.md says what the table of words says.</summary>
public static partial class LanguageManualTests
{
    private const string Preface = """
        # The vocabulary

        The words of the [claim language](language.md), which also explains the types and the effort. A `..` repeats the last
        parameter. `T` and `U` stand for any type, and `D` for any that can be compared.

        This page is generated from `src/Referee.Language/Words`. After changing a word, rewrite it with
        `REFEREE_REGENERATE=1 REFEREE_TESTS=Language/Manual dotnet test --project checks/Referee.Checks`.

        """;

    private static IEnumerable<Word> Words => Vocabulary.Standard.Topics.SelectMany(topic => topic.Words);

    public static Test Tests =>
        Group(
            "Language/Manual",
            Case("every expression gives the value beside it", () =>
                Assert.All(Blocks("text").SelectMany(block => block.Split('\n')), Examples.Check)
            ),
            Case("every claim gets the verdict that it expects", () =>
                Assert.All(Blocks("claims"), block =>
                    Assert.All(
                        Auditor.Run(Specification.Parse(block), new() { UpTo = 50, Samples = 0 }).Claims,
                        claim => Assert.True(claim.IsAsExpected)
                    )
                )
            ),
            Case("every declaration is well formed", () =>
                Assert.All(Words, word => Assert.Null(word.Signature.UndeterminedVariable))
            ),
            Case("the vocabulary page is current", () =>
                Generated.AssertCurrent(
                    "docs/vocabulary.md",
                    Preface + string.Concat(Vocabulary.Standard.Topics.Select(Section))
                )
            )
        );

    private static string Section(Topic topic) =>
        $"\n## {topic.Title}\n\n| word | meaning | effort |\n|---|---|---|\n"
        + string.Concat(
            topic.Words.Select(word =>
                $"| `{word.Declaration}` | {Escaped(word.Help)} | {word.Effort.ToString().ToLowerInvariant()} |\n"
            )
        );

    // Outside code spans, Markdown would take two products for emphasis.
    private static string Escaped(string help) =>
        string.Join(
            '`',
            help.Replace("|", "\\|").Split('`').Select((part, i) => i % 2 == 0 ? part.Replace("*", "\\*") : part)
        );

    private static List<string> Blocks(string language)
    {
        var blocks = Fenced()
            .Matches(File.ReadAllText(Places.InRepository("docs/language.md")))
            .Where(block => block.Groups[1].Value == language)
            .Select(block => block.Groups[2].Value)
            .ToList();
        Assert.NotEmpty(blocks);
        return blocks;
    }

    [GeneratedRegex(@"```(\w+)\n(.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex Fenced();
}
