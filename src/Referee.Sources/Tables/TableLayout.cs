using System.Globalization;
using System.Text.RegularExpressions;
using Referee.Sources.Csv;

namespace Referee.Sources.Tables;

/// <summary>Finds the header of a table of circulants, and which of its columns holds what. A missing column is -1.</summary>
internal sealed partial class TableLayout
{
    // Names are compared by their letters and digits alone. In each list, a word is preferred to an abbreviation.
    private static readonly string[] SignatureNames =
    [
        "(graph|circulant)?signature|circulant(graph)?|сигнатура(графа)?|конфигурацияграфа|циркулянт",
        "graph|network|topology|граф",
    ];
    private static readonly string[] OrderNames =
    [
        "(graph)?order|((number|num|no|nr|count|n)(of)?)?(vertices|vertexes|nodes)|(vertex|vertices|nodes?)(count|number|num)"
            + "|порядок(графа)?|(число|количество|колво)(вершин|узлов)",
        "n|size",
        "(graph|network)size|вершины|узлы",
    ];
    private static readonly string[] JumpNames =
    [
        "(jump|generator|chord|offset|step)s?|(gen|generating|generator|jump|connection)set|образующие",
        "s|gens",
        "s1?opts?",
    ];
    private static readonly string[] NumberedJumpNames = ["(s|jump|generator|g)[0-9]+"];
    private static readonly string[] DiameterNames = ["diam|diameter|диаметр(графа)?", "d"];
    private static readonly string[] MeanNames =
    [
        "(mean|average|avg|aver|av)(dist|distance|(shortest)?path(length)?)"
            + "|среднеерасстояние|среднийпуть|средняядлинапути|среднийдиаметр",
        "mean|average|avg|ad|md|aspl|apl|mpl|dav|davg|lav",
    ];

    private readonly string[] _keys;
    private readonly List<int> _named;
    private readonly HashSet<int> _taken = [];
    private string? _lack;
    private string? _ambiguity;

    private TableLayout(CsvHeader header, TableOptions options)
    {
        Header = header;
        _keys = [.. header.Names.Select(Key)];
        _named = [.. Enumerable.Range(0, _keys.Length).Where(i => _keys[i] != "")];
        int? signature = Named(options.Signature),
            order = Named(options.Order),
            diameter = Named(options.Diameter),
            mean = Named(options.Mean);
        Jumps = [.. options.Jumps.Select(name => Named(name)!.Value).Where(column => column >= 0)];
        Signature = signature ?? (Jumps.Count > 0 ? -1 : Recognised(SignatureNames, "--signature"));
        Order = order ?? Recognised(OrderNames, "--order");
        Diameter = diameter ?? Recognised(DiameterNames, "--diameter");
        Mean = mean ?? Recognised(MeanNames, "--mean");
        if (options.Jumps.Count == 0 && Signature < 0)
            Jumps = Recognised(JumpNames, "--jumps") is >= 0 and var column ? [column] : Matching(NumberedJumpNames);
        Kept = [.. options.Kept.Select(name => Named(name)!.Value)];
        if (!HasGraphs)
            _lack ??=
                "no column holds a signature such as C(37; 1, 5, 8), or jumps; name one with --signature, or with --order and --jumps";
        if (header.IsSplitAtBlanks && SplitName() is { } split)
            _ambiguity ??= $"{split} may be one name or two; put a name that has a blank in it in quotation marks";
    }

    public CsvHeader Header { get; private set; }

    public int Signature { get; }

    public int Order { get; }

    public IReadOnlyList<int> Jumps { get; }

    public int Diameter { get; }

    public int Mean { get; }

    public IReadOnlyList<int> Kept { get; private init; }

    public bool HasGraphs => Signature >= 0 || Jumps.Count > 0;

    /// <summary>Whether the jump columns are numbered from 2, as s2 and s3 are.</summary>
    public bool StartsAtSecondJump =>
        Jumps.Count > 0 && Jumps.Min(column => _keys[column].TrimStart([.. _keys[column].Where(char.IsLetter)])) == "2";

    /// <summary>The layout that the names of a known header suggest.</summary>
    public static TableLayout Of(CsvHeader header, IReadOnlyList<int> kept) => new(header, new()) { Kept = kept };

    /// <summary>The layout of a table that is not one of circulants, whatever its names suggest.</summary>
    public static TableLayout Plain(CsvHeader header)
    {
        const string None = TableOptions.NoColumn;
        return new(
            header,
            new()
            {
                Signature = None,
                Order = None,
                Jumps = [None],
                Diameter = None,
                Mean = None,
            }
        );
    }

    /// <exception cref="InputException">No line is such a header, or it could be read in two ways.</exception>
    public static TableLayout Find(string path, string text, TableOptions options)
    {
        TableLayout? found = null,
            nearest = null;
        // A title may have one of the names in it, and a translation may stand above the header: so the search goes on
        // to the first row of figures, and the line with the most columns known wins, the later at a tie.
        foreach (var line in CsvHeader.Candidates(path, text).GroupBy(header => header.Line))
        {
            var hasFigures = line.Any(header => header.Names.Any(CsvHeader.IsFigure));
            if (found is not null && hasFigures && (found._taken.Count > 1 || line.Any(found.HasFiguresIn)))
                break;
            var best = line.Select(header => new TableLayout(header, options))
                // Any title is words with blanks between them, so one known word does not make it a header.
                .Where(layout => !layout.Header.IsSplitAtBlanks || layout._taken.Count > 1)
                .MaxBy(layout =>
                    (layout._lack is null, layout._taken.Count, !layout.Header.IsSplitAtBlanks, layout._keys.Length)
                )!;
            if (best._lack is null && best._taken.Count >= (found?._taken.Count ?? 0))
                found = best;
            if (
                nearest is null
                || (best._taken.Count, best._keys.Length).CompareTo((nearest._taken.Count, nearest._keys.Length)) > 0
                    && !hasFigures
            )
                nearest = best;
            if (found == best && best.HasFiguresIn(best.Header))
            {
                // Columns that were given by number need no header.
                found.Header = new(found.Header.Separator, [.. found._keys.Select((_, i) => $"{i + 1}")], line.Key - 1);
                break;
            }
        }
        if (found is null)
            throw nearest is null ? InputException.In(path, "the file is empty") : nearest.Refusal(path);
        return found._ambiguity is { } ambiguity ? throw InputException.At(path, found.Header.Line, ambiguity) : found;
    }

    private static string Key(string name) =>
        name == "" ? "" : string.Concat(Remark().Replace(name, "").Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private bool HasFiguresIn(CsvHeader line) =>
        line.Separator == Header.Separator
        && _taken.Any(column => CsvHeader.IsFigure(line.Names.ElementAtOrDefault(column) ?? ""));

    // Neighbours such as Mean and distance, which would shift the columns after them if they were one name.
    private string? SplitName()
    {
        var known = $"^({string.Join('|', [SignatureNames[0], OrderNames[0], JumpNames[0], MeanNames[0]])})$";
        return Enumerable
            .Range(1, _keys.Length - 1)
            .Where(i => _keys[i - 1].Length > 1 && _keys[i].Length > 1 && Regex.IsMatch(_keys[i - 1] + _keys[i], known))
            .Select(i => $"{Header.Names[i - 1]} {Header.Names[i]}")
            .FirstOrDefault();
    }

    private InputException Refusal(string path) =>
        InputException.At(
            path,
            Header.Line,
            Header.Names.Any(Family().IsMatch)
                ? "this is a table of families, with formulas such as N(d) for its graphs; only single graphs can be re-computed, so state a family as a claim"
                : _lack!
        );

    private int? Named(string? name)
    {
        if (name is null or TableOptions.NoColumn)
            return name is null ? null : -1;
        var columns = Enumerable.Range(0, _keys.Length).Where(i => CsvHeader.SameName(name, Header.Names[i])).ToList();
        if (columns.Count > 1 && columns.FindAll(i => Header.Names[i] == name) is [_] exact)
            columns = exact;
        if (int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
            columns = number >= 1 && number <= _keys.Length ? [number - 1] : [];
        if (columns.Count == 0)
            _lack ??= $"there is no column {name}";
        return Take(columns, $"two columns are named {name}; give the number of one");
    }

    private int Recognised(string[] names, string option)
    {
        var columns = Matching(names);
        return Take(
            columns,
            $"the columns {string.Join(" and ", columns.Select(i => Header.Names[i]))} mean the same; choose one with {option}"
        );
    }

    private int Take(List<int> columns, string ambiguity)
    {
        if (columns.Count > 1)
            _ambiguity ??= ambiguity;
        _taken.UnionWith(columns);
        return columns is [var first, ..] ? first : -1;
    }

    private List<int> Matching(string[] names) =>
        names
            .Select(name => $"^({name})$")
            .Select(pattern => _named.FindAll(i => !_taken.Contains(i) && Regex.IsMatch(_keys[i], pattern)))
            .FirstOrDefault(columns => columns.Count > 0)
        ?? [];

    // As in "Diameter (hops)". N(d) is a formula, and keeps its bracket.
    [GeneratedRegex(@"(?<=\w\w) *[(\[][^()\[\]]*[)\]]\z")]
    private static partial Regex Remark();

    [GeneratedRegex(@"\b[Nn]\([a-zA-Z]\)")]
    private static partial Regex Family();
}
