using System.Globalization;

namespace Referee.Sources.Formulas;

/// <summary>How tightly a phrase holds together, loosest first.</summary>
internal enum Grip
{
    Choice,
    Sum,
    Product,
    Power,
    Atom,
}

/// <summary>Text in the claim language, which takes brackets only where an operator needs them.</summary>
internal sealed record Phrase(string Text, Grip Grip = Grip.Atom)
{
    /// <summary>Its value, if it is a small integer written out.</summary>
    public int? Integer =>
        int.TryParse(Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value) ? value : null;

    public static Phrase Call(string name, params IEnumerable<Phrase> arguments) =>
        new($"{name}({string.Join(", ", arguments.Select(argument => argument.Text))})");

    public static Phrase Undefined(string reason) => new($"undefined(\"{reason}\")");

    /// <summary>The text as an operand that must hold together at least so tightly.</summary>
    public string As(Grip least) => Grip >= least ? Text : $"({Text})";

    public Phrase Plus(string sign, Phrase term) => new($"{As(Grip.Sum)} {sign} {term.As(Grip.Product)}", Grip.Sum);

    public Phrase Times(Phrase factor) => new($"{As(Grip.Product)}*{factor.As(Grip.Power)}", Grip.Product);

    public Phrase Over(Phrase divisor) => new($"{As(Grip.Product)}/{divisor.As(Grip.Power)}", Grip.Product);

    public Phrase Modulo(Phrase modulus) => new($"{As(Grip.Power)} mod {modulus.As(Grip.Power)}", Grip.Sum);

    public Phrase UpTo(Phrase last) => new($"{As(Grip.Sum)}..{last.As(Grip.Sum)}", Grip.Choice);

    /// <summary>The same value, but an error at the one point where conventions differ.</summary>
    public Phrase UndefinedAt(string point, string reason) =>
        new($"if {As(Grip.Sum)} == {point} then {Undefined(reason).Text} else {Text}", Grip.Choice);

    public Phrase Raised(Phrase exponent) => new($"{As(Grip.Atom)}^{exponent.As(Grip.Atom)}", Grip.Power);
}
