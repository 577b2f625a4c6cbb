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
        if (local is { Type.IsFunction: true } or { Type.IsUnknown: true })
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
                $"'{local.Name}' is {Typing.Described(local.Type)}, not a function; did you mean '{local.Name}*('?"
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
            throw call.Span.Error($"'{name.Identifier}' needs a binder, as in {name.Identifier}(x in 1..9: ...)");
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
        throw name.Span.Error($"unknown name '{name.Identifier}'{Spelling.Suggest(name.Identifier, known)}");
    }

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
        if (function.Type.IsUnknown)
            return new(call.Span, ClaimType.Unknown, function, [.. call.Arguments.Select(a => Check(a, scope))]);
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

    // The other arguments choose the row and fix its type variables; functions are checked after.
    private Term.Apply CheckWord(Expr.Call call, List<Word> rows, Scope scope)
    {
        var arguments = call.Arguments.Select(a => a is Expr.Lambda ? null : Check(a, scope)).ToArray();
        var candidates = rows.FindAll(row => row.Signature.Takes(arguments.Length));
        if (candidates.Count == 0)
            throw call.Span.Error($"wrong number of arguments ({arguments.Length}); {Usage(rows)}");
        var fitting = candidates.FindAll(row => FirstMisfit(row, arguments, []) < 0);
        var word = fitting.Count > 0 ? fitting[0] : candidates.MaxBy(row => FirstMisfit(row, arguments, []))!;
        Dictionary<string, ClaimType> variables = [];
        FirstMisfit(word, arguments, variables);
        for (var i = 0; i < arguments.Length; i++)
            if (call.Arguments[i] is Expr.Lambda lambda)
                // A result can tell what an empty list will hold, and the function must be right for that too.
                for (var known = -1L; known < Parameter(i).KnownSize; FirstMisfit(word, arguments, variables))
                {
                    known = Parameter(i).KnownSize;
                    arguments[i] = CheckLambda(lambda, scope, [.. Parameter(i).Parts.SkipLast(1)]);
                }
        if (FirstMisfit(word, arguments, variables) is >= 0 and var misfit)
            throw arguments[misfit]!.Span.Error(
                $"argument {misfit + 1} is {Typing.Described(arguments[misfit]!.Type)}, but {Usage(rows)}"
            );
        for (var i = 0; i < arguments.Length; i++)
            if (arguments[i] is { Type.IsFunction: true } function && function.Type.NeedsPromotionTo(Parameter(i)))
                throw Typing.Mismatch(function, $"'{word.Name}' needs {Typing.Described(Parameter(i))}");
        var undecided = fitting.Count > 1 && arguments.Any(argument => argument!.Type.IsUnknown);
        return new(
            call.Span,
            undecided ? ClaimType.Unknown : Signature.Substitute(word.Signature.Result, variables),
            word,
            [.. arguments.Select((argument, i) => Typing.Promoted(argument!, Parameter(i)))]
        );

        ClaimType Parameter(int i) => Signature.Substitute(word.Signature.Parameter(i), variables);
    }

    private static int FirstMisfit(Word word, Term?[] arguments, Dictionary<string, ClaimType> variables)
    {
        for (var i = 0; i < arguments.Length; i++)
            if (arguments[i] is { } argument && !Signature.Fits(word.Signature.Parameter(i), argument.Type, variables))
                return i;
        return -1;
    }

    private static string Usage(List<Word> rows) =>
        $"the word is {string.Join(" or ", rows.Select(row => row.Declaration))}";

    private static void RequireCount(Span span, string name, int wanted, int given)
    {
        if (wanted != given)
            throw span.Error($"'{name}' takes {wanted} argument{(wanted == 1 ? "" : "s")}, not {given}");
    }
}
