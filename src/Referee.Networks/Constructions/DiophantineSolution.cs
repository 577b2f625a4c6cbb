using Referee.Algebra;

namespace Referee.Networks;

/// <summary>
/// A solution (m, r, s) of one of the equations (6), (7) and (8) of Thomson and Zhou's Theorem 5. Each equation says
/// that a form in m, r and s has norm n, so the solutions are read off the generators rather than searched for.
/// </summary>
/// <param name="Equation">6, 7 or 8.</param>
/// <param name="M">The multiplier, between -n/2 and n/2.</param>
/// <param name="R">The multiple of n in the coefficient of 1.</param>
/// <param name="S">The multiple of n in the coefficient of rho.</param>
/// <param name="Generator">The alpha that the solution gives, whose graph is isomorphic to the circulant.</param>
public sealed record DiophantineSolution(int Equation, BigInteger M, BigInteger R, BigInteger S, Eisenstein Generator)
{
    /// <summary>
    /// The six solutions of each equation with |m| &lt; n/2, by equation and then by m. Every other solution adds a
    /// multiple of n to m and has the same generator as one of these.
    /// </summary>
    public static IReadOnlyList<DiophantineSolution> All(FrobeniusCirculant circulant)
    {
        var (n, a, kernel) = (circulant.Order, circulant.Root, circulant.Generator);
        return
        [
            .. Solve(6, new(1, -a), kernel.Conjugate),
            .. Solve(7, new(1, a - 1), kernel),
            .. Solve(8, new(a, 1 - a), kernel.Conjugate),
        ];

        // alpha = m * form + n * (r + s rho). The form's coordinates sum to 1 or begin with it, which gives m.
        IEnumerable<DiophantineSolution> Solve(int equation, Eisenstein form, Eisenstein generator) =>
            from alpha in generator.Associates()
            let m = form.X.IsOne ? alpha.X : alpha.X + alpha.Y
            let rest = alpha - form * m
            orderby m
            select new DiophantineSolution(equation, m, rest.X / n, rest.Y / n, alpha);
    }
}
