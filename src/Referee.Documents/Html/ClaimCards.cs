using Referee.Documents.Errata;
using Referee.Documents.Pictures;
using Referee.Language.Checking;
using Referee.Language.Syntax;
using static Referee.Documents.Html.Markup;

namespace Referee.Documents.Html;

/// <summary>The card of each claim, and the fuller card of each finding.</summary>
internal sealed class ClaimCards(AuditRun run)
{
    private readonly Dictionary<string, ClaimResult> _results = run.Result.Claims.ToDictionary(claim => claim.Id);
    private readonly ILookup<string?, ClaimResult> _corrections = run.Result.Claims.ToLookup(claim =>
        claim.Source.Corrects
    );

    private readonly Dictionary<string, Erratum> _errata = Erratum.In(run).ToDictionary(erratum => erratum.Result.Id);

    /// <summary>A verdict with a sign of its own, so that colour is never all that tells two apart.</summary>
    public static string Signed(Verdict verdict) => $"{"■✓✗∅?!"[(int)verdict]} {Phrases.Keyword(verdict)}";

    public Markup Claim(ClaimResult result)
    {
        var (claim, source) = (run.Specification[result.Id], result.Source);
        var isFinding = result.Verdict == Verdict.Refuted || !result.IsAsExpected;
        return $"""
            <article class="claim" id="claim-{result.Id}" data-verdict="{Phrases.Keyword(result.Verdict)}">
            {Heading(result)}{Note(source.Note)}{Statement(claim)}
            <dl>{Row("covered", CoverageWording.Of(result))}{When(
                isFinding,
                Row("finding", Tags($"""<a href="#finding-{result.Id}">What was found</a>"""))
            )}
            {Links("uses", source.Uses)}{Links("corrects", source.Corrects is { } wrong ? [wrong] : [])}{Links(
                "corrected by",
                [.. _corrections[result.Id].Select(correction => correction.Id)]
            )}</dl>
            <details><summary>{(claim.Definitions.Count > 0 ? "Definitions and source" : "Source")}</summary>
            {Definitions(claim)}<p class="place">{source.File}:{source.Line}</p><pre>{source.Text}</pre>
            {(result.Unproved is { } goal ? Tags($"<dl>{Row("not proved", goal)}</dl>") : null)}</details>
            </article>

            """;
    }

    /// <summary>The card of its lead, and beneath it those of the claims that share its cause.</summary>
    public Markup Finding(Finding finding) =>
        $"{Card(finding.Lead.Result, follows: false)}{finding.Followers.Select(other => Card(other.Result, follows: true))}";

    public Markup Surprise(ClaimResult result) => Card(result, follows: false);

    private Markup Card(ClaimResult result, bool follows)
    {
        var erratum = _errata.GetValueOrDefault(result.Id);
        var standing = erratum?.Standing.OfOne;
        var replay = ShellWording.Replay(["referee"], result, run.Result.Profile);
        return $"""
            <article class="finding" id="finding-{result.Id}" data-verdict="{Phrases.Keyword(result.Verdict)}"{When(follows, $" data-follows")}>
            {Heading(result)}{When(standing is not null, $"<p><strong>{standing}</strong></p>")}{Note(
                result.Source.Note
            )}
            {Statement(run.Specification[result.Id])}
            <dl>{FindingWording.Of(result).Select(Row)}{Row("covered", CoverageWording.Of(result))}{Cause(erratum)}</dl>
            {_corrections[result.Id].Select(Correction)}
            <div class="pictures">{Illustrator.For(run.Specification, result).Select(Figure)}</div>
            {When(
                replay is not null,
                $"<details><summary>Check this case again</summary><pre>{replay}</pre></details>"
            )}
            </article>

            """;
    }

    /// <summary>A claim's id, which leads to its card if it was audited.</summary>
    public Markup Link(string id) =>
        _results.ContainsKey(id) ? Tags($"""<a href="#claim-{id}">{id}</a>""") : Tags($"{id} (not in this run)");

    private Markup Heading(ClaimResult result)
    {
        var source = result.Source;
        var kind = source.Kind == ClaimKind.Statement ? null : Phrases.Keyword(source.Kind);
        var place = new[] { source.At, kind }.OfType<string>().Select(part => Tags($"{part} · "));
        return $"""<header><h4>{source.Title ?? result.Id}</h4>{Badge(result)}</header><p class="place">{place}{Link(result.Id)}</p>""";
    }

    private static Markup? Cause(Erratum? erratum)
    {
        if (erratum?.Cause is not { } cause)
            return null;
        var others = erratum
            .SameCause.Select(other => Tags($"""<a href="#finding-{other.Id}">{other.Id}</a>"""))
            .ToList();
        return $"{Row("cause", cause)}{When(others.Count > 0, Row("shared by", Commas(others)))}";
    }

    private Markup Correction(ClaimResult correction) =>
        $"""
            <div class="correction"><header><h5>Correction{When(
                correction.Source.Title is not null,
                $": {correction.Source.Title}"
            )}</h5>{Badge(correction)}</header>
            {Note(correction.Source.Note)}{Statement(run.Specification[correction.Id])}
            <p class="place">{Link(correction.Id)} · {CoverageWording.Of(correction)}</p></div>
            """;

    private Markup? Links(string heading, IReadOnlyList<string> ids) =>
        When(ids.Count > 0, Row(heading, Commas(ids.Select(Link))));

    private static Markup Badge(ClaimResult result) =>
        $"""<span class="badge {Phrases.Keyword(result.Verdict)}">{Signed(result.Verdict)}{When(!result.IsAsExpected, $", expected {Phrases.Keyword(result.Expected)}")}</span>""";

    private static Markup? Note(string? note) => When(note is not null, $"<p>{note}</p>");

    private static Markup Row(Detail detail) =>
        detail.Heading is "kernel" or "problem"
            ? Row(detail.Heading, detail.Text)
            : Row(detail.Heading, Tags($"<code>{detail.Text}</code>"));

    private static Markup Row(string heading, string text) => Row(heading, Tags($"{text}"));

    private static Markup Row(string heading, Markup content) => $"<dt>{heading}</dt><dd>{content}</dd>";

    private static Markup Statement(Claim claim)
    {
        var defined = DefinedIn(claim);
        var clauses = claim.Syntax.Clauses.Select(clause => Line(Opening(clause), Typesetter.Of(clause, defined)));
        var readings = claim
            .Formulas.Distinct()
            .Select(formula =>
                Tags(
                    $"""<p class="reading">Formula {formula.Label} ({formula.File}:{formula.Line}) was read as <code>{formula.Text}</code></p>"""
                )
            );
        return $"""<dl class="statement">{clauses}</dl>{readings}""";
    }

    private static Markup? Definitions(Claim claim)
    {
        var defined = DefinedIn(claim);
        var lines = claim.Definitions.Select(definition => Line("define", Typesetter.Of(definition, defined)));
        return When(defined.Count > 0, $"""<dl class="statement">{lines}</dl>""");
    }

    private static HashSet<string> DefinedIn(Claim claim) =>
        [.. claim.Definitions.Select(definition => definition.Name.Identifier)];

    private static Markup Line(string opening, Markup math) => $"<dt>{opening}</dt><dd>{math}</dd>\n";

    private static string Opening(ClauseSyntax clause) =>
        clause switch
        {
            ClauseSyntax.ForAll => "for all",
            ClauseSyntax.Where => "where",
            ClauseSyntax.Let => "let",
            _ => "assert",
        };

    private static Markup Figure(Picture picture) =>
        $"<figure>{Trusted(picture.Svg)}{When(picture.Steps > 0, Stepper(picture.Steps))}<figcaption>{picture.Caption}</figcaption></figure>";

    // Hidden until the script runs; without it the picture shows every step at once.
    private static Markup Stepper(int steps) =>
        $"""
            <div class="stepper" role="group" aria-label="Steps of the picture" hidden><button type="button" data-move="-1">Back</button>
            <input type="range" min="0" max="{steps}" value="{steps}" aria-label="Step" autocomplete="off">
            <button type="button" data-move="1">Next</button><output></output></div>
            """;
}
