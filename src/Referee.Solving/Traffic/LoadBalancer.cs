using System.Runtime.InteropServices;

namespace Referee.Solving.Traffic;

/// <summary>
/// Local search for a routing of a given load, among those that treat each class of sources alike. A link is a class of
/// arcs, or of edges, that therefore have one load. A move redraws part of a word and is kept unless it adds too much to the
/// overflow, and links that stay overloaded count for more and more.
/// </summary>
internal sealed class LoadBalancer
{
    private const int Rounds = 200;
    private const int FewestMoves = 50;
    private const double ReorderingHeat = 0.2;

    private readonly SmallGroup _group;
    private readonly int _wordsPerClass;
    private readonly LightestPaths[] _guides;
    private readonly long _target;
    private readonly (int Link, int Load, int NextClass)[] _arcs;
    private readonly long[] _loads;
    private readonly double[] _penalties;
    private readonly int[][] _words;
    private readonly List<int> _drawn = [];
    private readonly SeededRandom _random;
    private long _overflow;

    // What the words may yet gain in weight before the counting bound rules the target out.
    private long _spareWeight;

    /// <param name="guides">Where new words are drawn from. The first has the weights of the counting bound.</param>
    /// <param name="words">For each class, the words with which it begins.</param>
    public LoadBalancer(
        SmallGroup group,
        SourceClasses classes,
        LightestPaths[] guides,
        bool ofEdges,
        long target,
        int[][][] words,
        SeededRandom random
    )
    {
        (_group, _target, _random, _guides, _wordsPerClass) = (group, target, random, guides, words[0].Length);
        var (opposites, degree) = (group.Opposites(), group.Steps.Length);
        _arcs = new (int, int, int)[classes.Count * degree];
        foreach (var v in Enumerable.Range(0, group.Order).DistinctBy(v => classes.ClassOf[v]))
            for (var i = 0; i < degree; i++)
            {
                var next = classes.ClassOf[group.Add(v, group.Steps[i])];
                var (arc, reverse) = (classes.ClassOf[v] * degree + i, next * degree + opposites[i]);
                _arcs[arc] = ofEdges ? (Math.Min(arc, reverse), arc == reverse ? 2 : 1, next) : (arc, 1, next);
            }
        (_loads, _penalties) = (new long[_arcs.Length], [.. _arcs.Select(_ => 1.0)]);
        _words = [.. words.SelectMany(ofClass => ofClass)];
        _spareWeight = target * classes.Count * guides[0].Weights.Sum(w => (long)w) / (ofEdges ? 2 : 1);
        for (var path = 0; path < _words.Length; path++)
            Carry(path / _wordsPerClass, _words[path], 1);
    }

    /// <summary>The highest load now.</summary>
    public long Load => _loads.Max();

    /// <summary>For each class, its words.</summary>
    public int[][][] Words => [.. _words.Chunk(_wordsPerClass)];

    /// <summary>Cools until the target is met. Gives the least load on the way, with the words of each class.</summary>
    /// <param name="heat">How much a move may at first add to the overflow, typically, and still be kept.</param>
    /// <param name="stray">Whether a word may also leave the lightest paths.</param>
    public (long Load, int[][][] Words) Anneal(double heat, bool stray, WorkBudget budget)
    {
        (long Load, int[][][] Words) best = (long.MaxValue, []);
        for (var round = 1; round <= Rounds && best.Load > _target; round++)
        {
            Run(Math.Max(FewestMoves, _words.Length / 4), heat * Math.Max(0, 1 - 2.0 * round / Rounds), stray, budget);
            if (Load < best.Load)
                best = (Load, Words);
        }
        return best;
    }

    /// <summary>Tries so many exchanges of two successive steps of a word, or stops at the target.</summary>
    public void Reorder(int moves, WorkBudget budget)
    {
        for (; moves > 0 && _overflow > 0; moves--)
        {
            var path = _random.Below(_words.Length);
            var word = _words[path];
            var at = _random.Below(word.Length - 1);
            budget.Spend(4 + at / 4);
            ReadOnlySpan<int> swapped = [word[at + 1], word[at]];
            if (swapped[0] != swapped[1] && TryReplace(ClassAt(path, at), word.AsSpan(at, 2), swapped, ReorderingHeat))
                swapped.CopyTo(word.AsSpan(at));
        }
    }

    private void Run(int moves, double heat, bool stray, WorkBudget budget)
    {
        var before = _overflow;
        for (; moves > 0 && _overflow > 0; moves--)
            budget.Spend(10 + 4 * Move(_random.Below(_words.Length), heat, stray && _random.Below(4) == 0));
        budget.Spend(_loads.Length);
        if (_overflow >= before)
            for (var link = 0; link < _loads.Length; link++)
                _penalties[link] = _loads[link] > _target ? _penalties[link] + 1 : 1 + (_penalties[link] - 1) * 0.95;
    }

    // Returns the number of steps that it handled.
    private int Move(int path, double heat, bool stray)
    {
        var word = _words[path];
        if (word.Length == 0)
            return 0;
        var (start, end) = (0, word.Length);
        if (_random.Below(2) == 0)
            (start, end) = (start = _random.Below(word.Length), Math.Min(word.Length, start + 2 + _random.Below(3)));
        var sum = 0;
        foreach (var step in word.AsSpan(start..end))
            sum = _group.Add(sum, _group.Steps[step]);
        _drawn.Clear();
        if (stray)
        {
            _drawn.Add(_random.Below(_group.Steps.Length));
            sum = _group.Subtract(sum, _group.Steps[_drawn[0]]);
        }
        _guides[_random.Below(_guides.Length)].Draw(sum, _random, _drawn);
        ReadOnlySpan<int> old = word.AsSpan(start..end),
            drawn = CollectionsMarshal.AsSpan(_drawn);
        if (!old.SequenceEqual(drawn) && TryReplace(ClassAt(path, start), old, drawn, heat))
            _words[path] = [.. word.AsSpan(..start), .. drawn, .. word.AsSpan(end..)];
        return old.Length + drawn.Length;
    }

    private int ClassAt(int path, int position)
    {
        var reached = path / _wordsPerClass;
        foreach (var step in _words[path].AsSpan(..position))
            reached = _arcs[reached * _group.Steps.Length + step].NextClass;
        return reached;
    }

    private bool TryReplace(int source, ReadOnlySpan<int> old, ReadOnlySpan<int> drawn, double heat)
    {
        var leastSpare = Math.Min(0, _spareWeight);
        var allowed = 1e-6 + heat * BitOperations.TrailingZeroCount(_random.Next());
        if (Carry(source, old, -1) + Carry(source, drawn, 1) <= allowed && _spareWeight >= leastSpare)
            return true;
        Carry(source, drawn, -1);
        Carry(source, old, 1);
        return false;
    }

    // Adds a word to the loads or takes it off, and returns the change in the penalised squares of the overflows.
    private double Carry(int source, ReadOnlySpan<int> word, int sign)
    {
        var (change, weights) = (0.0, _guides[0].Weights);
        foreach (var step in word)
        {
            (var link, var load, source) = _arcs[source * weights.Length + step];
            var before = Math.Max(0, _loads[link] - _target);
            var after = Math.Max(0, (_loads[link] += sign * load) - _target);
            _overflow += after - before;
            _spareWeight -= sign * weights[step];
            change += _penalties[link] * (after - before) * (after + before);
        }
        return change;
    }
}
