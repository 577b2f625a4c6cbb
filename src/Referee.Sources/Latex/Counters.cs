using System.Globalization;

namespace Referee.Sources.Latex;

/// <summary>LaTeX's counters. How one is printed is the macro <c>\the...</c>, which a manuscript may redefine.</summary>
internal sealed class Counters(MacroTable macros, TexInput input)
{
    private const int LargestRoman = 4_999;

    private static readonly (int Value, string Letters)[] Numerals =
    [
        .. new[] { 1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1 }.Zip(
            "m cm d cd c xc l xl x ix v iv i".Split(' ')
        ),
    ];

    private readonly Dictionary<string, Counter> _byName = [];

    public long this[string name] => _byName.GetValueOrDefault(name)?.Value ?? 0;

    public bool Has(string name) => _byName.ContainsKey(name);

    public void Set(TexToken place, string name, long value) => Named(place, name).Value = value;

    /// <summary>Makes a counter print in a style such as <c>\arabic</c>, after the number of another if one is given.</summary>
    public void Format(string name, string style = @"\arabic", string? after = null)
    {
        string[] prefix = after is null ? [] : [$@"\the{after}", "."];
        macros.Define($@"\the{name}", new([.. prefix, style, "{", name, "}"]), global: true);
    }

    /// <summary>Says whether stepping the outer counter sets the inner one to zero.</summary>
    public void ResetWith(TexToken place, string inner, string outer, bool resets = true)
    {
        var (dependents, counter) = (Named(place, outer).Dependents, Named(place, inner));
        _ = resets ? dependents.Add(counter) : dependents.Remove(counter);
    }

    public void NumberWithin(TexToken place, string inner, string outer, string style = @"\arabic")
    {
        ResetWith(place, inner, outer);
        Format(inner, style, outer);
    }

    public void Alias(TexToken place, string name, string original)
    {
        _byName[name] = Named(place, original);
        macros.Define($@"\the{name}", new([$@"\the{original}"]), global: true);
    }

    public void Step(TexToken place, string name)
    {
        var stepped = Named(place, name);
        stepped.Value++;
        HashSet<Counter> seen = [stepped];
        for (Stack<Counter> waiting = new([stepped]); waiting.TryPop(out var outer); )
        {
            input.Charge(place, outer.Dependents.Count);
            foreach (var inner in outer.Dependents.Where(seen.Add))
            {
                inner.Value = 0;
                waiting.Push(inner);
            }
        }
    }

    public string Print(string name, string style)
    {
        var value = this[name];
        var text = style.ToLowerInvariant() switch
        {
            @"\alph" or @"\roman" when value == 0 => "",
            @"\alph" when value is > 0 and <= 26 => $"{(char)('a' + value - 1)}",
            @"\roman" when value is > 0 and <= LargestRoman => Roman(value),
            _ => value.ToString(CultureInfo.InvariantCulture),
        };
        return char.IsUpper(style[1]) ? text.ToUpperInvariant() : text;
    }

    private static string Roman(long value) =>
        value > 0 && Numerals.First(numeral => numeral.Value <= value) is var (part, letters)
            ? letters + Roman(value - part)
            : "";

    private Counter Named(TexToken place, string name)
    {
        if (_byName.TryGetValue(name, out var counter))
            return counter;
        if (_byName.Count >= Limits.TexCounters)
            throw place.Error($"there are more counters than the limit of {Limits.TexCounters}");
        if (macros[$@"\the{name}"] is null)
            Format(name);
        return _byName[name] = new();
    }

    private sealed class Counter
    {
        public long Value { get; set; }

        public HashSet<Counter> Dependents { get; } = [];
    }
}
