namespace Referee.Sources.Latex;

/// <summary>Reading that can be taken back: looking ahead, and taking the arguments of a macro that may not fit.</summary>
internal sealed partial class TexInput
{
    // What a mismatch is charged against the limit on expansion, and how far a look ahead goes without a charge.
    private const int MismatchCharge = 100;
    private const int FreeLookahead = 32;

    private Trial? _trial;

    /// <summary>Reads within the present file. If the text does not fit, nothing is taken.</summary>
    /// <returns>Why it did not fit, or null if it did.</returns>
    public Misfit? Try(TexToken command, Action read) => Run(command, read, isPeek: false);

    /// <summary>As <see cref="Try"/>, and nothing is owed for what is taken.</summary>
    public Misfit? TryKnowingly(TexToken command, Action read) => Knowingly(() => Try(command, read));

    /// <summary>Reads a little way ahead and takes nothing. The result is null if the text does not fit.</summary>
    public T? Peek<T>(TexToken command, Func<T?> read)
        where T : class
    {
        T? result = null;
        Run(command, () => result = read(), isPeek: true);
        return result;
    }

    public bool IsNext(TexToken command, string text) => Peek(command, () => TakeNonBlank(command).Text) == text;

    /// <summary>What to throw when the text is not what a command needs. Outside a trial it ends the reading.</summary>
    public Exception Mismatch(TexToken command, string cause) =>
        _trial is null ? command.Error(cause) : new MismatchException(cause);

    private Misfit? Run(TexToken command, Action read, bool isPeek)
    {
        var trial = _trial = new(isPeek, _waiting.Count, Lexer?.Place);
        Misfit? misfit = null;
        try
        {
            read();
        }
        catch (MismatchException mismatch)
        {
            misfit = new(mismatch.Message, trial.Length > Limits.TexNameLength);
        }
        _trial = null;
        if (isPeek || misfit is not null)
        {
            TakeBack(trial);
            Charge(command, Math.Max(0, trial.Length - FreeLookahead) + (misfit is null ? 0 : MismatchCharge));
        }
        else
            trial.Commands.ForEach(Account);
        return misfit;
    }

    private void TakeBack(Trial trial)
    {
        while (_waiting.Count > trial.Untouched)
            _waiting.Pop();
        foreach (var token in Enumerable.Reverse(trial.Taken))
            _waiting.Push(token);
        if (trial.Start is { } start)
            Lexer!.Place = start;
    }

    private TexToken? NextIn(Trial trial)
    {
        if (++trial.Length > Limits.TexNameLength && trial.IsPeek)
            return null;
        if (!_waiting.TryPeek(out var token))
            return Lexer?.Next(AtIsLetter);
        if (token.Text == EndMark)
            return null;
        if (_waiting.Count == trial.Untouched)
        {
            trial.Untouched--;
            trial.Taken.Add(token);
        }
        return _waiting.Pop();
    }

    /// <param name="RanAway">Whether much text was read in vain, so that another try would be costly.</param>
    public sealed record Misfit(string Cause, bool RanAway);

    private sealed class Trial(bool isPeek, int waiting, TexLexer.State? start)
    {
        public bool IsPeek => isPeek;

        public TexLexer.State? Start => start;

        /// <summary>How many of the tokens that were waiting at the start still are.</summary>
        public int Untouched { get; set; } = waiting;

        /// <summary>The others.</summary>
        public List<TexToken> Taken { get; } = [];

        /// <summary>The commands that were read. They enter the ledger only if they stay taken.</summary>
        public List<TexToken> Commands { get; } = [];

        public int Length { get; set; }
    }

    private sealed class MismatchException(string cause) : Exception(cause);
}
