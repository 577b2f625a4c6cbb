using Referee.Audit;
using Referee.Audit.Sharing;
using Referee.Documents;
using Referee.Language.Checking;

namespace Referee.Cli.Display;

/// <summary>Lays out an audit as lines, the same on a screen and in a pipe. Unexpected verdicts are in capitals.</summary>
internal sealed class AuditReport(
    IReadOnlyList<Claim> claims,
    AuditOptions options,
    IReadOnlyList<string> invocation,
    bool verbose,
    Shard? shard = null
)
{
    private const int WidestAlignedId = 40;

    private readonly int _idWidth = Math.Min(WidestAlignedId, claims.Max(claim => claim.Id.Length));

    public IReadOnlyList<Claim> Claims => claims;

    public IEnumerable<Line> Of(ClaimResult result)
    {
        if (WasNeverStarted(result))
            return [];
        if (result.Problem == Problem.OneShard)
            return
            [
                Line.Headed(
                    Tone.Quiet,
                    "part",
                    $"{result.Id.PadRight(_idWidth)}  {Phrases.Count(result.Exhaustive.Cases + result.Random.Cases, "case")} checked"
                ),
            ];
        var verdict = Phrases.Keyword(result.Verdict);
        var (tone, lead, remark) = (result.IsAsExpected, result.Verdict) switch
        {
            (false, _) => (Tone.Alarm, verdict.ToUpperInvariant(), $"expected {Phrases.Keyword(result.Expected)}; "),
            (_, Verdict.Refuted) => (Tone.Known, verdict, "as expected; "),
            _ => (Tone.Good, verdict, ""),
        };
        var coverage = options.Case is null ? CoverageWording.Of(result) : "the given case alone";
        return
        [
            Line.Headed(tone, lead, $"{result.Id.PadRight(_idWidth)}  {remark}{coverage}"),
            .. Details(result).Select(Line.Below),
        ];
    }

    public IEnumerable<Line> Of(IReadOnlyList<VariantResult> variants) =>
        MutationReport.Of(variants, _idWidth, verbose);

    public IEnumerable<Line> Summary(AuditResult result)
    {
        yield return new(Tone.Quiet, "");
        foreach (var line in result.Mutation is { } mutation ? MutationReport.Summary(mutation) : [])
            yield return line;
        foreach (
            var claim in result.Claims.Where(claim =>
                !claim.IsAsExpected && !WasInterrupted(claim) && claim.Problem != Problem.OneShard
            )
        )
            yield return new(
                Tone.Alarm,
                "unexpected: ",
                $"{claim.Id}: {VerdictWording.Surprise(claim)}  ({Place(claim.Source)})"
            );
        if (result.Interrupted)
            yield return new(
                Tone.Alarm,
                "interrupted: ",
                result.Mutation is null || result.Claims.Any(WasInterrupted)
                    ? $"{Phrases.Count(result.Claims.Count(WasInterrupted), "claim")} left undecided"
                    : "the totals leave out the variants that were not reached"
            );
        var settings = $"  (profile {Phrases.Keyword(options.Profile)}, seed {options.Seed})";
        yield return shard is null
            ? new(
                result.Status == ExitStatus.Success ? Tone.Good : Tone.Alarm,
                VerdictWording.Tally(result.Claims),
                settings
            )
            : new(
                Tone.Quiet,
                $"shard {shard} is {(result.Interrupted ? "unfinished" : "done")}; 'referee merge' gives the verdicts",
                settings
            );
    }

    private IEnumerable<Detail> Details(ClaimResult result)
    {
        var source = result.Source;
        List<Detail> findings = [.. FindingWording.Of(result)];
        if (verbose)
        {
            yield return new("file", Place(source));
            foreach (var line in source.Text.Split('\n'))
                yield return new("|", line);
        }
        else if (findings.Count > 0 && (source.At ?? source.Title) is not null)
            yield return new("claim", string.Join(": ", new[] { source.At, source.Title }.OfType<string>()));
        foreach (var formula in verbose || findings.Count > 0 ? source.Formulas : [])
            yield return new("formula", $"{formula.Label} ({formula.File}:{formula.Line}) is read as {formula.Text}");
        if (result.Unproved is { } obstacle && (verbose || !result.IsAsExpected))
            yield return new("prover", obstacle);
        foreach (var finding in findings)
            yield return finding;
        if (options.Case is null && ShellWording.Replay(invocation, result, options.Profile) is { } command)
            yield return new("replay", command);
    }

    private static string Place(ClaimSource source) => $"{source.File}:{source.Line}";

    private static bool WasInterrupted(ClaimResult result) => result.Problem == Problem.Interrupted;

    private static bool WasNeverStarted(ClaimResult result) => WasInterrupted(result) && result.Exhaustive.UpTo is null;
}
