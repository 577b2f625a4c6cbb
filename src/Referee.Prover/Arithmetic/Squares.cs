namespace Referee.Prover;

/// <summary>Guesses polynomials whose squares would show that a form is not negative.</summary>
internal static class Squares
{
    private const int MostStarts = 3;

    /// <summary>An even monomial is a square by itself. The square is then completed in each, and in what is left.</summary>
    public static IEnumerable<Polynomial> RootsIn(Polynomial form)
    {
        List<Monomial> halves = [.. form.Terms.Select(term => Half(term.Monomial)).OfType<Monomial>()];
        foreach (var half in halves)
            yield return half.Times(1);
        var highest = halves.FindAll(half => 2 * half.Degree == form.Degree());
        foreach (var first in highest.Take(MostStarts))
        {
            var rest = form;
            foreach (var half in highest.OrderBy(half => half != first))
            {
                if (rest[half * half] is not { Sign: > 0 } lead)
                    continue;
                var root = 1 / (2 * lead) * rest.Over(half) + half.Times(new Fraction(1, 2));
                rest -= lead * root * root;
                yield return root;
            }
        }
    }

    private static Monomial? Half(Monomial monomial)
    {
        var half = new Monomial(monomial.Atoms.Where((_, i) => i % 2 == 0));
        return half.Degree > 0 && half * half == monomial ? half : null;
    }
}
