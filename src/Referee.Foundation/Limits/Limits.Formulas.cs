namespace Referee.Foundation;

public static partial class Limits
{
    // Formulas

    /// <summary>Tokens of an equation that is read as a formula.</summary>
    public const int FormulaTokens = 10_000;

    /// <summary>Groups, fractions and sums inside one another in a formula.</summary>
    public const int FormulaNesting = 50;
}
