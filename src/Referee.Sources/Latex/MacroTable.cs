namespace Referee.Sources.Latex;

/// <summary>The macros in force. A definition lasts to the end of its group, unless it is global.</summary>
internal sealed class MacroTable(Ledger ledger)
{
    private readonly Dictionary<string, (Macro? Macro, bool IsGlobal)> _meanings = [];
    private readonly Stack<List<(string Name, (Macro?, bool) Before)>> _groups = [];
    private readonly Dictionary<IReadOnlyList<string>, string> _firstNames = [];

    /// <summary>Braces in a preamble mostly enclose the arguments of packages' commands, so there they end no definition.</summary>
    public bool InPreamble { get; set; }

    /// <summary>How many of the open branches and arguments TeX may not carry out. What is defined in one is a guess.</summary>
    public int OpenGuesses { get; set; }

    public Macro? this[string name] => _meanings.GetValueOrDefault(name).Macro;

    public void Define(string name, Macro macro, bool global = false)
    {
        if (!global && !InPreamble && _groups.TryPeek(out var group))
            group.Add((name, _meanings.GetValueOrDefault(name)));
        _meanings[name] = (OpenGuesses > 0 ? macro with { IsGuess = true } : macro, global);
        // A copy made by \let shares its body, which need not be searched again.
        var isCopy = macro.Body.Count > 0 && !_firstNames.TryAdd(macro.Body, name);
        ledger.Define(name, isCopy ? [_firstNames[macro.Body]] : macro.Body);
    }

    public void Forget(string name) => _meanings[name] = default;

    /// <summary>Notes that a text which was not read may have given a macro another meaning.</summary>
    public void Doubt(string name)
    {
        if (_meanings.GetValueOrDefault(name) is ({ } macro, var isGlobal))
            _meanings[name] = (macro with { IsGuess = true }, isGlobal);
    }

    /// <summary>The built-in command or character that a token stands for, or null if it is a macro.</summary>
    public string? Primitive(string name) =>
        this[name] switch
        {
            null => name,
            { IsAlias: true } alias => alias.Body[0],
            _ => null,
        };

    public void OpenGroup(TexToken place)
    {
        if (_groups.Count >= Limits.TexNesting)
            throw TexInput.TooDeep(place);
        _groups.Push([]);
    }

    public void CloseGroup()
    {
        if (_groups.TryPop(out var group))
            foreach (var (name, before) in Enumerable.Reverse(group))
                if (!_meanings[name].IsGlobal)
                    _meanings[name] = before;
    }
}
