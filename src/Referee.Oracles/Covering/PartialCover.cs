namespace Referee.Oracles.Covering;

/// <summary>
/// A covering map under construction, with propagation and undo. A vertex is anchored by its first mapped neighbour.
/// Its candidates are then the neighbours of the anchor's image that break no rule: degrees and edges are preserved,
/// and two vertices with a common neighbour have different images.
/// </summary>
internal sealed class PartialCover
{
    private const int None = -1;
    private readonly OracleGraph _source;
    private readonly OracleGraph _target;
    private readonly WorkBudget _budget;
    private readonly int[] _anchorImage;
    private readonly int[] _candidateCount;

    // Each vertex has a run of slots, one for each neighbour of its anchor's image.
    private readonly int[] _firstSlot;
    private readonly bool[] _isCandidate;
    private readonly Stack<(Change Kind, int Vertex, int Slot)> _trail = new();
    private readonly Queue<int> _forced = new();
    private readonly Queue<int> _toReview = new();
    private readonly bool[] _awaitsReview;

    public PartialCover(OracleGraph source, OracleGraph target, WorkBudget budget)
    {
        var n = source.Order;
        budget.Spend(source.Size);
        (_source, _target, _budget) = (source, target, budget);
        (Images, _anchorImage) = ([.. Enumerable.Repeat(None, n)], [.. Enumerable.Repeat(None, n)]);
        (_candidateCount, _firstSlot, _awaitsReview) = (new int[n], new int[n], new bool[n]);
        long slots = 0;
        for (var vertex = 0; vertex < n; vertex++)
        {
            _firstSlot[vertex] = (int)slots;
            slots += source.Neighbours(vertex).Select(source.Degree).DefaultIfEmpty().Max();
            Require.Entries(slots, "candidates for a covering map");
        }
        _isCandidate = new bool[slots];
    }

    private enum Change
    {
        Mapped,
        Anchored,
        Excluded,
    }

    public int[] Images { get; }

    public int Mark => _trail.Count;

    /// <summary>Maps a vertex to a candidate and draws the consequences; false if they contradict each other.</summary>
    public bool TryAssign(int vertex, int image)
    {
        Assign(vertex, image);
        var consistent = Propagate();
        _forced.Clear();
        while (_toReview.TryDequeue(out var skipped))
            _awaitsReview[skipped] = false;
        return consistent;
    }

    /// <summary>The first anchored vertex with the fewest candidates; null when all are mapped.</summary>
    public int? MostConstrained(List<int> vertices)
    {
        _budget.Spend(20 + vertices.Count / 4);
        var (best, fewest) = ((int?)null, int.MaxValue);
        foreach (var vertex in vertices)
            if (IsOpen(vertex) && _candidateCount[vertex] < fewest)
                (best, fewest) = (vertex, _candidateCount[vertex]);
        return best;
    }

    public List<int> Candidates(int vertex) =>
        [.. _target.Neighbours(_anchorImage[vertex]).Where((_, place) => _isCandidate[_firstSlot[vertex] + place])];

    public void Undo(int mark)
    {
        while (_trail.Count > mark)
        {
            var (kind, vertex, slot) = _trail.Pop();
            if (kind == Change.Mapped)
                Images[vertex] = None;
            else if (kind == Change.Anchored)
                _anchorImage[vertex] = None;
            else
                (_isCandidate[slot], _candidateCount[vertex]) = (true, _candidateCount[vertex] + 1);
        }
    }

    private bool Propagate()
    {
        while (true)
        {
            if (_forced.TryDequeue(out var vertex))
            {
                if (_candidateCount[vertex] == 0)
                    return false;
                if (IsOpen(vertex))
                    Assign(
                        vertex,
                        _target.Row(_anchorImage[vertex])[_isCandidate.AsSpan(_firstSlot[vertex]).IndexOf(true)]
                    );
            }
            else if (!_toReview.TryDequeue(out vertex))
                return true;
            else if (!Review(vertex))
                return false;
        }
    }

    private void Assign(int vertex, int image)
    {
        Images[vertex] = image;
        _trail.Push((Change.Mapped, vertex, None));
        RequestReview(vertex);
        foreach (var neighbour in _source.Row(vertex))
        {
            _budget.Spend(2 + _source.Degree(neighbour));
            if (IsOpen(neighbour))
                KeepNeighboursOf(neighbour, image);
            else if (Images[neighbour] == None)
                Anchor(neighbour, image);
            foreach (var rival in _source.Row(neighbour))
                if (IsOpen(rival))
                    Exclude(rival, image);
        }
    }

    private void Anchor(int vertex, int anchorImage)
    {
        var images = _target.Row(anchorImage);
        (_anchorImage[vertex], _candidateCount[vertex]) = (anchorImage, images.Length);
        _isCandidate.AsSpan(_firstSlot[vertex], images.Length).Fill(true);
        _trail.Push((Change.Anchored, vertex, None));
        if (images.Length == 1)
            _forced.Enqueue(vertex);
        foreach (var image in images)
            if (_target.Degree(image) != _source.Degree(vertex))
                Exclude(vertex, image);
        foreach (var neighbour in _source.Row(vertex))
        {
            _budget.Spend(1 + _source.Degree(neighbour) / 2);
            foreach (var rival in _source.Row(neighbour))
                if (Images[rival] != None)
                    Exclude(vertex, Images[rival]);
        }
    }

    private void KeepNeighboursOf(int vertex, int neighbourImage)
    {
        foreach (var image in _target.Row(_anchorImage[vertex]))
            if (!_target.HasArc(neighbourImage, image))
                Exclude(vertex, image);
    }

    private void Exclude(int vertex, int image)
    {
        if (SlotOfCandidate(vertex, image) is not { } slot)
            return;
        _budget.Spend(1 + _source.Degree(vertex) / 4);
        _isCandidate[slot] = false;
        _trail.Push((Change.Excluded, vertex, slot));
        if (--_candidateCount[vertex] <= 1)
            _forced.Enqueue(vertex);
        foreach (var neighbour in _source.Row(vertex))
            if (Images[neighbour] != None)
                RequestReview(neighbour);
    }

    private void RequestReview(int vertex)
    {
        if (!_awaitsReview[vertex])
            _toReview.Enqueue(vertex);
        _awaitsReview[vertex] = true;
    }

    // Each neighbour of a mapped vertex's image needs a neighbour of the vertex; if only one can serve, it must.
    private bool Review(int vertex)
    {
        _awaitsReview[vertex] = false;
        var neighbours = _source.Row(vertex);
        foreach (var image in _target.Row(Images[vertex]))
        {
            _budget.Spend(1 + neighbours.Length / 2);
            var (servers, server) = (0, None);
            foreach (var neighbour in neighbours)
                if (IsOpen(neighbour) ? SlotOfCandidate(neighbour, image) is not null : Images[neighbour] == image)
                    (servers, server) = (servers + 1, neighbour);
            if (servers == 0)
                return false;
            if (servers == 1 && IsOpen(server))
                Assign(server, image);
        }
        return true;
    }

    private bool IsOpen(int vertex) => Images[vertex] == None && _anchorImage[vertex] != None;

    private int? SlotOfCandidate(int vertex, int image) =>
        _target.PlaceInRow(_anchorImage[vertex], image) is >= 0 and var place
        && _isCandidate[_firstSlot[vertex] + place]
            ? _firstSlot[vertex] + place
            : null;
}
