namespace Referee.Sources.Latex;

/// <summary>An optional argument of the form <c>key=value, key={value}</c>.</summary>
internal sealed class Options
{
    private readonly Dictionary<string, List<TexToken>> _values = [];

    public Options(IEnumerable<TexToken>? tokens)
    {
        List<TexToken> option = [];
        var depth = 0;
        foreach (var token in tokens ?? [])
            if ((depth += TexInput.BraceChange(token)) == 0 && token.Text == ",")
            {
                Add(option);
                option = [];
            }
            else
                option.Add(token);
        Add(option);
    }

    /// <summary>The value of <c>label=</c>, unless it is a list's format such as <c>(\alph*)</c>.</summary>
    public string? Label =>
        this["label"] is [_, ..] value && !value.Exists(token => token.IsControl) ? TexToken.Join(value) : null;

    /// <summary>The value of the first of these keys that is given.</summary>
    public List<TexToken>? this[params string[] keys] =>
        keys.Select(_values.GetValueOrDefault).FirstOrDefault(value => value is not null);

    private void Add(List<TexToken> option)
    {
        if (option.FindIndex(token => token.Text == "=") is > 0 and var equals)
            _values[TexToken.Join(option[..equals])] = TexInput.WithoutBraces(Chain.Trimmed(option[(equals + 1)..]));
    }
}
