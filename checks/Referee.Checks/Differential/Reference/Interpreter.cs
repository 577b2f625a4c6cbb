using Scope = System.Collections.Immutable.ImmutableDictionary<string, object>;

namespace Referee.Checks.Differential.Reference;

/// <summary>
/// The claim language as its manual describes it, by walking the tree: variables are looked up by name in scopes that
/// never change, a definition is called and not expanded, and nothing is cached or reused.
/// </summary>
internal sealed class Interpreter(IReadOnlyList<Definition> definitions)
{
    private int _stepsLeft = 50_000;

    /// <exception cref="NoValueException"/>
    /// <exception cref="TooLargeException"/>
    public object Evaluate(Form form) => Evaluate(form, Scope.Empty);

    // A value counts by its size, since a fold can double a list at each step.
    private object Evaluate(Form form, Scope scope)
    {
        var value = ValueOf(form, scope);
        _stepsLeft -= Data.Size(value);
        return _stepsLeft >= 0 ? value : throw new TooLargeException();
    }

    private object ValueOf(Form form, Scope scope) =>
        form switch
        {
            Form.Literal literal => literal.Value,
            Form.Name name => LookUp(name.Text, scope),
            Form.Operation operation => Operate(operation, scope),
            Form.Chain chain => Holds(chain.First, scope) && Holds(chain.Second, scope),
            Form.Call("undefined", _) => throw new NoValueException(),
            Form.Call call => LookUp(call.Function, scope) is Func<object[], object> function
                ? function(EvaluateAll(call.Arguments, scope))
                : Words.Apply(call.Function, EvaluateAll(call.Arguments, scope)),
            Form.If choice => Evaluate(Holds(choice.Condition, scope) ? choice.Then : choice.Else, scope),
            Form.Items(true, var parts) => new Tuple(EvaluateAll(parts, scope)),
            Form.Items(false, var parts) => EvaluateAll(parts, scope),
            Form.Let(var (names, value), var body) => Evaluate(body, Bound(scope, names, Evaluate(value, scope))),
            Form.Lambda lambda => Function(lambda.Parameters, lambda.Body, scope),
            Form.Aggregate aggregate => Aggregate(aggregate, Bodies(aggregate, 0, scope)),
            _ => Point.Of(Evaluate(((Form.Promoted)form).Operand, scope)),
        };

    private bool Holds(Form condition, Scope scope) => (bool)Evaluate(condition, scope);

    private object[] EvaluateAll(Form[] forms, Scope scope) => Array.ConvertAll(forms, form => Evaluate(form, scope));

    private object LookUp(string name, Scope scope) =>
        scope.GetValueOrDefault(name)
        ?? definitions.FirstOrDefault(definition => definition.Name == name) switch
        {
            null => null,
            (_, [], var body) => Evaluate(body),
            var (_, parameters, body) => Function(parameters, body, Scope.Empty),
        };

    private Func<object[], object> Function(string[] parameters, Form body, Scope scope) =>
        arguments => Evaluate(body, scope.SetItems(parameters.Zip(arguments, KeyValuePair.Create)));

    private static Scope Bound(Scope scope, string[] names, object value) =>
        scope.SetItems(names.Zip(names.Length == 1 ? [value] : ((Tuple)value).Parts, KeyValuePair.Create));

    private object Operate(Form.Operation operation, Scope scope) =>
        operation switch
        {
            ("not", [var a]) => !Holds(a, scope),
            ("and", [var a, var b]) => Holds(a, scope) && Holds(b, scope),
            ("or", [var a, var b]) => Holds(a, scope) || Holds(b, scope),
            ("implies", [var a, var b]) => !Holds(a, scope) || Holds(b, scope),
            ("neg", [var a]) => Operators.Apply("-", Fraction.Of(0), Evaluate(a, scope)),
            ("mod", [Form.Operation("^", [var a, var e]), var n]) => Operators.PowerMod(
                Evaluate(a, scope),
                (Fraction)Evaluate(e, scope),
                Evaluate(n, scope)
            ),
            var (symbol, operands) => Operators.Apply(
                symbol,
                Evaluate(operands[0], scope),
                Evaluate(operands[1], scope)
            ),
        };

    // Lazy, so that all and any stop at the item that decides them.
    private IEnumerable<object> Bodies(Form.Aggregate aggregate, int binder, Scope scope) =>
        binder < aggregate.Binders.Length && aggregate.Binders[binder] is var (names, source)
            ? ((object[])Evaluate(source, scope)).SelectMany(item =>
                Bodies(aggregate, binder + 1, Bound(scope, names, item))
            )
        : aggregate.Where is null || Holds(aggregate.Where, scope) ? [Evaluate(aggregate.Body, scope)]
        : [];

    private static object Aggregate(Form.Aggregate aggregate, IEnumerable<object> bodies)
    {
        return aggregate.Kind switch
        {
            "all" => bodies.All(holds => (bool)holds),
            "any" => bodies.Any(holds => (bool)holds),
            "count" => Fraction.Of(bodies.Count(holds => (bool)holds)),
            "sum" => Combined("+", 0),
            "product" => Combined("*", 1),
            "list" => bodies.ToArray(),
            var word => Words.Apply(word, [bodies.ToArray()]),
        };

        object Combined(string symbol, int identity) =>
            bodies.Aggregate<object, object>(
                aggregate.InRing ? new Point(identity, 0) : Fraction.Of(identity),
                (a, b) => Operators.Apply(symbol, a, b)
            );
    }
}
