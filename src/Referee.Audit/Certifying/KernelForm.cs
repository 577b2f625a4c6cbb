using Referee.Kernel;
using Referee.Language.Checking;
using Referee.Language.Graphs;
using Referee.Language.Syntax;
using Referee.Language.Words;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Certifying;

/// <summary>
/// Writes a checked claim as the kernel reads it: definitions expanded, and every variable under a name of its own.
/// This translation is trusted only so far as nobody reads the statement that <c>referee verify</c> prints back.
/// </summary>
internal sealed class KernelForm
{
    private readonly Dictionary<Local, Expr> _meanings = [];
    private readonly HashSet<string> _taken = ["rho", .. DomainWord.All.Select(domain => domain.Name)];

    /// <exception cref="RejectedException">The claim has something that the kernel's language lacks.</exception>
    public KernelForm(Claim claim)
    {
        // The claim's own variables choose their names first.
        var patterns = claim.Steps.Select(step => step.Target is { } target ? Declare(target) : null).ToList();
        Statement = new(
            claim.Id,
            [
                .. claim.Steps.Select(
                    (step, i) =>
                        step.Kind switch
                        {
                            StepKind.ForAll => Expr.Of("forall", patterns[i]!, Of(step.Term)),
                            StepKind.Let => Expr.Of("define", patterns[i]!, Of(step.Term)),
                            _ => Expr.Of(step.Kind == StepKind.Where ? "where" : "assert", Of(step.Term)),
                        }
                ),
            ]
        );
    }

    private KernelForm() => Statement = new("", []);

    public Statement Statement { get; }

    /// <summary>A term without free variables, such as a definition.</summary>
    public static Expr OfClosed(Term term) => new KernelForm().Of(term);

    public string NameOf(Local local) => _meanings[local].Head;

    /// <summary>A value as an expression; null for a group, a function or a graph given by a rule.</summary>
    public static Expr? Of(Value value) =>
        value.IsTruth ? value.IsTrue
        : value.IsRational ? Number(value.ToRational())
        : value.IsEisenstein ? Expr.Of("+", Number(value.ToEisenstein().X), TimesRho(Number(value.ToEisenstein().Y)))
        : value.HasItems
            ? (
                value.Items.Select(Of).ToList() is var items && items.Contains(null)
                    ? null
                    : Expr.Of(value.IsTuple ? "()" : "[]", items!)
            )
        : value.Payload is CayleyGraph graph ? Solving.KernelGraphs.InKernel(graph.Network).Name
        : null;

    private static Expr Number(Rational number) => new Fraction(number.Numerator, number.Denominator);

    private static Expr TimesRho(Expr factor) => Expr.Of("*", factor, Expr.Of("rho"));

    private Expr Of(Term term) =>
        term switch
        {
            Term.Constant constant => Of(constant.Value) ?? throw new RejectedException("its language has no texts"),
            Term.Undefined => Expr.Of("/", 1, 0),
            Term.Variable variable => _meanings[variable.Local],
            Term.Operation { Operator: Operator.Negate } => Applied("neg", term),
            Term.Operation operation => Applied(operation.Operator.Symbol(), term),
            Term.If => Applied("if", term),
            Term.Compound => Applied(term.Type.IsTuple ? "()" : "[]", term),
            Term.Range => Applied("..", term),
            Term.NamedDomain domain => Applied(DomainWord.All.First(word => word.Kind == domain.Kind).Name, term),
            Term.Index => Applied("[.]", term),
            Term.Invoke call => Of(call),
            Term.Apply apply => Applied(NameOf(apply.Word), term),
            Term.Lambda lambda => Expr.Of("->", Expr.Of("()", lambda.Parameters.Select(Declare)), Of(lambda.Body)),
            Term.Let let => Of(let),
            Term.Promote promote => Promoted(Of(promote.Operand), promote.Operand.Type, promote.Type),
            _ => Of((Term.Aggregate)term),
        };

    private Expr Applied(string head, Term term) => Expr.Of(head, term.Children.Select(Of));

    // The language calls a function only by a name.
    private Expr Of(Term.Invoke call)
    {
        var function = Of(call.Function);
        var name = function.IsLeaf ? function : Fresh("f");
        var applied = Expr.Of("(.)", [name, .. call.Arguments.Select(Of)]);
        return function.IsLeaf ? applied : Expr.Of("let", name, function, applied);
    }

    private Expr Of(Term.Let let)
    {
        var value = Of(let.Value);
        if (let.Target.Local is not { } local || !value.IsLeaf)
            return Expr.Of("let", Declare(let.Target), value, Of(let.Body));
        _meanings[local] = value;
        return Of(let.Body);
    }

    private Expr Of(Term.Aggregate aggregate)
    {
        List<Expr> loops = [.. aggregate.Loops.SelectMany(loop => new[] { Declare(loop.Target), Of(loop.Source) })];
        var filter = aggregate.Where is null ? true : Of(aggregate.Where);
        var whole = Expr.Of($"{aggregate.Kind.ToString().ToLowerInvariant()}:", [.. loops, filter, Of(aggregate.Body)]);
        // An empty sum would otherwise be the number 0, and not the ring's.
        return Promoted(
            whole,
            aggregate.Type == ClaimType.Eisenstein ? ClaimType.Number : aggregate.Type,
            aggregate.Type
        );
    }

    private Expr Promoted(Expr value, ClaimType from, ClaimType to)
    {
        if (!from.NeedsPromotionTo(to))
            return value;
        if (to == ClaimType.Eisenstein)
            return Expr.Of("+", value, TimesRho(0));
        List<Expr> names = [.. from.Parts.Select(_ => Fresh("z"))];
        List<Expr> parts = [.. names.Select((name, i) => Promoted(name, from.Parts[i], to.Parts[i]))];
        return to.IsList
            ? Expr.Of("list:", names[0], value, true, parts[0])
            : Expr.Of("let", Expr.Of("()", names), value, Expr.Of("()", parts));
    }

    private static string NameOf(Word word) =>
        word.IsStandard || !Vocabulary.Standard.Named(word.Name).Any()
            ? word.Name
            : throw new RejectedException($"'{word.Name}' has been given another meaning");

    private Expr Declare(Target target) =>
        target.Local is { } local ? Declare(local) : Expr.Of("()", target.Parts.Select(Declare));

    // The checker makes up names that no file could hold, and a function would hide a word that a definition uses.
    private Expr Declare(Local local) =>
        _meanings[local] = Fresh(
            local.Name.StartsWith('#') ? "x"
            : local.Type.IsFunction && Vocabulary.Standard.Named(local.Name).Any() ? $"{local.Name}_2"
            : local.Name
        );

    private Expr Fresh(string wanted)
    {
        var name = wanted;
        for (var copy = 2; !_taken.Add(name); copy++)
            name = $"{wanted}_{copy}";
        return Expr.Leaf(name);
    }
}
