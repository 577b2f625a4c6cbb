using System.Globalization;
using System.Text.RegularExpressions;
using Referee.Algebra;

namespace Referee.Sources.Tables;

/// <summary>A number as a table prints it, with the exact range of values that could have been rounded to it.</summary>
/// <param name="Text">The cell.</param>
/// <param name="Value">What it says, exactly.</param>
/// <param name="LastPlace">The worth of its last digit; zero for a fraction.</param>
/// <param name="Tolerance">Half of that, plus the last place of a double if it has as many digits as one.</param>
public sealed partial record PrintedNumber(string Text, Rational Value, Rational LastPlace, Rational Tolerance)
{
    private const int DoubleDigits = 16;
    private const int DoubleFractionBits = 52;

    /// <summary>Reads 2.5, 2,5, 1., 2.5e0 or 5/2; null for anything else. A lone mark is the decimal one.</summary>
    public static PrintedNumber? Parse(string text)
    {
        if (text.Length > Limits.DecimalLength || Notation().Match(text) is not { Success: true } match)
            return null;
        var places = match.Groups["places"].Value;
        var digits = (match.Groups["whole"].Value + places).TrimStart('0');
        var mantissa = (match.Groups["minus"].Success ? -1 : 1) * Integer(digits);
        if (match.Groups["denominator"] is { Success: true } denominator)
            return new(text, Rational.Of(mantissa, Integer(denominator.Value)), 0, 0);
        var exponent = Integer(match.Groups["exponent"].Value);
        if (BigInteger.Abs(exponent) > Limits.DecimalLength)
            return null;
        var lastPlace = ((Rational)10).Pow((int)exponent - places.Length);
        var value = mantissa * lastPlace;
        var isDouble = digits.Length >= DoubleDigits && places != "";
        return new(text, value, lastPlace, lastPlace / 2 + (isDouble ? LastPlaceOfDouble(value.Abs()) : 0));
    }

    /// <summary>Whether rounding to nearest, either way at a tie, prints the exact value so.</summary>
    public bool IsRoundingOf(Rational exact) => (exact - Value).Abs() <= Tolerance;

    /// <summary>Whether dropping the later digits of a positive value prints it so.</summary>
    public bool IsTruncationOf(Rational exact) => Value <= exact && exact < Value + LastPlace;

    private static Rational LastPlaceOfDouble(Rational value)
    {
        var power = ((Rational)2).Pow((int)(value.Numerator.GetBitLength() - value.Denominator.GetBitLength()));
        return (power > value ? power / 2 : power) / (1L << DoubleFractionBits);
    }

    private static BigInteger Integer(string digits) =>
        digits == "" ? 0 : BigInteger.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"\A(\+|(?<minus>[-\u2212]))?(?=[.,]?[0-9])(?<whole>[0-9]*)( */ *(?<denominator>[1-9][0-9]*)|([.,](?<places>[0-9]*))?([eE](?<exponent>[+-]?[0-9]+))?)\z"
    )]
    private static partial Regex Notation();
}
