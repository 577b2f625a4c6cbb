using Referee.Language.Evaluating;

namespace Referee.Language.Graphs;

/// <summary>Applies a claim's function to every vertex: to its number, or to its coordinates if it takes two.</summary>
internal static class VertexMap
{
    /// <summary>
    /// The value at each vertex, or null if the function is not defined on classes: that is, if it gives a point one
    /// unit outside the box another value than the vertex of that point's class.
    /// </summary>
    /// <param name="reduce">Makes equal the values that mean the same.</param>
    public static Value[]? Tabulate(Evaluation evaluation, GraphValue graph, Closure map, Func<Value, Value> reduce)
    {
        var values = new Value[graph.VisitAll(evaluation)];
        if (map.ParameterCount == 1)
        {
            for (var v = 0; v < values.Length; v++)
                values[v] = reduce(map.Invoke(evaluation, v));
            return values;
        }
        for (var v = 0; v < values.Length; v++)
            values[v] = reduce(map.Invoke(evaluation, Point(v)));
        var (units, corner) = (graph.Units, Point(values.Length - 1));
        var (columns, rows) = (corner[0].Small + 1, corner[1].Small + 1);
        for (var v = 0; v < values.Length; v++)
        {
            var point = Point(v);
            foreach (var unit in units)
            {
                var (x, y) = (point[0].Small + unit.X, point[1].Small + unit.Y);
                if (x >= 0 && x < columns && y >= 0 && y < rows)
                    continue;
                var neighbour = CrossCheck.Ask(evaluation, Question.NumberOfPoint, graph, x, y);
                if (!ValueOrder.AreEqual(reduce(map.Invoke(evaluation, x, y)), values[neighbour.Small]))
                    return null;
            }
        }
        return values;

        Value[] Point(int v) => CrossCheck.Ask(evaluation, Question.PointOfNumber, graph, v).Items;
    }

    /// <summary>The number in the target of each vertex's image, or null if the function is not defined on classes.</summary>
    public static Value[]? Images(Evaluation evaluation, GraphValue graph, GraphValue target, Closure map) =>
        Tabulate(evaluation, graph, map, image => target.Vertex(evaluation, image));

    public static int[] Numbers(Value[] vertices) => Array.ConvertAll(vertices, vertex => vertex.ToInt32());

    public static UndefinedException IllDefined(Closure map, GraphValue graph) =>
        new($"{map} is not well defined on {graph}: it gives two points of one class different values");
}
