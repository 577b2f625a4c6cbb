namespace Referee.Sources.Latex;

/// <summary>
/// Keeps labels from being lost. Each token that could make a label or read a file is owed from the moment it leaves the
/// input. It is settled when it is carried out, or dropped where TeX is known to drop it. So text that the reader
/// swallows in any other way, foreseen or not, leaves a debt, which <see cref="Reckoning"/> reports.
/// </summary>
internal sealed class Ledger
{
    private readonly HashSet<string> _carriers = [@"\label", .. Inclusions.Commands];
    private readonly Dictionary<string, HashSet<string>> _usedBy = [];
    private readonly Dictionary<TexToken, string?> _debts = [];

    /// <summary>The tokens still owed, each with the reason if one was given.</summary>
    public IReadOnlyDictionary<TexToken, string?> Debts => _debts;

    /// <summary>Whether a command makes a label or reads a file, under any definition that it has had.</summary>
    public bool Carries(string command) => _carriers.Contains(command);

    // Whether a \begin carries anything depends on the name after it, which the reckoning looks up.
    public void Owe(TexToken token, string? reason = null)
    {
        if (token.Text == @"\begin" || Carries(token.Text))
            _debts[token] = reason;
    }

    public void Settle(TexToken token)
    {
        if (_debts.Count > 0)
            _debts.Remove(token);
    }

    /// <summary>Notes that a command stands for a text, so that it carries whatever the text does, now or later.</summary>
    public void Define(string command, IReadOnlyList<string> body)
    {
        foreach (var used in CommandsIn(body))
            if (Carries(used))
                AddCarrier(command);
            else if (!_usedBy.TryAdd(used, [command]))
                _usedBy[used].Add(command);
    }

    public void AddCarrier(string command)
    {
        for (Stack<string> waiting = new([command]); waiting.TryPop(out var next); )
            if (_carriers.Add(next) && _usedBy.Remove(next, out var users))
                foreach (var user in users)
                    waiting.Push(user);
    }

    // \begin{name} uses the command \name.
    private static IEnumerable<string> CommandsIn(IReadOnlyList<string> body)
    {
        for (var i = 0; i < body.Count; i++)
            if (body[i] == @"\begin")
                yield return $@"\{string.Concat(body.Skip(i + 2).TakeWhile(text => text is not ("}" or ['\\', ..])))}";
            else if (body[i] is ['\\', ..])
                yield return body[i];
    }
}
