using System.Globalization;

namespace Referee.Sources.Latex;

/// <summary>Conditionals. One that only TeX could decide has its first branch read, with a remark.</summary>
internal sealed partial class Expander
{
    // Commands that look like conditionals but have no \fi.
    private static readonly string[] Lookalikes =
        @"\iff \ifthenelse \ifdef \ifundef \ifdefempty \ifdefvoid \ifdefstring \ifdefequal".Split(' ');

    private static readonly string[] Relations = ["<", "=", ">"];

    private int _openConditionals;

    public bool InDisplay { get; set; }

    private bool TryConditional(TexToken token)
    {
        if (token.Text is @"\fi" or @"\else")
        {
            if (token.Text == @"\else" && _openConditionals > 0)
                SkipBranch(token, stopsAtElse: false);
            _openConditionals = Math.Max(0, _openConditionals - 1);
            return true;
        }
        if (!OpensConditional(token.Text))
            return false;
        var truth = Nested(token, () => Decide(token));
        if (truth is null)
            outline.Remark(token, $"{token.Text} cannot be decided without TeX; its first branch is read");
        if (truth != false || SkipBranch(token, stopsAtElse: true))
            _openConditionals++;
        return true;
    }

    private bool OpensConditional(string? name)
    {
        if (name is not ['\\', 'i', 'f', ..] || Lookalikes.Contains(name))
            return false;
        if (name is @"\iftrue" or @"\iffalse" or @"\ifmmode" || input.Next() is not { } next)
            return true;
        // The tests that packages add take their branches as arguments.
        input.PutBack(next);
        return next.Text != "{";
    }

    private bool? Decide(TexToken test) =>
        test.Text switch
        {
            @"\iftrue" => true,
            @"\iffalse" => false,
            @"\ifmmode" => InDisplay,
            @"\ifdefined" => macros[input.Take(test).Text] is not null,
            @"\ifx" => Meaning(input.Take(test)).SequenceEqual(Meaning(input.Take(test))),
            @"\if" => Next()?.Text == Next()?.Text,
            @"\ifnum" => Compare(),
            _ => null,
        };

    // A command that the manuscript does not define is taken for undefined, as in \ifx\x\undefined.
    private IReadOnlyList<string> Meaning(TexToken token)
    {
        var meaning = macros[token.Text]?.Body ?? [token.IsControl ? @"\undefined" : token.Text];
        input.Charge(token, meaning.Count);
        return meaning;
    }

    private bool? Compare() =>
        Digits() is { } left
        && Array.FindIndex(Relations, relation => input.Accept(relation)) is >= 0 and var relation
        && Digits() is { } right
            ? left.CompareTo(right) == relation - 1
            : null;

    private long? Digits()
    {
        var digits = "";
        input.Accept(null);
        while (digits.Length < 18 && Next() is { Text: not " " } token)
            if (token.Text is [>= '0' and <= '9'])
                digits += token.Text;
            else
            {
                input.PutBack(token);
                break;
            }
        return digits == "" ? null : long.Parse(digits, CultureInfo.InvariantCulture);
    }

    /// <returns>Whether an <c>\else</c> ended the branch.</returns>
    private bool SkipBranch(TexToken start, bool stopsAtElse)
    {
        for (var depth = 0; input.Next() is { } token; )
        {
            var name = token.IsControl ? macros.Primitive(token.Text) : null;
            if (name == @"\fi" && depth-- == 0)
                return false;
            if (name == @"\else" && depth == 0 && stopsAtElse)
                return true;
            if (name == @"\newif")
                input.Next();
            else if (OpensConditional(name))
                depth++;
        }
        throw start.Error(@"this conditional has no \fi");
    }
}
