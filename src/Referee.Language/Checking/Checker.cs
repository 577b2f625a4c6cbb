using Referee.Language.Syntax;
using Referee.Language.Words;

namespace Referee.Language.Checking;

/// <summary>
/// Resolves the names and checks the types of one claim or expression. A definition has no declared types: it is
/// expanded at each use and checked with the types of that use's arguments.
/// </summary>
internal sealed partial class Checker(Vocabulary vocabulary)
{
    private int _slotCount;
    private int _height;

    /// <summary>The operations checked so far, which <see cref="Limits.ExpressionSize"/> bounds.</summary>
    public int Size { get; private set; }

    public Claim CheckClaim(ClaimSyntax claim, Module module)
    {
        var scope = Scope.Of(module);
        List<Step> steps = [];
        HashSet<string> quantified = [];
        foreach (var clause in claim.Clauses)
        {
            var step = CheckClause(clause, scope, quantified);
            Widening.RequireFunctionsUnchanged(step.Term);
            scope = scope.With(step.Target?.Locals ?? []);
            steps.Add(step);
        }
        return new(claim, module.File, steps, _slotCount)
        {
            Definitions = [.. _expanded.Distinct<DefinitionSyntax>(ReferenceEqualityComparer.Instance)],
            Formulas = [.. _formulas.Distinct()],
        };
    }

    public CheckedExpression CheckExpression(Expr expression, Module module)
    {
        var term = Check(expression, Scope.Of(module));
        Widening.RequireFunctionsUnchanged(term);
        return new(term, _slotCount);
    }

    /// <summary>
    /// Finds the mistakes of a definition that do not depend on its arguments, even if nothing uses it. Its parameters
    /// get the empty type, which lies within every other, so what is wrong then is wrong at every use.
    /// </summary>
    /// <returns>A function that no value can be passed to. A use never sees it, but expands the definition afresh.</returns>
    public Term.Lambda CheckDefinition(DefinitionSyntax definition, Module module)
    {
        _isDefinitionAlone = true;
        var span = definition.Name.Span;
        var body = Expand(span, definition, module, [.. definition.Parameters.Select(p => Typing.Absent(p.Span))]);
        List<Local> parameters = [];
        while (parameters.Count < definition.Parameters.Count && body is Term.Let argument)
        {
            parameters.Add(argument.Target.Local!);
            body = argument.Body;
        }
        return Function(span, parameters, body);
    }

    private Step CheckClause(ClauseSyntax clause, Scope scope, HashSet<string> quantified)
    {
        switch (clause)
        {
            case ClauseSyntax.ForAll(var (pattern, source)):
                var domain = Typing.Source(pattern, CheckDomain(source, scope), "'forall'");
                var member = domain.Type.Parts[0];
                if (member.IsFunction)
                    throw Typing.Mismatch(domain, "'forall' needs values that have a size");
                return new(StepKind.ForAll, domain, Declare(pattern, member, quantified));
            case ClauseSyntax.Let(var pattern, var expression):
                var value = Typing.Bound(pattern, Check(expression, scope));
                return new(StepKind.Let, value, Declare(pattern, value.Type, [], value.IsEstimate));
            case ClauseSyntax.Where(var condition):
                return new(StepKind.Where, CheckAs(condition, scope, ClaimType.Truth, "'where'"));
            default:
                var assertion = ((ClauseSyntax.Assert)clause).Condition;
                return new(StepKind.Assert, CheckAs(assertion, scope, ClaimType.Truth, "'assert'"));
        }
    }

    private Term CheckDomain(Expr source, Scope scope)
    {
        if (source is Expr.Range { To: null } endless)
            return new Term.Range(source.Span, CheckAs(endless.From, scope, ClaimType.Number, "'..'"), null);
        var (name, arguments) = source is Expr.Call call ? (call.Function, call.Arguments) : (source as Expr.Name, []);
        if (
            name is null
            || scope.Variables.ContainsKey(name.Identifier)
            || scope.Module.Find(name) is not null
            || DomainWord.All.FirstOrDefault(word => word.Name == name.Identifier) is not { } domain
        )
            return Check(source, scope);
        RequireCount(source.Span, domain.Name, domain.ParameterCount, arguments.Count);
        return new Term.NamedDomain(
            source.Span,
            ClaimType.ListOf(domain.Member),
            domain.Kind,
            [.. arguments.Select(argument => CheckAs(argument, scope, ClaimType.Number, $"'{domain.Name}'"))]
        );
    }

    private Term CheckAs(Expr expression, Scope scope, ClaimType type, string role) =>
        Typing.Require(Check(expression, scope), type, role);

    private Term Check(Expr expression, Scope scope)
    {
        var span = expression.Span;
        if (++_height > Limits.ExpressionHeight)
            throw span.Error($"this expression is deeper than the limit of {Limits.ExpressionHeight:N0} operations");
        if (++Size > Limits.ExpressionSize)
            throw span.Error($"this expands to more than the limit of {Limits.ExpressionSize:N0} operations");
        var term = CheckForm(expression, scope);
        if (term.Type.Size > Limits.TypeSize)
            throw span.Error($"the type of this value has more than the limit of {Limits.TypeSize} parts");
        _height--;
        return term;
    }

    private Term CheckForm(Expr expression, Scope scope) =>
        expression switch
        {
            Expr.Number e => new Term.Constant(e.Span, ClaimType.Number, e.Value),
            Expr.Truth e => new Term.Constant(e.Span, ClaimType.Truth, e.Value),
            Expr.Text e => new Term.Constant(e.Span, ClaimType.Text, Value.Wrap(e.Value)),
            Expr.Name e => CheckName(e, scope),
            Expr.Unary e => Typing.Operation(e.Span, e.Operator, Check(e.Operand, scope)),
            Expr.Binary e => Typing.Operation(e.Span, e.Operator, Check(e.Left, scope), Check(e.Right, scope)),
            Expr.If e => Typing.If(
                e.Span,
                CheckAs(e.Condition, scope, ClaimType.Truth, "'if'"),
                Check(e.Then, scope),
                Check(e.Else, scope)
            ),
            Expr.List e => Typing.List(e.Span, [.. e.Items.Select(item => Check(item, scope))]),
            Expr.Tuple e => CheckTuple(e, scope),
            Expr.Range e => new Term.Range(
                e.Span,
                CheckAs(e.From, scope, ClaimType.Number, "'..'"),
                CheckAs(e.To ?? throw Endless(e.Span), scope, ClaimType.Number, "'..'")
            ),
            Expr.Index e => Typing.Index(e.Span, Check(e.Target, scope), Check(e.Position, scope)),
            Expr.Call e => CheckCall(e, scope),
            Expr.Lambda e => CheckLambda(e, scope, []),
            Expr.Let e => CheckLet(e, scope),
            _ => CheckAggregate((Expr.Aggregate)expression, scope),
        };

    private Term.Compound CheckTuple(Expr.Tuple tuple, Scope scope)
    {
        List<Term> items = [.. tuple.Items.Select(item => Check(item, scope))];
        return new(tuple.Span, ClaimType.TupleOf(items.Select(item => item.Type)), items);
    }

    private Term.Let CheckLet(Expr.Let let, Scope scope)
    {
        var value = Typing.Bound(let.Pattern, Check(let.Value, scope));
        var target = Declare(let.Pattern, value.Type, [], value.IsEstimate);
        return new(let.Span, target, value, Check(let.Body, scope.With(target.Locals)));
    }

    private Term.Lambda CheckLambda(Expr.Lambda lambda, Scope scope, IReadOnlyList<ClaimType> declared)
    {
        var parameters = DeclareAll(lambda.Parameters, i => (ParameterType(declared, i), IsEstimate: false));
        return Function(lambda.Span, parameters, Check(lambda.Body, scope.With(parameters)));
    }

    // A parameter is a number unless the word that receives the function says otherwise.
    private static ClaimType ParameterType(IReadOnlyList<ClaimType> declared, int position) =>
        declared.ElementAtOrDefault(position) ?? ClaimType.Number;

    private static Term.Lambda Function(Span span, IReadOnlyList<Local> parameters, Term body) =>
        new(span, ClaimType.FunctionOf(parameters.Select(parameter => parameter.Type), body.Type), parameters, body);

    private Term.Aggregate CheckAggregate(Expr.Aggregate aggregate, Scope scope)
    {
        var name = aggregate.Kind.Identifier;
        var kind = Array.IndexOf(AggregateNames, name) is >= 0 and var found
            ? (AggregateKind)found
            : throw aggregate.Kind.Span.Error($"'{name}' takes no binders{Hints.ForName(name, AggregateNames)}");
        if ((_height += aggregate.Binders.Count) > Limits.ExpressionHeight)
            throw aggregate.Span.Error($"these loops are deeper than the limit of {Limits.ExpressionHeight:N0}");
        List<Loop> loops = [];
        foreach (var (pattern, domain) in aggregate.Binders)
        {
            var source = Typing.Source(pattern, Check(domain, scope), $"'{name}'");
            loops.Add(new(Declare(pattern, source.Type.Parts[0], []), source));
            scope = scope.With(loops[^1].Target.Locals);
        }
        var where = aggregate.Where is null ? null : CheckAs(aggregate.Where, scope, ClaimType.Truth, "'where'");
        var body = Check(aggregate.Body, scope);
        _height -= loops.Count;
        return Typing.Aggregate(aggregate.Span, kind, loops, where, body);
    }

    private static string[] AggregateNames { get; } =
        Array.ConvertAll(Enum.GetNames<AggregateKind>(), name => name.ToLowerInvariant());

    private static InputException Endless(Span span) =>
        span.Error("this domain has no end, so only a 'forall' clause can range over it");

    private List<Local> DeclareAll(IReadOnlyList<Expr.Name> names, Func<int, (ClaimType, bool IsEstimate)> kindAt)
    {
        var (locals, taken) = (new List<Local>(names.Count), new HashSet<string>());
        for (var i = 0; i < names.Count; i++)
        {
            var (type, isEstimate) = kindAt(i);
            locals.Add(Declare(new(names[i].Span, names[i].Identifier, []), type, taken, isEstimate).Local!);
        }
        return locals;
    }

    private Target Declare(Pattern pattern, ClaimType type, HashSet<string> taken, bool isEstimate = false)
    {
        if (pattern.Name is { } name)
            return taken.Add(name)
                ? new(new(name, type, _slotCount++, isEstimate), [])
                : throw pattern.Span.Error($"'{name}' is bound twice");
        return new(null, [.. pattern.Parts.Select((part, i) => Declare(part, type.Parts[i], taken))]);
    }
}
