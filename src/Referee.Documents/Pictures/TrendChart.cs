using System.Globalization;
using System.Xml.Linq;
using Referee.Algebra;
using Referee.Audit.Scenes;
using Referee.Foundation;

namespace Referee.Documents.Pictures;

/// <summary>Plots the sides of a failed comparison against the order of the graph, or the size of the case.</summary>
internal static class TrendChart
{
    private const double Width = 480;
    private const double Left = 72;
    private const double Right = Width - 22;
    private const double PlotHeight = 230;
    private const double LineHeight = 20;
    private const int LongestLabel = 56;

    /// <summary>Null if the numbers are too large to place.</summary>
    public static Picture? Of(Trend trend)
    {
        var byOrder =
            trend.Points.All(point => point.Order > 0) && trend.Points.DistinctBy(point => point.Order).Count() > 1;
        var points = trend
            .Points.Select(point =>
                (
                    X: byOrder ? (double)point.Order : point.Size,
                    Ys: point.Values.Select(Approximate).ToArray(),
                    point.Fails
                )
            )
            .ToList();
        if (!points.TrueForAll(point => point.Ys.Append(point.X).All(value => Math.Abs(value) <= Limits.PlottedNumber)))
            return null;
        var (top, across) = (
            LineHeight * (trend.Sides.Count + 2.5),
            byOrder ? "order of the graph" : "size of the case"
        );
        var bottom = top + PlotHeight;
        var (x, y) = (
            new Axis([.. points.Select(point => point.X)], Left, Right),
            new Axis([.. points.SelectMany(point => point.Ys)], bottom, top)
        );
        var marks = points
            .Select(point => (At: Array.ConvertAll(point.Ys, value => new Complex(x[point.X], y[value])), point.Fails))
            .ToList();
        var failing = marks.FindAll(mark => mark.Fails);
        var title = $"{trend.Sides[0]} against {string.Join(" and ", trend.Sides.Skip(1))}";
        return Svg.Document(
            "values",
            title,
            $"The values of {trend.Sides[0]} (dots) and of what the claim compares it with (squares), by the {across}. "
                + $"The claim fails in {failing.Count} of these {points.Count} cases, which are crossed below the plot."
                + (
                    points.DistinctBy(point => point.X).Count() < points.Count
                        ? " Cases may coincide in the picture."
                        : ""
                )
                + (
                    x.IsLogarithmic || y.IsLogarithmic ? " An axis that is marked in powers of ten is logarithmic." : ""
                ),
            (0, new(Width, bottom + 68)),
            [
                .. trend.Sides.SelectMany((side, row) => Legend(row, side, at => Marker(at, row))),
                .. Legend(trend.Sides.Count, "the claim fails", Cross),
                Svg.Lines(
                    y.Ticks.Select(tick => (new Complex(Left, y[tick]), new Complex(Right, y[tick]))),
                    Paint.Rule,
                    1
                ),
                Svg.Lines(
                    x.Ticks.Select(tick => (new Complex(x[tick], top), new Complex(x[tick], bottom))),
                    Paint.Rule,
                    0.5
                ),
                .. y.Ticks.Select(tick => Svg.Text(new(Left - 10, y[tick] + 4), Label(tick), 13, Paint.Faint, "end")),
                .. x.Ticks.Select(tick => Svg.Text(new(x[tick], bottom + 38), Label(tick), 13, Paint.Faint)),
                Svg.Text(new((Left + Right) / 2, bottom + 58), across, 13, Paint.Ink),
                Svg.Lines(
                    failing.Select(mark => (mark.At[0], mark.At.Skip(1).MinBy(at => (at - mark.At[0]).Magnitude))),
                    Paint.Accent,
                    1.5
                ),
                .. failing.Select(mark => Cross(new(mark.At[0].Real, bottom + 16))),
                .. marks.SelectMany(mark => mark.At.Select(Marker).Skip(1)),
                .. marks.Select(mark => Marker(mark.At[0], 0)),
            ]
        );
    }

    private static double Approximate(Rational number) => (double)number.Numerator / (double)number.Denominator;

    private static string Label(double tick) =>
        tick.ToString(
            Math.Abs(tick) is >= 1e6 or (> 0 and < 1e-3) ? "0.###e0" : "#,0.####",
            CultureInfo.InvariantCulture
        );

    private static IEnumerable<XElement> Legend(int row, string text, Func<Complex, XElement> symbol) =>
        [
            symbol(new(22, LineHeight * (row + 1))),
            Svg.Text(
                new(36, LineHeight * (row + 1) + 4.5),
                text.Length > LongestLabel ? $"{text[..LongestLabel]}…" : text,
                13,
                Paint.Ink,
                "start"
            ),
        ];

    private static XElement Marker(Complex at, int side) =>
        side == 0
            ? Svg.Circle(at, 2.5, Paint.Ink, Paint.Ink)
            : Svg.Polygon(
                [at + new Complex(5, 5), at + new Complex(5, -5), at - new Complex(5, 5), at - new Complex(5, -5)],
                Paint.Tints[1],
                Paint.Faint
            );

    private static XElement Cross(Complex at) =>
        Svg.Lines(
            [(at - new Complex(3, 3), at + new Complex(3, 3)), (at - new Complex(3, -3), at + new Complex(3, -3))],
            Paint.Accent,
            1.8
        );
}
