using Referee.Language.Syntax;
using Referee.Language.Words;

namespace Referee.Language.Checking;

/// <summary>A variable. Each has a slot of its own, as there is no recursion and definitions are expanded.</summary>
public sealed record Local(string Name, ClaimType Type, int Slot, bool IsEstimate = false);

/// <summary>Where a value is stored: in one variable, or taken apart into several, and then it has no variable.</summary>
public sealed record Target(Local? Local, Target[] Parts)
{
    public IEnumerable<Local> Locals => Local is null ? Parts.SelectMany(part => part.Locals) : [Local];
}

public enum AggregateKind
{
    Sum,
    Product,
    Count,
    All,
    Any,
    Min,
    Max,
    List,
    Set,
}

/// <summary>
/// An expression whose names are resolved, whose types are checked and whose definitions are expanded. If it has a
/// value, the value has its type. Each part has exactly the type that its place asks for, except that an
/// <see cref="Operation"/> may have numbers on one side where it has Eisenstein-Jacobi integers on the other.
/// </summary>
public abstract record Term(Span Span, ClaimType Type)
{
    /// <summary>The terms directly inside this one, in the order of evaluation.</summary>
    public IEnumerable<Term> Children =>
        this switch
        {
            Operation term => term.Operands,
            If term => [term.Condition, term.Then, term.Else],
            Compound term => term.Items,
            Range term => term.To is null ? [term.From] : [term.From, term.To],
            Index term => [term.Target, term.Position],
            Apply term => term.Arguments,
            NamedDomain term => term.Arguments,
            Lambda term => [term.Body],
            Invoke term => [term.Function, .. term.Arguments],
            Let term => [term.Value, term.Body],
            Promote term => [term.Operand],
            Aggregate term =>
            [
                .. term.Loops.Select(loop => loop.Source),
                .. term.Where is null ? [] : new[] { term.Where },
                term.Body,
            ],
            _ => [],
        };

    /// <summary>Whether this is a number of which perhaps only bounds are known: an <see cref="Estimate"/>.</summary>
    public bool IsEstimate =>
        Type == ClaimType.Number
        && this switch
        {
            Apply term => term.Word.Effort == Effort.Solver,
            Variable term => term.Local.IsEstimate,
            Operation { Operator: not (Operator.Mod or Operator.Power) } term => term.Operands.Any(operand =>
                operand.IsEstimate
            ),
            If term => term.Then.IsEstimate || term.Else.IsEstimate,
            Let term => term.Body.IsEstimate,
            _ => false,
        };

    /// <summary>This term and all inside it.</summary>
    public IEnumerable<Term> Descendants()
    {
        var pending = new Stack<Term>([this]);
        while (pending.TryPop(out var term))
        {
            yield return term;
            foreach (var child in term.Children.Reverse())
                pending.Push(child);
        }
    }

    public sealed record Constant(Span Span, ClaimType Type, Value Value) : Term(Span, Type);

    /// <summary>A number that does not exist: evaluating it is an error.</summary>
    public sealed record Undefined(Span Span, string Reason) : Term(Span, ClaimType.Number);

    public sealed record Variable(Span Span, Local Local) : Term(Span, Local.Type);

    public sealed record Operation(Span Span, ClaimType Type, Operator Operator, IReadOnlyList<Term> Operands)
        : Term(Span, Type);

    public sealed record If(Span Span, ClaimType Type, Term Condition, Term Then, Term Else) : Term(Span, Type);

    /// <summary>A list or a tuple, as its type says.</summary>
    public sealed record Compound(Span Span, ClaimType Type, IReadOnlyList<Term> Items) : Term(Span, Type);

    /// <summary>The integers between two numbers. Only a <c>forall</c> may range over one without end.</summary>
    public sealed record Range(Span Span, Term From, Term? To) : Term(Span, ClaimType.ListOf(ClaimType.Number));

    /// <summary><c>frobenius</c>, <c>circulants(k)</c> and the like, found only directly under a <c>forall</c>.</summary>
    public sealed record NamedDomain(Span Span, ClaimType Type, DomainKind Kind, IReadOnlyList<Term> Arguments)
        : Term(Span, Type);

    public sealed record Index(Span Span, ClaimType Type, Term Target, Term Position) : Term(Span, Type);

    /// <summary>A word of the vocabulary, applied.</summary>
    public sealed record Apply(Span Span, ClaimType Type, Word Word, IReadOnlyList<Term> Arguments) : Term(Span, Type);

    public sealed record Lambda(Span Span, ClaimType Type, IReadOnlyList<Local> Parameters, Term Body)
        : Term(Span, Type);

    /// <summary>A function held in a variable, applied.</summary>
    public sealed record Invoke(Span Span, ClaimType Type, Term Function, IReadOnlyList<Term> Arguments)
        : Term(Span, Type);

    /// <summary>A <c>let</c>, or one argument of an expanded definition.</summary>
    public sealed record Let(Span Span, Target Target, Term Value, Term Body) : Term(Span, Body.Type);

    /// <summary>
    /// A value at a wider type. Either its integers become Eisenstein-Jacobi integers wherever the type has those, or
    /// the type only fills in the places where the operand's has <see cref="ClaimType.Nothing"/>.
    /// </summary>
    public sealed record Promote(Span Span, ClaimType Type, Term Operand) : Term(Span, Type);

    public sealed record Aggregate(
        Span Span,
        ClaimType Type,
        AggregateKind Kind,
        IReadOnlyList<Loop> Loops,
        Term? Where,
        Term Body
    ) : Term(Span, Type);
}

/// <summary>A binder of an aggregate.</summary>
public sealed record Loop(Target Target, Term Source);
