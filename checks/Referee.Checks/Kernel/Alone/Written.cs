using Referee.Kernel;

namespace Referee.Checks.Kernel.Alone;

/// <summary>A term as a certificate holds it. An ill-typed one has no sort, and is written all the same.</summary>
internal sealed record Written(string Json, Sort Sort, BigInteger? Integer = null)
{
    public static Written Numeral(BigInteger value) => new(Quoted($"{value}"), Sort.Integer, value);

    public static string Quoted(string text) => $"\"{text}\"";

    public static string Node(string head, params IEnumerable<string> parts) => Array([Quoted(head), .. parts]);

    public static string Array(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    public static string Of(Sort sort)
    {
        var name = $"{sort.Kind}".ToLowerInvariant();
        return sort.Parts is [] ? Quoted(name) : Node(name, sort.Parts.Select(Of));
    }

    /// <summary>A call, with the fewest integers coerced that make its arguments fit.</summary>
    public static Written Apply(string word, params Written[] args)
    {
        if (word == "neg" && args[0].Integer > 0)
            return Numeral(-args[0].Integer.Value);
        if (word == "/" && args is [{ Integer: { } top }, { Integer: { Sign: > 0 } bottom }])
            return new(Quoted($"{top}/{bottom}"), Sort.Rational);
        var wider = args.Any(arg => arg.Sort == Sort.Eisenstein) ? Sort.Eisenstein : Sort.Rational;
        for (var coerced = 0; coerced < 1 << args.Length; coerced++)
        {
            Written[] tried = [.. args.Select((arg, i) => (coerced >> i & 1) == 1 ? arg.As(wider) : arg)];
            if (ResultOf(word, tried) is { } sort)
                return Compound(word, tried, sort);
        }
        return Compound(word, args, null);
    }

    public static Written List(Written[] items)
    {
        if (items is [])
            return new(Node("empty", Of(Sort.Integer)), Sort.ListOf(Sort.Integer));
        var widest = items.Select(item => item.Sort).FirstOrDefault(sort => sort != Sort.Integer, Sort.Integer);
        return Compound("[]", [.. items.Select(item => item.As(widest))], widest is null ? null : Sort.ListOf(widest));
    }

    public static Written Tuple(Written[] parts) =>
        Compound("()", parts, AreTyped(parts) ? Sort.TupleOf(parts.Select(part => part.Sort)) : null);

    public static Written Function(Written pattern, Written body) =>
        new(
            Node("->", pattern.Json, Of(pattern.Sort), body.Json),
            body.Sort is null ? null : Sort.FunctionOf(pattern.Sort, body.Sort)
        );

    public Written At(Written index) =>
        Sort?.Kind == SortKind.Tuple && index.Integer is { } position
            ? new(Node("part", Json, $"{position}"), Sort.Parts.ElementAtOrDefault((int)position))
            : Apply("[.]", this, index);

    private static Written Compound(string head, Written[] parts, Sort sort) =>
        new(Node(head, parts.Select(part => part.Json)), sort);

    private static bool AreTyped(Written[] terms) => terms.All(term => term.Sort is not null);

    private static Sort ResultOf(string word, Written[] args)
    {
        if (!AreTyped(args))
            return null;
        Term[] standing = [.. args.Select(arg => new Variable("x", arg.Sort))];
        return Signatures
            .Named[word]
            .Select(row => row.TryResultFor(standing))
            .FirstOrDefault(sort => sort is not null);
    }

    private Written As(Sort wider) =>
        (Sort?.Kind, wider?.Kind) switch
        {
            (SortKind.Integer, SortKind.Rational) when Integer is not null => new(Quoted($"{Integer}/1"), wider),
            (SortKind.Integer, SortKind.Rational) => new(Node("to_rational", Json), wider),
            (SortKind.Integer, SortKind.Eisenstein) => new(Node("to_eisenstein", Json), wider),
            _ => this,
        };
}
