using Referee.Language.Syntax;
using Referee.Language.Words;

namespace Referee.Language.Checking;

public enum StepKind
{
    ForAll,
    Where,
    Let,
    Assert,
}

/// <summary>One step of a statement. A <c>forall</c> and a <c>let</c> have a target.</summary>
public sealed record Step(StepKind Kind, Term Term, Target? Target = null);

/// <summary>An equation of the manuscript, with the text of the claim language that it was read as.</summary>
public sealed record FormulaReading(string Label, string File, int Line, string Text);

/// <summary>A claim whose names and types are checked, ready for any engine.</summary>
public sealed class Claim(ClaimSyntax syntax, FileSyntax file, IReadOnlyList<Step> steps, int slotCount)
{
    public ClaimSyntax Syntax { get; } = syntax;

    public FileSyntax File { get; } = file;

    public IReadOnlyList<Step> Steps { get; } = steps;

    public int SlotCount { get; } = slotCount;

    /// <summary>The definitions that it uses, each after those that it uses in turn.</summary>
    public IReadOnlyList<DefinitionSyntax> Definitions { get; init; } = [];

    public IReadOnlyList<FormulaReading> Formulas { get; init; } = [];

    public string Id => Syntax.Id.Identifier;

    public IEnumerable<Step> Quantifiers => Steps.Where(step => step.Kind == StepKind.ForAll);

    /// <summary>The variables whose values make up a case.</summary>
    public IEnumerable<Local> Variables => Quantifiers.SelectMany(step => step.Target!.Locals);

    public IEnumerable<Term> Terms => Steps.SelectMany(step => step.Term.Descendants());

    /// <summary>The effort of the costliest word that it uses.</summary>
    public Effort Effort =>
        Terms.OfType<Term.Apply>().Select(apply => apply.Word.Effort).DefaultIfEmpty(Effort.Arithmetic).Max();
}

/// <summary>An expression that stands alone, checked.</summary>
public sealed record CheckedExpression(Term Term, int SlotCount);
