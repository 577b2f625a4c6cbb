namespace Referee.Sources.Formulas;

/// <summary>A list with dots that goes up in equal steps.</summary>
/// <param name="Last">Null if it has no end.</param>
internal sealed record Progression(Phrase First, int Step, Phrase? Last)
{
    public Phrase? Items =>
        Last is null ? null
        : Step == 1 && First.Integer is not null ? First.UpTo(Last)
        : new(
            $"list(steps in 0..{Last.Plus("-", First).Over(new($"{Step}")).Text}: {First.As(Grip.Sum)} + {Step}*steps)"
        );

    /// <summary>Null if the terms may follow another rule, as those of 2, 4, ..., 2^k and of 3, 5, 7, ... do.</summary>
    public static Progression? Of(List<Phrase> opening, Phrase? last)
    {
        if (StepOf(opening) is not { } step)
            return null;
        Progression terms = new(opening[0], step, last);
        var mayBePrimes =
            opening.Count > 1 && opening.TrueForAll(term => term.Integer is 2 or 3 or 5 or 7) && terms.EndsLikePrimes;
        var mayBePowers = opening.Count == 2 && terms.EndsLikePowers;
        return mayBePrimes || mayBePowers || terms.MissesItsEnd ? null : terms;
    }

    private bool EndsLikePrimes => Last is null ? Step > 1 : Last.Text is "p" or "q";

    private bool EndsLikePowers
    {
        get
        {
            if (Last is null)
                return Step > 1 && First.Integer != 0;
            if (Step > 1)
                return Last.Text.Contains('^') || Last.Text.Contains('_') || Last.Text.Contains("factorial");
            return First.Integer == 1 && Last is { Grip: Grip.Power, Text: ['2', '^', ..] };
        }
    }

    // A list that ends in a numeral must come up to it from another.
    private bool MissesItsEnd =>
        Last?.Integer is { } end && (First.Integer is not { } start || start > end || ((long)end - start) % Step != 0);

    private static int? StepOf(List<Phrase> terms)
    {
        if (terms.Count == 1)
            return 1;
        var split = terms.ConvertAll(WithOffsetApart);
        var steps = split.Zip(split.Skip(1), (one, next) =>
            one.Stem == next.Stem ? next.Offset - one.Offset : (long?)null
        );
        return steps.Distinct().ToList() is [> 0 and <= int.MaxValue and var step] ? (int)step : null;
    }

    // The term k + 2 as k and 2.
    private static (string Stem, long Offset) WithOffsetApart(Phrase term)
    {
        if (term.Integer is { } constant)
            return ("", constant);
        var words = term.Text.Split(' ');
        return
            term.Grip == Grip.Sum
            && words is [.. var stem, "+" or "-", var digits]
            && new Phrase(words[^2] + digits).Integer is { } offset
            ? (string.Join(' ', stem), offset)
            : (term.Text, 0);
    }
}
