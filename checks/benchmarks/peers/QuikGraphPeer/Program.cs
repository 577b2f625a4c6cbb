// Reads lines "n s t"; prints the diameter of each C_n(1, s, t) by QuikGraph, then the seconds that they took.
using System.Diagnostics;
using QuikGraph;
using QuikGraph.Algorithms.Search;

var graphs = Console
    .In.ReadToEnd()
    .Split('\n', StringSplitOptions.RemoveEmptyEntries)
    .Select(line => Array.ConvertAll(line.Split(' '), int.Parse))
    .ToList();
var clock = Stopwatch.StartNew();
var diameters = graphs.ConvertAll(graph => Diameter(graph[0], graph[1], graph[2]));
clock.Stop();
Console.WriteLine(string.Join('\n', diameters));
Console.WriteLine(clock.Elapsed.TotalSeconds);

static int Diameter(int n, int s, int t)
{
    var graph = new AdjacencyGraph<int, SEdge<int>>(allowParallelEdges: true, vertexCapacity: n, edgeCapacity: 6);
    graph.AddVertexRange(Enumerable.Range(0, n));
    for (var v = 0; v < n; v++)
        foreach (var step in (ReadOnlySpan<int>)[1, s, t, n - 1, n - s, n - t])
            graph.AddEdge(new(v, (v + step) % n));
    var distance = new int[n];
    var search = new BreadthFirstSearchAlgorithm<int, SEdge<int>>(graph);
    search.TreeEdge += arc => distance[arc.Target] = distance[arc.Source] + 1;
    search.Compute(0);
    return distance.Max();
}
