using System.Collections.Immutable;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Referee.Kernel;

/// <summary>
/// Reads sorts, terms and statements from JSON. A string is an integer such as "-5", a rational such as "1/2" or "3/1",
/// or a name in scope. An array applies the word that has this name and fits the arguments, or is one of
/// <c>["->", pattern, sort, body]</c>, <c>["[]", items...]</c>, <c>["empty", sort]</c>, <c>["()", parts...]</c>,
/// <c>["part", tuple, position]</c>, <c>["has_value", call]</c> and <c>["foreign", name, sort, arguments...]</c>.
/// </summary>
internal sealed partial class TermReader(ImmutableDictionary<string, Term> scope)
{
    public TermReader()
        : this(ImmutableDictionary<string, Term>.Empty) { }

    /// <summary>Reads <c>{"id": id, "clauses": [...]}</c>. The names that its clauses bind must differ.</summary>
    public static Statement Statement(JsonElement json)
    {
        var (reader, clauses) = (new TermReader(), new List<Clause>());
        foreach (var clause in json.Field("clauses").EnumerateArray())
        {
            clauses.Add(reader.Clause(clause.Each(part => part)));
            if (clauses[^1].Variables is { } variables)
                reader = reader.With(variables);
        }
        var statement = new Statement(json.Field("id").Text(), clauses);
        // It is printed here, where the work is counted: a claim that cannot be shown to a reader is not accepted.
        _ = statement.ToString();
        return statement;
    }

    /// <summary>Reads a name such as "integer", or a kind with its parts, such as <c>["list", "integer"]</c>.</summary>
    public static Sort Sort(JsonElement json)
    {
        Meter.Tick();
        var parts = json.ValueKind == JsonValueKind.Array ? json.Each(part => part) : [json];
        var name = parts[0].Text();
        foreach (var kind in Enum.GetValues<SortKind>())
            if (name.Equals($"{kind}", StringComparison.OrdinalIgnoreCase))
                return Kernel.Sort.Of(kind, Array.ConvertAll(parts[1..], Sort));
        throw new RejectedException($"'{name}' is no sort");
    }

    public static string Name(JsonElement json) =>
        NameForm().IsMatch(json.Text()) ? json.Text() : throw new RejectedException($"'{json.Text()}' is no name");

    public Term Term(JsonElement json)
    {
        Meter.Tick();
        if (json.ValueKind != JsonValueKind.Array)
            return Leaf(json.Text());
        var parts = json.Each(part => part);
        Require(parts.Length > 0, "an empty array is no term");
        return (parts[0].Text(), parts[1..]) switch
        {
            ("->", [var pattern, var sort, var body]) => Lambda(Pattern(pattern).Fresh(Sort(sort)), body),
            ("empty", [var item]) => Application.List(Sort(item)),
            ("part", [var tuple, var position]) => Application.Part(Term(tuple), position.GetInt32()),
            ("has_value", [var call]) => Application.HasValue(Term(call)),
            ("foreign", [var name, var sort, .. var args]) => new Foreign(
                Name(name),
                Sort(sort),
                Array.ConvertAll(args, Term)
            ),
            var (name, args) => Applied(name, Array.ConvertAll(args, Term)),
        };
    }

    private static Application Applied(string name, Term[] args)
    {
        if (name == "()")
            return Application.Tuple(args);
        if (name == "[]" && args.Length > 0)
            return Application.List(args[0].Sort, args);
        Require(Signatures.Named.Contains(name), $"there is no word '{name}'");
        var row = Signatures.Named[name].FirstOrDefault(row => row.TryResultFor(args) is not null);
        return row is null ? throw Signature.Misfit(name, args) : Application.Of(row.Word, args);
    }

    private static Pattern Pattern(JsonElement json)
    {
        Meter.Tick();
        if (json.ValueKind != JsonValueKind.Array)
            return new(Name(json), []);
        var parts = json.Each(part => part);
        Require(parts is [var head, ..] && head.Text() == "()", "a pattern is a name or a tuple of patterns");
        return new(null, Array.ConvertAll(parts[1..], Pattern));
    }

    private Clause Clause(JsonElement[] parts)
    {
        var term = Term(parts[^1]);
        var isDomain = term.Sort.Kind is SortKind.List or SortKind.Domain;
        return (parts[0].Text(), parts.Length) switch
        {
            ("forall", 3) when isDomain => new(ClauseKind.ForAll, term, Pattern(parts[1]).Fresh(term.Sort.Parts[0])),
            ("define", 3) => new(ClauseKind.Define, term, Pattern(parts[1]).Fresh(term.Sort)),
            ("where", 2) => new(ClauseKind.Where, term),
            ("assert", 2) => new(ClauseKind.Assert, term),
            _ => throw new RejectedException("this is no clause"),
        };
    }

    private Term Leaf(string text)
    {
        Meter.Tick(text.Length / 8);
        // What stands before the mark of a witness, as in n@7.0, is only for readers.
        if (NumeralForm().Match(text) is not { Success: true } numeral)
            return scope.GetValueOrDefault(text[Math.Max(0, text.LastIndexOf('@'))..])
                ?? throw new RejectedException($"'{text}' is not bound");
        BigInteger Digits(int group) => BigInteger.Parse(numeral.Groups[group].Value, CultureInfo.InvariantCulture);
        return numeral.Groups[2].Success ? new Numeral(new(Digits(1), Digits(2)), Kernel.Sort.Rational) : Digits(1);
    }

    private Function Lambda(Term variables, JsonElement body) => Function.Of(variables, With(variables).Term(body));

    // No name hides another.
    private TermReader With(Term variables)
    {
        var wider = scope;
        foreach (var variable in variables.Parts().OfType<Variable>())
        {
            Require(!wider.ContainsKey(variable.Name), $"'{variable.Name}' is bound twice");
            wider = wider.Add(variable.Name, variable);
        }
        return new(wider);
    }

    [GeneratedRegex(@"\A(-?[0-9]{1,10000})(?:/([0-9]{1,10000}))?\z")]
    private static partial Regex NumeralForm();

    [GeneratedRegex(@"\A[\p{L}_][\p{L}\p{Nd}_']{0,999}\z")]
    private static partial Regex NameForm();
}
