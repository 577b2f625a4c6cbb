using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>
/// Relates what is measured in graphs: a measure carries over to an isomorphic graph, spheres of equal radii are equal,
/// and the order and the Wiener index are sums over the spheres.
/// </summary>
internal static class DistanceRules
{
    public static bool Advance(Branch branch) => CarryOver(branch) || EquateSpheres(branch);

    /// <summary>Comes after the premises, which may say enough without a sum.</summary>
    public static bool ExpandIntoSums(Branch branch) =>
        AtomRules.Each(branch, branch.Wanted, "spheres", atom => atom switch
            {
                ("wiener", [("EJ", var pair)]) => Search.Quick.Apply(branch, "wiener_by_spheres", pair),
                ("sum:", [_, ("..", [{ Head: "1" }, ("diameter", _)]), _, ("sphere", [var graph, { IsLeaf: true }])]) =>
                    Search.Quick.Apply(branch, "order_by_spheres", graph),
                _ => false,
            });

    // From left to right only: a premise names the graph in question first, and then the one that is understood.
    private static bool CarryOver(Branch branch)
    {
        var isomorphisms = branch.Others.FindAll(other => other is { Holds: true, Core.Head: "isomorphic" });
        bool Apply(Choice known, string word, IEnumerable<Expr> arguments, string task) =>
            branch.Begin($"carry {(int)branch.Forms.Of(known.Core).Atoms.Single()} {task}")
            && Search.Quick.Apply(branch, $"isomorphic_{word}", arguments);
        return isomorphisms.Exists(known => Apply(known, "connected", known.Core.Args, "connected"))
            || (
                from known in isomorphisms
                from atom in branch.Wanted
                let call = branch.Forms[atom]
                where call is { Head: not "connected", Args.Length: > 0 }
                let arguments = (call.Head, Unfolding.Reduce(known.Core[1])) is ("sphere", ("EJ", var pair))
                    ? [known.Core[0], .. pair, call[1]]
                    : known.Core.Args
                where Rules.Exists($"isomorphic_{call.Head}", arguments.Length)
                where branch.Forms.Agree(call[0], known.Core[0])
                select Apply(known, call.Head, arguments, $"{(int)atom}")
            ).Any(applied => applied);
    }

    private static bool EquateSpheres(Branch branch)
    {
        var spheres = branch.Atoms.Where(atom => branch.Forms[atom].Head == "sphere").ToList();
        var radius = Expr.Leaf("@");
        return (
            from first in spheres
            from second in spheres
            where first < second
            let pair = (A: branch.Forms[first], B: branch.Forms[second])
            where branch.Forms.Agree(pair.A[0], pair.B[0])
            where Inequalities.Reduced(branch, branch.Forms.Of(pair.A[1]) - branch.Forms.Of(pair.B[1])).Length == 0
            where branch.Begin($"equate {(int)first} {(int)second}")
            let size = Expr.Of("->", Expr.Of("()", radius), Expr.Of("sphere", pair.A[0], radius))
            select Search.Quick.Apply(branch, "congruence", size, pair.A[1], pair.B[1])
        ).Any(applied => applied);
    }
}
