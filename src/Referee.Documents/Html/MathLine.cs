using System.Text.RegularExpressions;

namespace Referee.Documents.Html;

/// <summary>
/// One line of MathML under construction. Browsers do not wrap inside a <c>math</c> element, so the line is a run of
/// them, cut wherever it may break.
/// </summary>
internal sealed partial class MathLine
{
    private static readonly Dictionary<string, string> Greek =
        "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
            .Split(' ')
            .Zip("αβγδεζηθκλμνξπρστφχψω")
            .ToDictionary(pair => pair.First, pair => $"{pair.Second}");

    private readonly Markup _markup = new(0, 0);
    private int _depth;

    public Markup Finish() => $"<math>{_markup}</math>";

    public void Number(string digits) => Add($"<mn>{digits}</mn>");

    public void Text(string text) => Add($"<mtext>{text}</mtext>");

    /// <summary>A bracket or a prefix, with no space around it.</summary>
    public void Sign(string sign) => Add($"""<mo stretchy="false" lspace="0" rspace="0">{sign}</mo>""");

    public void Infix(string sign, bool mayBreak = true)
    {
        Add($"""<mo form="infix" stretchy="false">{sign}</mo>""");
        if (mayBreak)
            Break();
    }

    public void Word(string word, bool opens = false)
    {
        Add($"""<mo lspace="{(opens ? "0" : ".35em")}" rspace=".35em">{word}</mo>""");
        Break();
    }

    public void Name(string name)
    {
        if (Subscripted().Match(name) is { Success: true, Groups: [_, var letter, var subscript] })
            Layout("msub", () => Name(letter.Value), () => Name(subscript.Value));
        else if (name.All(char.IsAsciiDigit))
            Number(name);
        else
            Add($"<mi>{Greek.GetValueOrDefault(name, name).Replace('\'', '′')}</mi>");
    }

    /// <summary>A fraction, a root or a script, inside which the line cannot break.</summary>
    public void Layout(string element, params ReadOnlySpan<Action> parts)
    {
        Add($"<{element}>");
        foreach (var part in parts)
        {
            Add($"<mrow>");
            Unbroken(part);
            Add($"</mrow>");
        }
        Add($"</{element}>");
    }

    public void Unbroken(Action write)
    {
        _depth++;
        write();
        _depth--;
    }

    public void Between(string open, Action inside, string close)
    {
        Sign(open);
        inside();
        Sign(close);
    }

    public void Separated<T>(IEnumerable<T> items, Action<T> write)
    {
        foreach (var (index, item) in items.Index())
        {
            if (index > 0)
                Infix(",");
            write(item);
        }
    }

    private void Break()
    {
        if (_depth == 0)
            Add($"</math><wbr><math>");
    }

    private void Add(Markup markup) => _markup.AppendFormatted(markup);

    [GeneratedRegex(@"\A(\p{L})_([\p{L}0-9]{1,3})\z")]
    private static partial Regex Subscripted();
}
