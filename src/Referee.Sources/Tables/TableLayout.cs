using System.Globalization;
using System.Text.RegularExpressions;
using Referee.Sources.Csv;

namespace Referee.Sources.Tables;

/// <summary>Finds the header of a table of circulants, and which of its columns holds what. A missing column is -1.</summary>
internal sealed partial class TableLayout
{
    // Names are compared by their letters and digits alone. In each pair, a word is preferred to an abbreviation.
    private static readonly string[] SignatureNames =
    [
        "signature|circulant|circulantgraph|сигнатура",
        "graph|network|topology|граф",
    ];
    private static readonly string[] OrderNames =
    [
        "order|(numberof|num)?(vertices|nodes)|(vertex|node)count|порядок|числовершин",
        "n|size",
    ];
    private static readonly string[] JumpNames =
    [
        "(jump|generator|chord|offset|step)s?|(gen|generating|generator|jump|connection)set|образующие",
        "s|gens",
    ];
    private static readonly string[] NumberedJumpNames = ["(s|jump|generator|g)[0-9]+"];
    private static readonly string[] DiameterNames = ["diam|diameter|диаметр", "d"];
    private static readonly string[] MeanNames =
    [
        "(mean|average|avg|aver|av)(dist|distance|(shortest)?path(length)?)|среднеерасстояние",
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
        if (Signature < 0 && Jumps.Count == 0)
            _lack ??=
                "no column holds a signature such as C(37; 1, 5, 8), or jumps; name one with --signature, or with --order and --jumps";
    }

    public CsvHeader Header { get; private set; }

    public int Signature { get; }

    public int Order { get; }

    public IReadOnlyList<int> Jumps { get; }

    public int Diameter { get; }

    public int Mean { get; }

    public IReadOnlyList<int> Kept { get; }

    /// <summary>Whether the jump columns are numbered from 2, as s2 and s3 are.</summary>
    public bool StartsAtSecondJump =>
        Jumps.Count > 0 && Jumps.Min(column => _keys[column].TrimStart([.. _keys[column].Where(char.IsLetter)])) == "2";

    /// <exception cref="InputException">No line is such a header, or it could be read in two ways.</exception>
    public static TableLayout Find(string path, string text, TableOptions options)
    {
        TableLayout? found = null,
            nearest = null;
        // A title may have one of the names in it, and a translation may stand above the header: so the search goes on
        // to the first row of figures, and the line with the most columns known wins, the later at a tie.
        foreach (var line in CsvHeader.Candidates(path, new StringReader(text)).GroupBy(header => header.Line))
        {
            var hasFigures = line.Any(header => header.Names.Any(Figure().IsMatch));
            if (found is not null && hasFigures && (found._taken.Count > 1 || line.Any(found.HasFiguresIn)))
                break;
            var best = line.Select(header => new TableLayout(header, options))
                .MaxBy(layout => (layout._lack is null, layout._taken.Count, layout._keys.Length))!;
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
        && _taken.Any(column => Figure().IsMatch(line.Names.ElementAtOrDefault(column) ?? ""));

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

    [GeneratedRegex(@"\A([0-9][0-9.,]*\z|[Cc] ?\( *[0-9])")]
    private static partial Regex Figure();

    [GeneratedRegex(@"\b[Nn]\([a-zA-Z]\)")]
    private static partial Regex Family();
}
