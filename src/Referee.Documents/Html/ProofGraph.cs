using static Referee.Documents.Html.Markup;

namespace Referee.Documents.Html;

/// <summary>
/// Draws what the accepted proofs rest on, a picture for each connected part. A claim has a row above those that it
/// uses and a lane of its own for its arrows, so the picture grows downwards and fits a phone.
/// </summary>
internal sealed class ProofGraph(IReadOnlyList<ClaimResult> results)
{
    private const int RowHeight = 54;
    private const int BoxHeight = 44;
    private const int LaneWidth = 12;
    private const int LetterWidth = 8;
    private const int Padding = 10;
    private const string Absent = "not in this run";

    private readonly Dictionary<string, ClaimResult> _results = results.ToDictionary(result => result.Id);

    public IEnumerable<Markup> Figures()
    {
        var users = results
            .SelectMany(result => Uses(result.Id).Select(used => (Used: used, User: result.Id)))
            .ToLookup(edge => edge.Used, edge => edge.User);
        HashSet<string> seen = [];
        foreach (var start in results.Select(result => result.Id).Where(id => Uses(id).Count > 0 && seen.Add(id)))
        {
            List<string> part = [start];
            for (var next = 0; next < part.Count; next++)
                part.AddRange(Uses(part[next]).Concat(users[part[next]]).Where(seen.Add));
            yield return Figure(UsersFirst(part, users));
        }
    }

    private List<string> Uses(string id) =>
        _results.GetValueOrDefault(id) is { Proof: not null } result ? [.. result.Source.Uses.Distinct()] : [];

    private List<string> UsersFirst(List<string> part, ILookup<string, string> users)
    {
        var waiting = part.ToDictionary(id => id, id => users[id].Count());
        List<string> order = [];
        for (Stack<string> ready = new(part.Where(id => waiting[id] == 0).Reverse()); ready.TryPop(out var id); )
        {
            order.Add(id);
            foreach (var used in Uses(id).AsEnumerable().Reverse().Where(used => --waiting[used] == 0))
                ready.Push(used);
        }
        return order;
    }

    private Markup Figure(List<string> rows)
    {
        var tops = rows.Index().ToDictionary(row => row.Item, row => 2 + row.Index * RowHeight);
        List<string> lanes = [.. rows.Where(id => Uses(id).Count > 0)];
        var left = (lanes.Count + 2) * LaneWidth;
        var box = rows.Max(id => Math.Max(id.Length, Absent.Length)) * LetterWidth + 2 * Padding;
        var (width, height) = (left + box + 2, rows.Count * RowHeight);
        var nodes = rows.Select(id =>
        {
            var arrows = Uses(id).Select(used => Arrow(left, 2 + lanes.IndexOf(id) * LaneWidth, tops[id], tops[used]));
            return Tags($"<g>{arrows}{Node(id, left, tops[id], box)}</g>\n");
        });
        var inWords = string.Join("; ", lanes.Select(id => $"{id} uses {string.Join(", ", Uses(id))}"));
        return $"""
            <figure class="proofs"><svg role="group" aria-label="{inWords}" viewBox="0 0 {width} {height}" width="{width}" height="{height}" style="min-width: {width
                * 3
                / 4}px">
            {nodes}</svg></figure>

            """;
    }

    // Arrows leave the lower half of a box and arrive at the upper half, so that the two never share a line.
    private static Markup Arrow(int left, int lane, int userTop, int usedTop) =>
        $"""<path d="M{left} {userTop + BoxHeight - Padding}H{lane + 8}q-8 0-8 8V{usedTop + Padding - 4}q0 8 8 8H{left - 1}m-7-4l7 4l-7 4"/>""";

    private Markup Node(string id, int left, int top, int width)
    {
        var result = _results.GetValueOrDefault(id);
        var verdict = result is null ? Absent : ClaimCards.Signed(result.Verdict);
        Markup box = $"""
            <rect x="{left}" y="{top}" width="{width}" height="{BoxHeight}" rx="6"/><text x="{left + Padding}" y="{top
                + 18}">{id}</text><text class="verdict" x="{left + Padding}" y="{top + 36}">{verdict}</text>
            """;
        return result is null
            ? box
            : Tags(
                $"""<a href="#claim-{id}" class="{Phrases.Keyword(result.Verdict)}"><title>{result.Source.Title ?? id}</title>{box}</a>"""
            );
    }
}
