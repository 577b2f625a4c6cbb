using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>
/// Finds an additive map that takes the steps of one Cayley graph onto those of another. A map is known by its images:
/// that of 1, and in a lattice also that of rho.
/// </summary>
/// <param name="needsDegree">A cover is wanted, which takes six distinct steps in the target.</param>
internal sealed class Homomorphisms(
    Branch branch,
    CayleyShape source,
    CayleyShape target,
    bool needsDegree,
    Search guards
)
{
    private Expr[] Variables => source.IsLattice ? [Expr.Leaf("@x"), Expr.Leaf("@y")] : [Expr.Leaf("@x")];

    /// <summary>Reads the images off a claim's function.</summary>
    public bool Given(Expr function)
    {
        if (function is not ("->", [var parameters, var body]) || parameters.Args.Length != Variables.Length)
            return false;
        var byPairs = Unfolding.Reduce(body).Head == "()";
        Expr[][] basis = source.IsLattice
            ?
            [
                [1, 0],
                [0, 1],
            ]
            :
            [
                [1],
            ];
        return (!byPairs || source.IsLattice && target.IsLattice)
            && Apply([.. basis.Select(point => Element(Expr.Of("(.)", [function, .. point])))], function, byPairs);
    }

    /// <summary>Tries the maps that send 1, and rho, to steps.</summary>
    public bool Natural()
    {
        var firsts = target.Steps[..3];
        var candidates = source.IsLattice
            ? firsts.SelectMany(p => target.Steps.Select(q => new[] { p, q }))
            : firsts.Prepend(1).Select(p => new[] { p });
        return candidates.FirstOrDefault(images => Arrangement(images) is not null) is { } found
            && Apply(found, Function(found), byPairs: false);
    }

    // A remainder around the value is taken to be the target's own; the rule checks that.
    private Polynomial Element(Expr value) =>
        branch.Forms.Of(
            Unfolding.Reduce(value) switch
            {
                ("()", [var x, var y]) => Expr.Of("+", x, Expr.Of("*", y, Expr.Of("rho"))),
                ("mod", [var x, _]) => x,
                _ => value,
            }
        );

    private Expr Function(Polynomial[] images) =>
        Expr.Of(
            "->",
            Expr.Of("()", Variables),
            images
                .Zip(Variables, (image, x) => Expr.Of("*", branch.Forms.ToExpr(image), x))
                .Aggregate((a, b) => Expr.Of("+", a, b))
        );

    // Null unless the map is well defined and takes the steps onto the steps.
    private Expr[]? Arrangement(Polynomial[] images)
    {
        Polynomial Image(Polynomial z) =>
            images.Select((image, i) => image * z.Coordinate(i)).Aggregate((a, b) => a + b);
        return source.Periods.Select(Image).All(target.IsZero)
            ? target.Arrangement(source.Steps[..3].Select(Image))
            : null;
    }

    private bool Apply(Polynomial[] images, Expr function, bool byPairs) =>
        Arrangement(images) is { } places
        && source.Introduce()
        && target.Introduce()
        && target.ShowConnected()
        && (!needsDegree || target.ShowSixValent())
        && guards.Apply(
            branch,
            $"{source.Kind}_to_{target.Kind}{(byPairs ? "_by_pairs" : "")}",
            [.. source.Parameters, .. target.Parameters, function, .. images.SelectMany(target.Coordinates), .. places]
        );
}
