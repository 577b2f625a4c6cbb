using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>Applies the kernel's rules on graphs, which reduce a statement about them to algebra.</summary>
internal static class GraphRules
{
    public static bool Advance(Branch branch, Expr atom, Search guards) =>
        atom switch
        {
            ("EJ", [var c, var d]) => guards.Apply(branch, "total_EJ", c, d),
            _ => new MapRules(branch, guards).Advance(atom),
        };
}
