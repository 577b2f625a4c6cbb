using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>What many tactics do with the kernel's expressions.</summary>
internal static class Idioms
{
    /// <summary>Whether two expressions have the same normal form.</summary>
    public static bool Agree(this NormalForms forms, Expr a, Expr b) => (forms.Of(a) - forms.Of(b)).Length == 0;

    public static Expr Replacing(this Expr body, Expr constant, Expr value) =>
        body.With(new Dictionary<string, Expr> { [constant.Head] = value });

    /// <summary>The function that gives this expression with its argument in the place of a constant.</summary>
    public static Expr AsFunctionOf(this Expr body, Expr constant) =>
        Expr.Of("->", Expr.Of("()", Expr.Leaf("@")), body.Replacing(constant, Expr.Leaf("@")));

    public static Expr FloorOfQuotient(Expr x, Expr y) => Expr.Of("floor", Expr.Of("/", x, y));
}
