using System.Collections.Immutable;
using Referee.Audit.Results;
using Referee.Language.Checking;
using Referee.Language.Syntax;

namespace Referee.Audit.Mutating;

/// <summary>
/// Finds the variants of one claim. It follows each name to its <c>let</c> or its definition, so an expression has the
/// role of the places that use it. A change that can only weaken the claim is left out, as it is bound to survive.
/// </summary>
internal sealed class VariantFinder
{
    private readonly Claim _claim;
    private readonly ILookup<string, DefinitionSyntax> _definitions;
    private readonly Queue<(Site Site, Scope Scope)> _pending = [];
    private readonly HashSet<(Span Span, Type Form, Role Role, int Slope, bool? Neutral)> _seen = [];
    private readonly Dictionary<Span, Expr> _formulas = [];

    private VariantFinder(Claim claim) =>
        (_claim, _definitions) = (claim, claim.Definitions.ToLookup(definition => definition.Name.Identifier));

    /// <exception cref="InputException">There are more than <see cref="Limits.Variants"/>.</exception>
    public static List<Variant> Of(Claim claim)
    {
        List<Variant> variants =
        [
            .. new VariantFinder(claim)
                .Uses()
                .GroupBy(use => (use.Passage, use.Change.Span, use.Change.Text))
                .Where(uses => uses.Any(use => use.Effect <= 0))
                .Select(uses => new Variant(
                    claim,
                    uses.Key.Passage,
                    uses.First().Change,
                    uses.Max(use => use.Role),
                    uses.All(use => use.Effect < 0)
                )),
        ];
        return variants.Count <= Limits.Variants
            ? variants
            : throw claim.Syntax.Id.Span.Error(
                $"this claim has more than the limit of {Limits.Variants:N0} variants; leave it out with --only"
            );
    }

    /// <summary>Each change, once for each way that the claim uses it. A positive effect weakens the claim.</summary>
    private IEnumerable<(Passage Passage, Change Change, Role Role, int Effect)> Uses()
    {
        ReachClauses();
        while (_pending.TryDequeue(out var next))
        {
            var (site, scope) = next;
            foreach (var change in Change.At(site))
                yield return (scope.Passage, change, site.Role, change.Direction * site.Slope);
            ReachParts(site, scope);
            ReachMeaning(site, scope);
        }
    }

    private void ReachClauses()
    {
        var scope = new Scope(new(_claim.Id, _claim.Syntax.Span), []);
        foreach (var clause in _claim.Syntax.Clauses)
            switch (clause)
            {
                case ClauseSyntax.ForAll(var (pattern, domain)):
                    Reach(new(domain, Role.Hypothesis, -1), scope);
                    scope = scope.With(pattern);
                    break;
                case ClauseSyntax.Let(var pattern, var value):
                    scope = scope.With(pattern, value);
                    break;
                case ClauseSyntax.Where(var hypothesis):
                    Reach(new(hypothesis, Role.Hypothesis, -1, Neutral: true), scope);
                    break;
                case ClauseSyntax.Assert(var condition):
                    Reach(new(condition, Role.Condition, 1), scope);
                    break;
            }
    }

    private void ReachParts(Site site, Scope scope)
    {
        scope = site.Expr switch
        {
            Expr.Let let => scope.With(let.Pattern, let.Value),
            Expr.Lambda lambda => scope.With(lambda.Parameters),
            _ => scope,
        };
        // The parts of an aggregate open with its domains, each of which sees the binders before it.
        Queue<Binder> binders = new((site.Expr as Expr.Aggregate)?.Binders ?? []);
        foreach (var part in site.Parts)
        {
            Reach(part, scope);
            if (binders.TryDequeue(out var binder))
                scope = scope.With(binder.Pattern);
        }
    }

    private void ReachMeaning(Site site, Scope scope)
    {
        var call = site.Expr as Expr.Call;
        if ((call?.Function ?? site.Expr) is not Expr.Name name)
            return;
        var isVariable = scope.Variables.TryGetValue(name.Identifier, out var bound);
        if (bound is var (value, home, isWhole))
            Reach(isWhole && call is null ? site.Part(value, 1) : site.Operand(value), home);
        // A variable hides a definition, but only a function hides it from a call.
        if (isVariable && call is null)
            return;
        foreach (var definition in DefinitionsOf(name))
        {
            var inside = new Scope(new($"def {name.Identifier}", definition.Span), []);
            Reach(site.Part(definition.Body, 1), inside.With(definition.Parameters));
        }
        if (
            call is { Function.Identifier: "formula", Arguments: [Expr.Text label] }
            && _claim.Formulas.FirstOrDefault(reading => reading.Label == label.Value) is { } formula
        )
        {
            if (!_formulas.TryGetValue(call.Span, out var read))
                _formulas[call.Span] = read = FileParser.ParseExpression(new(formula.File, formula.Text));
            Reach(site.Part(read, 1), scope with { Passage = scope.Passage with { Formula = (call.Span, formula) } });
        }
    }

    // A file's own definition hides those that it imports.
    private IEnumerable<DefinitionSyntax> DefinitionsOf(Expr.Name name) =>
        _definitions[name.Identifier].FirstOrDefault(found => found.Span.Source == name.Span.Source) is { } own
            ? [own]
            : _definitions[name.Identifier];

    private void Reach(Site site, Scope scope)
    {
        if (_seen.Add((site.Expr.Span, site.Expr.GetType(), site.Role, site.Slope, site.Neutral)))
            _pending.Enqueue((site, scope));
    }

    /// <summary>The value of a <c>let</c>, of which a name may hold only a part.</summary>
    private sealed record Bound(Expr Value, Scope Home, bool IsWhole);

    private sealed record Scope(Passage Passage, ImmutableDictionary<string, Bound?> Variables)
    {
        public Scope With(Pattern pattern, Expr? value = null) =>
            With(Names(pattern), value is null ? null : new(value, this, pattern.Name is not null));

        public Scope With(IEnumerable<Expr.Name> parameters) => With(parameters.Select(name => name.Identifier), null);

        private Scope With(IEnumerable<string> names, Bound? bound) =>
            this with
            {
                Variables = Variables.SetItems(names.Select(name => KeyValuePair.Create(name, bound))),
            };

        private static IEnumerable<string> Names(Pattern pattern) =>
            pattern.Name is { } name ? [name] : pattern.Parts.SelectMany(Names);
    }
}
