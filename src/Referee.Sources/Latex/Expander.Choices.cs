namespace Referee.Sources.Latex;

/// <summary>The tests that take their two branches as arguments. Of one that is not decided here, both are read.</summary>
internal sealed partial class Expander
{
    /// <summary>Keeps one of the next two arguments.</summary>
    public void Choose(TexToken test, bool first) => input.PutBack(test.As(first ? @"\@firstoftwo" : @"\@secondoftwo"));

    private bool TryChoice(TexToken test)
    {
        switch (test.Text)
        {
            case @"\@ifnextchar"
            or @"\kernel@ifnextchar"
            or @"\new@ifnextchar" when Arguments(test, 3) is [var wanted, var then, var otherwise]:
                var isNext = input.IsNext(test, TexToken.Join(wanted).Replace(@"\bgroup", "{"));
                input.Accept(null);
                input.Insert(test, isNext ? then : otherwise);
                return true;
            case @"\@ifsame" when Arguments(test, 2) is [var left, var right]:
                Choose(test, TexToken.Join(left) == TexToken.Join(right));
                return true;
            case @"\IfFileExists":
                return false;
            case @"\ifthenelse" when Arguments(test, 1) is [var condition]:
                if (TryIfThenElse(test, Chain.Trimmed(condition)))
                    return true;
                input.Insert(test, [test.As("{"), test.As("}")]);
                break;
        }
        if (Markup.IsTest(test.Text))
            Guess(test);
        return false;
    }

    private List<List<TexToken>> Arguments(TexToken test, int count)
    {
        List<List<TexToken>> arguments = [];
        input.TryKnowingly(test, () => arguments = [.. Enumerable.Repeat(test, count).Select(input.Argument)]);
        return arguments;
    }

    private bool TryIfThenElse(TexToken test, List<TexToken> condition)
    {
        if (condition is not [{ Text: @"\boolean" or @"\isempty" or @"\equal" } kind, .. var rest])
            return false;
        input.Insert(test, [.. rest, test.As(TexInput.EndMark)]);
        var arguments = Arguments(test, kind.Text == @"\equal" ? 2 : 1);
        var isCompound = input.Until(test, [TexInput.EndMark]).Count > 0;
        if (isCompound || arguments.Count == 0)
            return false;
        if (kind.Text == @"\boolean")
            input.Insert(test, test.As(@"\ifbool").WithName(TexToken.Join(arguments[0])));
        else if (kind.Text == @"\isempty")
            Choose(test, TexToken.Join(arguments[0]) == "");
        else
            return TryEqual(test, arguments[0], arguments[1]);
        return true;
    }

    private bool TryEqual(TexToken test, List<TexToken> left, List<TexToken> right)
    {
        var before = _guesses;
        (left, right) = (Expand(test, left), Expand(test, right));
        // A command that is left over may expand to anything, but hardly to nothing.
        var hasCommand = left.Concat(right).Any(token => token.IsControl) && left.Count > 0 && right.Count > 0;
        if (hasCommand || _guesses > before)
            return false;
        Choose(test, TexToken.Join(left) == TexToken.Join(right));
        return true;
    }
}
