using System.Text.RegularExpressions;
using Referee.Audit.Results;
using Referee.Checks.Compatibility;
using Referee.Documents;
using Referee.Documents.Ci;
using Referee.Documents.Errata;
using Referee.Documents.Html;
using Referee.Language;
using Referee.Language.Checking;
using Referee.Language.Syntax;
using Referee.Language.Words;

namespace Referee.Checks.Fuzzing;

/// <summary>
/// Claims files. Arithmetic gets the verdict that a second reader gives it. In the whole language, every clause that
/// is written is one that is checked, and what loads can be audited and reported.
/// </summary>
public static partial class ClaimsFuzzing
{
    private static readonly string[] Operators =
        "+ - * mod ^ == != < <= > >= and or not implies iff ( ) n true false if then else assert where #".Split(' ');

    private static readonly string[] Words =
    [
        .. Operators,
        .. Lexer.Keywords,
        .. "/ [ ] , : = -> .. rho k G \"\" expect uses corrects up_to samples unfinished label import table formula sum any list set".Split(
            ' '
        ),
        .. "integers primes frobenius eisenstein gaussian circulants [] (1,2) 1/2 x->x".Split(' '),
    ];

    private static readonly string[] Library = [.. Vocabulary.Standard.Names];

    private static readonly string[] Paragraphs = Fixtures.Text("claims/paper.claims").Split("\n\n");

    public static Test Tests =>
        Group(
            "Fuzzing",
            Fuzzer.Target("claims of arithmetic", TryArithmetic),
            Fuzzer.Target("claims in the whole language", TryLanguage)
        );

    private static Fate TryArithmetic(Input input)
    {
        var hypothesis = input.OneIn(3) ? $"where {Condition(input, 1)}\n" : "";
        var clauses = input.Damaged($"{hypothesis}assert {Condition(input, 2)}\n", Operators);
        var verdict = Engine
            .Audit(Specification.Load([input.Write("a.claims", $"claim c forall n in -3..3\n{clauses}")]), upTo: 3)
            .Claims[0]
            .Verdict;
        try
        {
            // The cases run by size, so the engine may stop before one that the plain reader cannot evaluate.
            var plain = new PlainClaim(clauses).VerdictOver([0, 1, -1, 2, -2, 3, -3]);
            if (verdict != Verdict.Undecided)
                Assert.Equal(plain, verdict);
            return verdict == Verdict.Holds ? Fate.Confirmed : Fate.Rejected;
        }
        catch (FormatException)
        {
            return verdict == Verdict.Holds ? Fate.Unjudged : Fate.Rejected;
        }
    }

    private static Fate TryLanguage(Input input)
    {
        foreach (var name in new[] { "common.claims", "paper.tex", "records.csv" })
            input.Write(name, Fixtures.Bytes($"claims/{name}"));
        var at = input.Between(1, Paragraphs.Length - 1);
        var claims = Paragraphs[
            (Paragraphs[at].Contains("uses") || Paragraphs[at].Contains("corrects") ? at - 1 : at)..(at + 1)
        ];
        var (top, body) = (Paragraphs[0], string.Join('\n', claims));
        var text = input.OneIn(8)
            ? $"{input.Damaged(top, Words)}\n{body}"
            : $"{top}\n{input.Damaged(WithOtherWord(input, body), Words)}";
        var specification = Specification.Load([input.Write("a.claims", text)]);

        var written = Significant().Matches(text).Select(match => match.Groups["word"].Value).ToList();
        Assert.Equal(
            (written.Count(word => word == "claim"), written.Count(word => word == "assert")),
            (
                specification.Claims.Count,
                specification.Claims.Sum(claim => claim.Steps.Count(step => step.Kind == StepKind.Assert))
            )
        );
        var run = new AuditRun(specification, Engine.Audit(specification, upTo: 7));
        // The pictures of an HTML report cost more than all the rest.
        Func<AuditRun, string> report = input.OneIn(40)
            ? HtmlReport.Write
            : input.Pick<Func<AuditRun, string>>(JUnitReport.Write, JobSummary.Write, ErrataSheet.Write);
        Assert.NotEmpty(report(run));
        return run.Result.Status == ExitStatus.Success ? Fate.Confirmed : Fate.Rejected;
    }

    private static string WithOtherWord(Input input, string text) =>
        Calls().Replace(text, call => input.OneIn(8) ? input.Pick(Library) : call.Value);

    // Brackets are put in at random, so that the grouping is left to the readers.
    private static string Condition(Input input, int depth) =>
        (depth == 0 ? 0 : input.Between(0, 5)) switch
        {
            0 => $"{Number(input, 2)} {input.Pick("==", "!=", "!=", "<", "<=", ">", ">=")} {Number(input, 1)}",
            1 =>
                $"{Number(input, 1)} {input.Pick("<", "<=")} {Number(input, 1)} {input.Pick("<", "!=")} {Number(input, 1)}",
            2 => $"not {Condition(input, depth - 1)}",
            3 => $"({Condition(input, depth)})",
            _ =>
                $"{Condition(input, depth - 1)} {input.Pick("and", "or", "or", "implies", "iff")} {Condition(input, depth - 1)}",
        };

    private static string Number(Input input, int depth) =>
        (depth == 0 ? 0 : input.Between(0, 9)) switch
        {
            0 or 1 => input.Pick("n", $"{input.Between(0, 9)}"),
            2 => $"-{Number(input, depth - 1)}",
            3 => $"({Number(input, depth)})",
            4 => $"{Number(input, depth - 1)}{input.Pick("^", " mod ")}{input.Between(1, 3)}",
            5 => $"(if {Condition(input, 0)} then {Number(input, depth - 1)} else {Number(input, depth - 1)})",
            _ =>
                $"{Number(input, depth - 1)}{input.Pick(" + ", "-", "*", " # a remark\n - ")}{Number(input, depth - 1)}",
        };

    // Comments, texts and ids are matched whole, so that no word inside one is counted.
    [GeneratedRegex(
        """#[^\n\r]*|"(\\.|[^"\\])*"|(?<word>claim)([\s\uFEFF]|#[^\n\r]*)+[\w.-]+|(?<word>[\p{L}_][\w']*)"""
    )]
    private static partial Regex Significant();

    [GeneratedRegex(@"\w+(?=\()")]
    private static partial Regex Calls();
}
