using System.Collections.Immutable;
using Referee.Foundation;

namespace Referee.Checks.Differential.Reference;

/// <summary>A type of the claim language. A function takes one number.</summary>
internal sealed record Sort(string Kind, Sort First = null, Sort Second = null)
{
    public static Sort Number { get; } = new("number");

    public static Sort Truth { get; } = new("truth");

    public static Sort Ring { get; } = new("eisenstein");

    public static Sort Graph { get; } = new("graph");

    public Sort List => new("list", this);

    public Sort Function => new("function", this);

    public Sort And(Sort second) => new("tuple", this, second);
}

/// <summary>The variables in scope, and how much deeper a form may be.</summary>
internal sealed record Place(int Depth, ImmutableSortedDictionary<string, Sort> Variables)
{
    public static Place Top(int depth) =>
        new(depth, ImmutableSortedDictionary.Create<string, Sort>(StringComparer.Ordinal));

    public Place With(string[] names, params Sort[] sorts) =>
        this with
        {
            Variables = Variables.SetItems(names.Zip(sorts, KeyValuePair.Create)),
        };
}

/// <summary>
/// Draws a well-typed expression and its definitions from a seed. This part has the forms that can give any type;
/// the few names make variables hide one another often.
/// </summary>
internal sealed partial class Generator(SeededRandom random)
{
    private static readonly string[] Names = ["a", "b", "c", "x", "y"];
    private readonly List<(Definition Definition, Sort[] Parameters, Sort Result)> _defined = [];

    public (IReadOnlyList<Definition> Definitions, Form Expression) Draw()
    {
        for (var count = random.Below(4); count > 0; count--)
        {
            var (names, result) = (FreshNames(random.Below(3)), AnySort());
            var sorts = Array.ConvertAll(names, _ => AnySort());
            _defined.Add((new($"f{count}", names, Of(result, Place.Top(3).With(names, sorts))), sorts, result));
        }
        return (_defined.ConvertAll(one => one.Definition), Of(DataSort(), Place.Top(2 + random.Below(5))));
    }

    private T Pick<T>(params T[] options) => options[random.Below(options.Length)];

    private T OneOf<T>(params Func<T>[] options) => Pick(options)();

    private bool OneIn(int count) => random.Below(count) == 0;

    private string[] FreshNames(int count) => [.. Names.OrderBy(_ => random.Next()).Take(count)];

    private Sort DataSort() =>
        OneIn(6) ? DataSort().List
        : OneIn(10) ? DataSort().And(DataSort())
        : Pick(Sort.Number, Sort.Number, Sort.Number, Sort.Number, Sort.Truth, Sort.Ring);

    private Sort AnySort() =>
        OneIn(3)
            ? OneOf(() => Sort.Graph, () => Sort.Number.Function, () => AnySort().Function, () => AnySort().List)
            : DataSort();

    private Form Of(Sort sort, Place outer)
    {
        var place = outer with { Depth = outer.Depth - 1 };
        if (OneIn(place.Depth < 0 ? 1 : 4) && !OneIn(5) && UseOfName(sort, place) is { } use)
            return use;
        if (place.Depth < 0)
            return Simplest(sort, place);
        return OneIn(3)
            ? OneOf<Form>(
                () => Choice(sort, place),
                () => Let(sort, place),
                () => Let(sort, place),
                () => Fold(sort, place),
                () => Item(sort, place)
            )
            : OwnForm(sort, place);
    }

    // Whatever in scope leads to the type: a variable, a call of a function, a measure of a graph, a definition.
    private Form UseOfName(Sort sort, Place place)
    {
        List<Func<Form>> uses = [];
        var mayCall = place.Depth >= -1;
        foreach (var (name, held) in place.Variables)
            if (held == sort)
                uses.Add(() => new Form.Name(name));
            else if (mayCall && held == sort.Function)
                uses.Add(() => new Form.Call(name, Of(Sort.Number, place)));
            else if (mayCall && held == Sort.Graph && sort == Sort.Number)
                uses.Add(() => Measure(new Form.Name(name), place));
            else if (mayCall && held == sort.List)
                uses.Add(() => new Form.Operation("[]", new Form.Name(name), Integer(0)));
        foreach (var ((name, _, _), parameters, result) in _defined)
            if (parameters is [] ? result == sort : parameters is [{ Kind: "number" }] && result.Function == sort)
                uses.Add(() => new Form.Name(name));
            else if (mayCall && result == sort)
                uses.Add(() => new Form.Call(name, Array.ConvertAll(parameters, parameter => Of(parameter, place))));
        return uses is [] ? null : OneOf([.. uses]);
    }

    // Beside a value of its type, a number may stand for an Eisenstein-Jacobi integer, and [] for any list.
    private Form Beside(Sort sort, Place place) =>
        sort == Sort.Ring && OneIn(2) ? new Form.Promoted(Whole(place))
        : sort.Kind == "list" && OneIn(6) ? new Form.Items(false)
        : Of(sort, place);

    // Mostly an integer: one error leaves the rest of an expression untested.
    private Form Whole(Place place) =>
        OneIn(4) ? Of(Sort.Number, place) : new Form.Call(Pick("floor", "ceil"), Of(Sort.Number, place));

    private Form[] Wholes(Place place, int count) => [.. Enumerable.Range(0, count).Select(_ => Whole(place))];

    private Form[] Alike(Sort sort, Place place, int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => i == 0 ? Of(sort, place) : Beside(sort, place))
                .ToList()
                .OrderBy(_ => random.Next()),
        ];

    private Form.If Choice(Sort sort, Place place)
    {
        var branches = Alike(sort, place, 2);
        return new(Of(Sort.Truth, place), branches[0], branches[1]);
    }

    private Form.Let Let(Sort sort, Place place)
    {
        var held = OneOf(AnySort, () => sort, () => sort.Function);
        var value = Of(held, place);
        return new(new(Bind(held, ref place), value), Of(sort, place));
    }

    private string[] Bind(Sort held, ref Place place)
    {
        var names = FreshNames(held.Kind == "tuple" && !OneIn(3) ? 2 : 1);
        place = names.Length == 1 ? place.With(names, held) : place.With(names, held.First, held.Second);
        return names;
    }

    private Form.Call Fold(Sort sort, Place place)
    {
        var (item, names) = (AnySort(), FreshNames(2));
        return new(
            "fold",
            Of(item.List, place),
            Of(sort, place),
            new Form.Lambda(names, Of(sort, place.With(names, sort, item)))
        );
    }

    private Form.Operation Item(Sort sort, Place place) =>
        OneOf<Form.Operation>(
            () => new("[]", Of(sort.List, place), OneIn(8) ? Of(Sort.Number, place) : Integer(0)),
            () => new("[]", Of(AnySort().And(sort), place), Integer(1))
        );

    private Form.Aggregate Aggregate(string kind, Sort body, Place place)
    {
        var binders = new Binder[OneIn(4) ? 2 : 1];
        for (var i = 0; i < binders.Length; i++)
        {
            var item = OneIn(2) ? Sort.Number : AnySort();
            var source = Of(item.List, place);
            binders[i] = new(Bind(item, ref place), source);
        }
        return new(kind, binders, OneIn(4) ? Of(Sort.Truth, place) : null, Of(body, place), body == Sort.Ring);
    }
}
