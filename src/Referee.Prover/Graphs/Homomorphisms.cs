namespace Referee.Prover;

/// <summary>Finds an additive map that takes the steps of one Cayley graph onto those of another.</summary>
/// <param name="needsDegree">A cover is wanted, for which the steps must stay distinct in the target.</param>
internal sealed class Homomorphisms(
    Branch branch,
    CayleyShape source,
    CayleyShape target,
    bool needsDegree,
    Search guards
)
{
    /// <summary>The matrix of a claim's map, read off its values at the unit vectors; null if it takes other points.</summary>
    public static Polynomial[][]? MatrixOf(Term map, CayleyShape source, CayleyShape target, NormalForms forms)
    {
        var takesNumbers = map.Sort.Parts[0] == Sort.Integer;
        Polynomial[] At(Term vertex)
        {
            // A remainder around the value is taken to be the target's own; the rule checks that.
            var value = Unfolding.Reduce(Call(map, vertex));
            var point = Unfolding.Items(
                Terms.Apply(Word.Point, target.Graph, value.Head == Word.Mod ? value[0] : value)
            )!;
            return [.. point.Select(forms.Of).Concat(Enumerable.Repeat((Polynomial)0, target.Rank)).Take(target.Rank)];
        }
        if (source.Rank != (takesNumbers ? 1 : 2))
            return null;
        var origin = At(takesNumbers ? 0 : Tuple(0, 0));
        Term[] units = takesNumbers ? [1] : [Tuple(1, 0), Tuple(0, 1)];
        return [.. units.Select(unit => Points.Difference(At(unit), origin))];
    }

    /// <summary>The rule's name ends in what a claim's map receives.</summary>
    public static string RuleFor(string rule, Term map) =>
        $"{rule}_on_{(map.Sort.Parts[0] == Sort.Integer ? "numbers" : "pairs")}";

    public bool Given(Term map) =>
        MatrixOf(map, source, target, branch.Forms) is { } matrix && Apply(RuleFor("homomorphism", map), matrix, map);

    /// <summary>Tries the maps that send the unit vectors to steps, or 1 to 1.</summary>
    public bool Natural()
    {
        var firsts = source.Rank == 1 ? target.Steps.Prepend(Points.Unit(target.Rank, 0)) : target.Steps;
        var found = Points
            .Maps(source.Rank, firsts, target.Connections)
            .FirstOrDefault(matrix => Places(matrix) is not null);
        return found is not null && Apply("homomorphism", found);
    }

    // Where each step goes; null unless the map is well defined and reaches each step of the target up to sign.
    private int[]? Places(Polynomial[][] matrix)
    {
        if (!source.Periods.All(period => target.IsZero(Points.Image(matrix, period))))
            return null;
        List<int> places = [];
        bool IsReached(int place) => places.Exists(taken => (taken - place) % target.Steps.Length == 0);
        foreach (var image in source.Steps.Select(step => Points.Image(matrix, step)))
        {
            var unreachedFirst = Enumerable.Range(0, target.Connections.Length).OrderBy(IsReached);
            places.Add(unreachedFirst.FirstOrDefault(place => target.AreSame(image, target.Connections[place]), -1));
            if (places[^1] < 0)
                return null;
        }
        return Enumerable.Range(0, target.Steps.Length).All(IsReached) ? [.. places] : null;
    }

    private bool Apply(string rule, Polynomial[][] matrix, params Term[] map) =>
        Places(matrix) is { } places
        && source.Present()
        && target.Present()
        && target.ShowConnected()
        && (!needsDegree || target.ShowDegree())
        && guards.Conclude(
            branch,
            rule,
            [.. source.Description, .. target.Description, Points.AsTerm(matrix), Integers(places), .. map]
        );
}
