namespace Referee.Sources.Latex;

/// <summary>What has been found in a manuscript so far.</summary>
internal sealed class Outline
{
    private readonly HashSet<string> _remarked = [];

    public List<ManuscriptItem> Items { get; } = [];

    public OrderedDictionary<string, TexToken> Labels { get; } = [];

    public HashSet<string> Repeated { get; } = [];

    public Dictionary<string, (IReadOnlyList<Row> Display, int Index)> Rows { get; } = [];

    public List<string> Remarks { get; } = [];

    public void AddLabel(string label, TexToken place)
    {
        if (!Labels.TryAdd(label, place) && Repeated.Add(label))
            Remark(place, $"the label '{label}' is already defined at {Labels[label].File}:{Labels[label].Line}");
    }

    /// <summary>Records a remark at the first place that calls for it.</summary>
    public void Remark(TexToken place, string text)
    {
        if (_remarked.Add(text))
            Remarks.Add($"{place.File}:{place.Line}: note: {text}");
    }
}
