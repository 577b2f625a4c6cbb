using System.Collections;

namespace Referee.Sources.Formulas;

/// <summary>
/// The values of one subject at which a condition with small constants holds. It serves only to refuse a reading that
/// cannot be meant. The halves of integers up to <see cref="Reach"/> stand for all numbers: they lie on and between the
/// constants, and go on for a whole period past the last.
/// </summary>
internal sealed class Extent
{
    private const int Reach = Limits.ComparedCaseConstant + Limits.ComparedCasePeriod;

    private readonly int _period;
    private readonly BitArray _holds;

    private Extent(string subject, int period, BitArray holds) => (Subject, _period, _holds) = (subject, period, holds);

    public string Subject { get; }

    public bool IsEmpty => !_holds.HasAnySet();

    public static Extent? Comparing(Phrase left, string relation, Phrase right) =>
        Small(right) is { } upper ? Of(left, 1, x => Compares(x, relation, upper))
        : Small(left) is { } lower ? Of(right, 1, x => Compares(lower, relation, x))
        : null;

    public static Extent? Congruent(Phrase subject, Phrase residue, Phrase modulus) =>
        Small(residue) is { } r && Small(modulus) is > 0 and var m ? Of(subject, m, x => (x - r) % m == 0) : null;

    public Extent Complement() => new(Subject, _period, new BitArray(_holds).Not());

    public Extent? And(Extent? other)
    {
        if (other is null || other.Subject != Subject)
            return null;
        var period = _period / (int)BigInteger.GreatestCommonDivisor(_period, other._period) * other._period;
        return period <= Limits.ComparedCasePeriod
            ? new(Subject, period, new BitArray(_holds).And(other._holds))
            : null;
    }

    public Extent? Or(Extent? other) => Complement().And(other?.Complement())?.Complement();

    private static Extent Of(Phrase subject, int period, Func<double, bool> holds) =>
        new(
            subject.Text,
            period,
            new(Enumerable.Range(-2 * Reach, 4 * Reach + 1).Select(i => holds(i / 2.0)).ToArray())
        );

    private static int? Small(Phrase phrase) =>
        phrase.Integer is >= -Limits.ComparedCaseConstant and <= Limits.ComparedCaseConstant ? phrase.Integer : null;

    private static bool Compares(double left, string relation, double right) =>
        relation switch
        {
            "<" => left < right,
            "<=" => left <= right,
            ">" => left > right,
            ">=" => left >= right,
            "!=" => left != right,
            _ => left == right,
        };
}
