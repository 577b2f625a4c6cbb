using System.Collections.Immutable;

namespace Referee.Prover;

/// <summary>A polynomial with its derivation: the factor by which each product of conditions enters it.</summary>
/// <param name="Factors">Keyed by the positions of a product's conditions, a character each.</param>
internal sealed record Derived(Polynomial Value, ImmutableSortedDictionary<string, Polynomial> Factors)
{
    private static readonly ImmutableSortedDictionary<string, Polynomial> None = ImmutableSortedDictionary.Create<
        string,
        Polynomial
    >(StringComparer.Ordinal);

    /// <summary>A polynomial that is to be reduced, and rests on nothing yet.</summary>
    public static Derived Bare(Polynomial value) => new(value, None);

    public static Derived From(Polynomial value, string key) => new(value, None.Add(key, 1));

    public static string Key(int position) => $"{(char)position}";

    public Polynomial this[string key] => Factors.GetValueOrDefault(key) ?? 0;

    public Derived Plus(Polynomial factor, Derived other)
    {
        var factors = other.Factors.Select(pair => KeyValuePair.Create(pair.Key, this[pair.Key] + factor * pair.Value));
        return new(Value + factor * other.Value, Factors.SetItems(factors));
    }

    /// <summary>The kernel's step for a derivation whose value is a contradiction.</summary>
    public Step AsStep() =>
        new Step.Combine([
            .. from pair in Factors
            where pair.Value.Length > 0
            select new Summand(ToTerm(pair.Value), [.. pair.Key.Select(position => (int)position)]),
        ]);
}
