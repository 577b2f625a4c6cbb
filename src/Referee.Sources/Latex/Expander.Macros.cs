namespace Referee.Sources.Latex;

/// <summary>Macros and the manuscript's own environments. One that cannot be expanded is read as an unknown command, with a remark.</summary>
internal sealed partial class Expander
{
    // Followed by a name, this token stands after the closing text of an environment. No file can hold it.
    private const string LeavePrefix = @"\leave ";

    private readonly HashSet<TexToken> _guessedPlaces = [];
    private readonly Dictionary<TexToken, int> _usesAfterGuess = [];
    private readonly HashSet<Macro> _runaways = [];
    private long _guesses;

    /// <summary>The environment that has been left, if the token marks that.</summary>
    public static string? Left(TexToken token) =>
        token.Text.StartsWith(LeavePrefix, StringComparison.Ordinal) ? token.Text[LeavePrefix.Length..] : null;

    /// <summary>Notes that TeX may go another way here. All that a macro produces has the place of its use, and shares the doubt.</summary>
    public void Guess(TexToken place)
    {
        _guesses++;
        _guessedPlaces.Add(place.As(""));
    }

    /// <summary>Begins or ends an environment, with its group, if the manuscript defines it.</summary>
    public bool TryExpandEnvironment(TexToken command, string name)
    {
        var isOwn = macros[$@"\{name}"] is not null && macros[$@"\end{name}"] is not null;
        if (!isOwn || Displays.IsDisplay(name))
            return false;
        if (command.Text == @"\begin")
        {
            macros.OpenGroup(command);
            input.PutBack(command.As($@"\{name}"));
        }
        else
            input.Insert(
                command,
                [command.As($@"\end{name}"), command.As(@"\endgroup"), command.As(LeavePrefix + name)]
            );
        return true;
    }

    private bool TryMacro(TexToken use, Macro macro)
    {
        if (macro.IsGuess)
            Guess(use);
        var isGuess = _guessedPlaces.Contains(use.As(""));
        // A loop whose test was guessed would never end.
        if (isGuess && (_usesAfterGuess[use] = _usesAfterGuess.GetValueOrDefault(use) + 1) > Limits.GuessedExpansions)
            return Fail(use, "only TeX can tell when it stops using itself");
        if (_runaways.Contains(macro))
            return false;
        List<List<TexToken>> arguments = [];
        // An argument that the macro keeps is owed again when it is read; one that it drops is lost only if that was a guess.
        var misfit =
            macro is { Prefix: [], Parameters: [] } ? null
            : isGuess ? input.Try(use, TakeArguments)
            : input.TryKnowingly(use, TakeArguments);
        if (misfit is not null)
        {
            if (misfit.RanAway)
                _runaways.Add(macro);
            return Fail(use, misfit.Cause);
        }
        // A redefined \label or \input is owed until the real one is carried out in its place.
        if (use.Text != @"\label" && !Inclusions.Commands.Contains(use.Text))
            input.Ledger.Settle(use);
        macro.Replace(use, arguments, input);
        return true;

        void TakeArguments() => arguments = macro.TakeArguments(use, input);
    }

    private bool Fail(TexToken use, string cause)
    {
        Guess(use);
        outline.Remark(use, $"{use.Text} is not expanded: {cause}");
        return false;
    }
}
