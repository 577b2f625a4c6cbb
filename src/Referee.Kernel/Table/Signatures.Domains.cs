namespace Referee.Kernel;

// The endless domains of a forall.
internal static partial class Signatures
{
    private static Signature[] Domains =>
        [
            Row(Word.From, "..", [Integer], DomainOf(Integer)),
            Row(Word.Integers, "integers", [], DomainOf(Integer)),
            Row(Word.Primes, "primes", [], DomainOf(Integer)),
            Row(Word.FrobeniusPairs, "frobenius", [], DomainOf(Pair)),
            Row(Word.EisensteinPairs, "eisenstein", [], DomainOf(Pair)),
            Row(Word.GaussianPairs, "gaussian", [], DomainOf(Pair)),
            Row(Word.Circulants, "circulants", [Integer], DomainOf(TupleOf(Integer, ListOf(Integer))))
                .Where(IsPositive),
        ];

    /// <summary>That a value lies in an endless domain.</summary>
    public static Term Membership(Term value, Term domain) =>
        domain switch
        {
            (Word.From, [var least]) => AtMost(least, value),
            (Word.Integers, _) => True,
            (Word.Primes, _) => And(AtMost(2, value), Apply(Word.IsPrime, value)),
            (Word.FrobeniusPairs, _) => IsFrobeniusPair(PartOf(value, 0), PartOf(value, 1)),
            (Word.EisensteinPairs, _) => AtMost(7, EisensteinNorm(PartOf(value, 0), PartOf(value, 1))),
            (Word.GaussianPairs, _) => AtMost(5, GaussianNorm(PartOf(value, 0), PartOf(value, 1))),
            (Word.Circulants, [var count]) => AreJumps(PartOf(value, 0), PartOf(value, 1), count),
            _ => throw new RejectedException($"{domain} is no domain"),
        };

    private static Term IsFrobeniusPair(Term n, Term a) =>
        And(AtMost(7, n), Less(0, a), Less(a, n), Equal(n % 6, 1), Equal((a * a - a + 1) % n, 0));

    private static Term AreJumps(Term n, Term jumps, Term count) =>
        And(
            AtMost(1, n),
            Equal(Length(jumps), count),
            Equal(Apply(Word.Set, jumps), jumps),
            All(jumps, jump => And(AtMost(1, jump), AtMost(2 * jump, n)))
        );
}
