namespace Referee.Sources.Latex;

/// <summary>What has been found in a manuscript so far.</summary>
internal sealed class Outline
{
    private readonly HashSet<string> _remarked = [];
    private readonly HashSet<(string Name, string File, int Line)> _unaccounted = [];

    public List<ManuscriptItem> Items { get; } = [];

    public OrderedDictionary<string, TexToken> Labels { get; } = [];

    public HashSet<string> Repeated { get; } = [];

    public Dictionary<string, (IReadOnlyList<Row> Display, int Index)> Rows { get; } = [];

    public List<string> Remarks { get; } = [];

    /// <summary>Whether <c>\begin{document}</c> has been read.</summary>
    public bool IsDocument { get; set; }

    /// <param name="what">"Label", "Inclusion", "Command" or "Environment".</param>
    /// <param name="name">That by which a claim or a waiver can name it.</param>
    public void AddUnaccounted(string what, string name, TexToken place, string reason)
    {
        if (_unaccounted.Add((name, place.File, place.Line)))
            Items.Add(new(ItemKind.Unaccounted, "", what, "", [name], place.File, place.Line) { Reason = reason });
    }

    /// <summary>Gives the labels of a group to each equation from an item on.</summary>
    public void NameEquations(int first, List<string> labels)
    {
        var equations = Enumerable
            .Range(first, Items.Count - first)
            .Where(i => Items[i].Kind == ItemKind.Equation)
            .ToList();
        foreach (var i in equations)
            Items[i] = Items[i] with { Labels = [.. Items[i].Labels, .. labels] };
        if (equations.Count == 0)
            foreach (var label in labels)
                AddUnaccounted(
                    "Label",
                    label,
                    Labels[label],
                    "it names a group of equations, and none was found in it"
                );
    }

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
