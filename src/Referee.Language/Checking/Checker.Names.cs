using Referee.Language.Syntax;
using Referee.Language.Words;

namespace Referee.Language.Checking;

// What a name means: a variable, a definition to expand, or a row of the vocabulary.
internal sealed partial class Checker
{
    private readonly HashSet<DefinitionSyntax> _expanding = new(ReferenceEqualityComparer.Instance);

    private readonly List<DefinitionSyntax> _expanded = [];

    private Term CheckName(Expr.Name name, Scope scope)
    {
        if (scope.Variables.TryGetValue(name.Identifier, out var local))
            return new Term.Variable(name.Span, local);
        // A definition with parameters, named without arguments, is a function.
        if (scope.Module.Find(name) is ({ Parameters: [_, ..] parameters }, _))
        {
            List<Expr.Name> fresh = [.. parameters.Select((_, i) => name with { Identifier = $"#{i}" })];
            return CheckLambda(new(name.Span, fresh, new Expr.Call(name.Span, name, fresh)), scope, []);
        }
        return CheckCall(new(name.Span, name, []), scope);
    }

    private Term CheckCall(Expr.Call call, Scope scope)
    {
        var name = call.Function;
        var local = scope.Variables.GetValueOrDefault(name.Identifier);
        if (local is { Type.IsFunction: true } or { Type.IsNothing: true })
            return CheckInvocation(call, new Term.Variable(name.Span, local), scope);
        if (scope.Module.Find(name) is var (definition, home))
        {
            if (definition.Parameters.Count == 0 && call.Arguments.Count > 0)
                return CheckInvocation(call, Expand(name.Span, definition, home, []), scope);
            RequireCount(call.Span, name.Identifier, definition.Parameters.Count, call.Arguments.Count);
            return Expand(call.Span, definition, home, [.. call.Arguments.Select(argument => Check(argument, scope))]);
        }
        if (vocabulary.Named(name.Identifier).ToList() is [_, ..] rows)
            return CheckWord(call, rows, scope);
        if (local is not null)
            throw name.Span.Error(
                $"'{local.Name}' is {Typing.Described(local.Type)}, not a function{ForCallOf(local, name)}"
            );
        if (name.Identifier == TableConstant.Word)
            return TableConstant.Check(call, scope.Module);
        if (name.Identifier == FormulaWord)
            return CheckFormula(call, scope);
        if (name.Identifier == UndefinedWord)
            return CheckUndefined(call);
        if (DomainWord.All.Any(domain => domain.Name == name.Identifier))
            throw Endless(call.Span);
        if (AggregateNames.Contains(name.Identifier))
            throw call.Span.Error(
                $"'{name.Identifier}' needs a binder, as in {name.Identifier}(x in 1..9: ...)"
                    + (name.Identifier == "count" ? "; the number of items of a list is length(xs)" : "")
            );
        IEnumerable<string> known =
        [
            .. scope.Variables.Keys.Order(StringComparer.Ordinal),
            .. scope.Module.DefinedNames,
            .. vocabulary.Names,
            .. DomainWord.All.Select(domain => domain.Name),
            FormulaWord,
            "true",
            "false",
        ];
        throw name.Span.Error($"unknown name '{name.Identifier}'{Hints.ForName(name.Identifier, known)}");
    }

    private static string ForCallOf(Local local, Expr.Name name) =>
        local.Type == ClaimType.Number || local.Type == ClaimType.Eisenstein ? Hints.ForProduct(name.Span, "(")
        : local.Type.IsList || local.Type.IsTuple
            ? $"; an item is written {local.Name}[i], and the first is {local.Name}[0]"
        : "";

    private Term Expand(Span use, DefinitionSyntax definition, Module home, List<Term> arguments)
    {
        if (!_expanding.Add(definition))
            throw use.Error($"'{definition.Name.Identifier}' is defined in terms of itself; 'fold' can repeat a step");
        var isOutermostUse = _expanding.Count == 1 && use != definition.Name.Span;
        var parameters = DeclareAll(definition.Parameters, i => (arguments[i].Type, arguments[i].IsEstimate));
        Term body;
        _height += parameters.Count;
        try
        {
            body = Check(definition.Body, Scope.Of(home).With(parameters));
        }
        catch (InputException inside) when (isOutermostUse)
        {
            throw new InputException(
                $"{inside.Message}\n{use.Place}: note: '{definition.Name.Identifier}' is used here"
            );
        }
        _height -= parameters.Count;
        _expanding.Remove(definition);
        _expanded.Add(definition);
        for (var i = parameters.Count - 1; i >= 0; i--)
            body = new Term.Let(use, new(parameters[i], []), arguments[i], body);
        return parameters.Count == 0 && body.Type != ClaimType.Truth ? body with { Span = use } : body;
    }

    private Term.Invoke CheckInvocation(Expr.Call call, Term function, Scope scope)
    {
        var name = call.Function.Identifier;
        if (function.Type.IsNothing)
        {
            List<Term> arguments = [.. call.Arguments.Select(argument => Check(argument, scope))];
            var type = ClaimType.FunctionOf(arguments.Select(argument => argument.Type), ClaimType.Nothing);
            return new(call.Span, ClaimType.Nothing, Widening.To(type, function), arguments);
        }
        if (!function.Type.IsFunction)
            throw Typing.Mismatch(function, "a call needs a function");
        var parts = function.Type.Parts;
        RequireCount(call.Span, name, parts.Count - 1, call.Arguments.Count);
        return new(
            call.Span,
            parts[^1],
            function,
            [.. call.Arguments.Select((argument, i) => CheckAs(argument, scope, parts[i], $"'{name}'"))]
        );
    }

    private static void RequireCount(Span span, string name, int wanted, int given)
    {
        if (wanted != given)
            throw span.Error($"'{name}' takes {wanted} argument{(wanted == 1 ? "" : "s")}, not {given}");
    }
}
