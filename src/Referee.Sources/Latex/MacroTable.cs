namespace Referee.Sources.Latex;

/// <summary>The macros in force. A definition lasts to the end of its group, unless it is global.</summary>
internal sealed class MacroTable
{
    private readonly Dictionary<string, (Macro? Macro, bool IsGlobal)> _meanings = [];
    private readonly Stack<List<(string Name, (Macro?, bool) Before)>> _groups = [];

    /// <summary>Braces in a preamble mostly enclose the arguments of packages' commands, so there they end no definition.</summary>
    public bool InPreamble { get; set; }

    public Macro? this[string name] => _meanings.GetValueOrDefault(name).Macro;

    /// <summary>The name under which the text that ends an environment is kept.</summary>
    public static string EndOf(string environment) => $@"\end {environment}";

    public static string BeginOf(string environment) => $@"\begin {environment}";

    /// <summary>What the manuscript itself puts at the beginning or the end of an environment, if anything.</summary>
    private Macro? OwnEnvironment(string name, bool begins) =>
        Displays.IsDisplay(name) ? null
        : this[BeginOf(name)] is not null ? this[begins ? BeginOf(name) : EndOf(name)]
        : this[$@"\{name}"] is { IsAlias: false } begin && this[$@"\end{name}"] is { IsAlias: false } end
            ? (begins ? begin : end)
        : null;

    /// <summary>Begins or ends an environment, with its group, if the manuscript defines it.</summary>
    public bool TryExpandEnvironment(TexToken command, string name, TexInput input)
    {
        var begins = command.Text == @"\begin";
        if (OwnEnvironment(name, begins) is not { } own)
            return false;
        if (begins)
            OpenGroup(command);
        else
            input.PutBack(command.As(@"\endgroup"));
        own.Expand(command, input);
        return true;
    }

    public void Define(string name, Macro macro, bool global = false)
    {
        if (!global && !InPreamble && _groups.TryPeek(out var group))
            group.Add((name, _meanings.GetValueOrDefault(name)));
        _meanings[name] = (macro, global);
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
