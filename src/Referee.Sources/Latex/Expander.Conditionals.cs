using System.Globalization;

namespace Referee.Sources.Latex;

/// <summary>
/// Conditionals. One that only TeX could decide has its first branch read, with a remark. A branch that is left out on any
/// guess goes to <see cref="UnreadText"/>, so that no label is lost with it.
/// </summary>
internal sealed partial class Expander
{
    private const string Undefined = @"\undefined";

    // Commands that look like conditionals but have no \fi.
    private static readonly string[] Lookalikes =
        @"\iff \ifthenelse \ifdefempty \ifdefvoid \ifdefstring \ifdefequal \ifdefmacro \ifdefstrequal".Split(' ');

    private static readonly string[] Relations = ["<", "=", ">"];

    // For each open conditional, the test if it was a guess.
    private readonly Stack<TexToken?> _openConditionals = [];

    public bool InDisplay { get; set; }

    public bool InInlineMath { get; set; }

    private bool TryConditional(TexToken token, bool isGuess, bool negated)
    {
        if (token.Text is @"\fi" or @"\else" or @"\or")
            return EndBranch(token);
        if (!OpensConditional(token.Text))
            return false;
        var before = _guesses;
        var branch = Nested(token, () => input.Knowingly(() => Branch(token, negated)));
        if (branch is null)
            outline.Remark(token, $"{token.Text} cannot be decided without TeX; its first branch is read");
        TexToken? guess = branch is null || isGuess || _guesses > before ? token : null;
        if (guess is not null)
            Guess(token);
        var ending = @"\or";
        for (var skipped = 0; skipped < branch && ending == @"\or"; skipped++)
            ending = SkipBranch(token, guess);
        if (ending != @"\fi")
        {
            _openConditionals.Push(guess);
            macros.OpenGuesses += guess is null ? 0 : 1;
        }
        return true;
    }

    private bool EndBranch(TexToken token)
    {
        if (!_openConditionals.TryPop(out var guess))
            return true;
        for (var ending = token.Text; ending != @"\fi"; )
            ending = SkipBranch(token, guess);
        macros.OpenGuesses -= guess is null ? 0 : 1;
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

    /// <summary>How many branches stand before the one that is taken; null if that cannot be known.</summary>
    private long? Branch(TexToken test, bool negated) =>
        test.Text == @"\ifcase" ? Digits()
        : Decide(test) is not { } holds ? null
        : holds == negated ? 1
        : 0;

    private bool? Decide(TexToken test) =>
        test.Text switch
        {
            @"\iftrue" => true,
            @"\iffalse" => false,
            @"\ifmmode" => InDisplay || InInlineMath,
            @"\ifdefined" => IsDefined(input.Take(test)),
            @"\ifcsname" => IsDefined(Constructed(test)),
            @"\ifx" => MeanTheSame(input.Take(test), input.Take(test)),
            @"\if" => Character() == Character(),
            @"\ifnum" => Compare(),
            @"\ifodd" => Digits() is { } number ? number % 2 == 1 : null,
            _ => null,
        };

    private bool IsDefined(TexToken token)
    {
        var isDefined = Meaning(token) is not [Undefined];
        if (!isDefined || macros[token.Text] is not { IsGuess: false })
            Guess(token);
        return isDefined;
    }

    private bool MeanTheSame(TexToken left, TexToken right)
    {
        var isGuess =
            IsForeign(left) && IsForeign(right) && left.Text != right.Text
            || macros[left.Text] is { IsGuess: true }
            || macros[right.Text] is { IsGuess: true };
        if (isGuess)
            Guess(left);
        return Meaning(left).SequenceEqual(Meaning(right));

        bool IsForeign(TexToken token) => token.IsControl && macros[token.Text] is null;
    }

    // A command that is not known is taken for undefined, as in \ifx\x\undefined; and \csname makes such a one \relax.
    private IReadOnlyList<string> Meaning(TexToken token)
    {
        var meaning = macros.Primitive(token.Text) switch
        {
            null => macros[token.Text]!.Body,
            @"\bgroup" => ["{"],
            @"\relax" => [Undefined],
            ['\\', _, _, ..] and var name when !Markup.IsHarmless(name) && !input.Ledger.Carries(name) => [Undefined],
            var name => [name],
        };
        input.Charge(token, meaning.Count);
        return meaning;
    }

    // To \if all commands that do not expand are alike, but one that is not known may expand.
    private string? Character()
    {
        var token = Next();
        if (token is { IsControl: true, Text: not @"\relax" } command)
            Guess(command);
        return token is { IsControl: true } ? @"\relax" : token?.Text;
    }

    private bool? Compare() =>
        Digits() is { } left
        && Array.FindIndex(Relations, relation => input.Accept(relation)) is >= 0 and var relation
        && Digits() is { } right
            ? left.CompareTo(right) == relation - 1
            : null;

    // What follows the first digit is not expanded, since it may be this conditional's own \else.
    private long? Digits()
    {
        var digits = "";
        input.Accept(null);
        while (digits.Length < 18 && (digits == "" ? Next() : input.Next()) is { Text: not " " } token)
            if (token.Text is [>= '0' and <= '9'])
                digits += token.Text;
            else
            {
                input.PutBack(token);
                break;
            }
        return digits == "" ? null : long.Parse(digits, CultureInfo.InvariantCulture);
    }

    /// <returns>The <c>\else</c>, <c>\or</c> or <c>\fi</c> that ended the branch.</returns>
    private string SkipBranch(TexToken start, TexToken? guess)
    {
        if (guess is not { } test)
            return input.Knowingly(() => Skip(start, null));
        List<TexToken> skipped = [];
        var ending = input.Knowingly(() => Skip(start, skipped));
        new UnreadText(macros, input.Ledger).Branch(
            skipped,
            $"it stands in a branch that was not read: only TeX can decide the {test.Text} of line {test.Line}"
        );
        return ending;
    }

    private string Skip(TexToken start, List<TexToken>? skipped)
    {
        for (var depth = 0; input.Next() is { } token; skipped?.Add(token))
        {
            var name = token.IsControl ? macros.Primitive(token.Text) : null;
            if (name is @"\fi" or @"\else" or @"\or" && depth == 0)
                return name;
            if (name == @"\fi")
                depth--;
            else if (name == @"\newif")
                input.Next();
            else if (OpensConditional(name))
                depth++;
        }
        throw start.Error(@"this conditional has no \fi");
    }
}
