using System.Text.Json;

namespace Referee.Solving.Traffic;

/// <summary>The routing of a checked fact: the translates of its tree, but for its detours.</summary>
internal sealed class CertifiedRouting : Routing
{
    private readonly TreeRouting _tree;
    private readonly Dictionary<int, Dictionary<int, List<int>>> _detours = [];

    public CertifiedRouting(Network network, JsonElement fact)
        : base(network)
    {
        _tree = new(network, Trees.Parents(fact, network.Arithmetic));
        foreach (var group in fact.GetProperty("detours").EnumerateArray())
        {
            var paths = group
                .GetProperty("words")
                .EnumerateArray()
                .Select(word => PathOf(word.Numbers(), network.Arithmetic));
            var byEnd = paths.ToDictionary(path => path[^1]);
            foreach (var source in group.GetProperty("sources").Numbers())
                _detours[source] = byEnd;
        }
    }

    public override IReadOnlyList<int> Path(int from, int to) =>
        _detours.GetValueOrDefault(from)?.GetValueOrDefault(Network.Arithmetic.Subtract(to, from)) is { } detour
            ? [.. detour.Select(v => Network.Arithmetic.Add(v, from))]
            : _tree.Path(from, to);

    // A word may pass a vertex twice. Cutting out the loop raises no load.
    private static List<int> PathOf(int[] word, SmallGroup group)
    {
        List<int> path = [0];
        foreach (var step in word)
        {
            var next = group.Add(path[^1], group.Steps[step]);
            if (path.IndexOf(next) is >= 0 and var earlier)
                path.RemoveRange(earlier, path.Count - earlier);
            path.Add(next);
        }
        return path;
    }
}
