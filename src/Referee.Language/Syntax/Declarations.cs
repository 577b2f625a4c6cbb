namespace Referee.Language.Syntax;

/// <summary>A claims file as it was written.</summary>
public sealed record FileSyntax(
    SourceText Source,
    Expr.Text? Manuscript,
    IReadOnlyList<Expr.Text> Imports,
    IReadOnlyList<DefinitionSyntax> Definitions,
    IReadOnlyList<ClaimSyntax> Claims
)
{
    public IReadOnlyList<WaiverSyntax> Waivers { get; init; } = [];
}

/// <summary><c>waive "label", ... because "reason"</c>: items of the manuscript that need no claim.</summary>
public sealed record WaiverSyntax(IReadOnlyList<Expr.Text> Labels, string Reason);

/// <summary><c>def name(parameters) = body</c>; a constant has no parameters.</summary>
public sealed record DefinitionSyntax(Span Span, Expr.Name Name, IReadOnlyList<Expr.Name> Parameters, Expr Body);

/// <summary>What an author expects of a claim.</summary>
public enum Expectation
{
    /// <summary>It holds or is proved.</summary>
    Holds,
    Proved,
    Refuted,
}

/// <summary>What a claim is in its paper, which says how much its failure matters.</summary>
public enum ClaimKind
{
    Statement,

    /// <summary>A step of a proof; the theorem may stand without it.</summary>
    Step,

    /// <summary>A slip of the pen, whose intended meaning is plain.</summary>
    Misprint,

    /// <summary>The ground that a proof gives for a step. If it fails, the step is not justified, but may be true.</summary>
    Reason,

    /// <summary>A loose phrase, taken to the letter.</summary>
    Wording,
}

/// <summary>How far an audit goes.</summary>
public enum Profile
{
    Quick,
    Standard,
    Deep,
}

/// <summary>A claim as it was written: its statement and what is said about it.</summary>
public sealed record ClaimSyntax(Span Span, Expr.Name Id)
{
    public string? Title { get; init; }

    /// <summary>Where the claim stands in its paper.</summary>
    public string? At { get; init; }

    public string? Note { get; init; }

    /// <summary>Its author has yet to write it: it is not run, never passes, and covers no label.</summary>
    public bool IsUnfinished { get; init; }

    public ClaimKind Kind { get; init; }

    /// <summary>Why it fails. Refuted claims that give the same cause are one finding.</summary>
    public string? Cause { get; init; }

    /// <summary>How much its failure matters: among the findings of one kind, a greater weight comes first.</summary>
    public BigInteger Weight { get; init; }

    public Expectation Expectation { get; init; }

    public Expr.Name? Corrects { get; init; }

    public IReadOnlyList<Expr.Name> Uses { get; init; } = [];

    public IReadOnlyList<Expr.Text> Labels { get; init; } = [];

    /// <summary>The size to which the claim asks to be checked exhaustively, by profile.</summary>
    public IReadOnlyDictionary<Profile, BigInteger> UpTo { get; init; } = new Dictionary<Profile, BigInteger>();

    /// <summary>The most random cases that the claim wants.</summary>
    public int? Samples { get; init; }

    public IReadOnlyList<ClauseSyntax> Clauses { get; init; } = [];

    /// <summary>Where the <c>forall</c>, <c>where</c>, <c>let</c> and <c>assert</c> clauses stand.</summary>
    public IReadOnlyList<Span> StatementSpans { get; init; } = [];
}

/// <summary>One step of a claim's statement. A <c>forall</c> with several binders is one step for each.</summary>
public abstract record ClauseSyntax
{
    public sealed record ForAll(Binder Binder) : ClauseSyntax;

    public sealed record Where(Expr Condition) : ClauseSyntax;

    public sealed record Let(Pattern Pattern, Expr Value) : ClauseSyntax;

    public sealed record Assert(Expr Condition) : ClauseSyntax;
}
