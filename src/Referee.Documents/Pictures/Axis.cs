namespace Referee.Documents.Pictures;

/// <summary>Places values between two coordinates, on a scale that begins and ends at round numbers.</summary>
internal sealed class Axis
{
    private const int MostIntervals = 6;
    private const double WidestLinearRatio = 200;

    private readonly double _start;
    private readonly double _end;

    public Axis(double[] values, double start, double end)
    {
        (_start, _end) = (start, end);
        IsLogarithmic = values.Min() > 0 && values.Max() / values.Min() > WidestLinearRatio;
        var (least, most) = (Scaled(values.Min()), Scaled(values.Max()));
        if (least == most)
            (least, most) = (least - 1, most + 1);
        var wanted = Math.Max((most - least) / MostIntervals, IsLogarithmic || values.All(double.IsInteger) ? 1 : 1e-4);
        var unit = Math.Pow(10, Math.Floor(Math.Log10(wanted)));
        var step = unit * ((int[])[1, 2, 5, 10]).First(factor => factor * unit >= wanted);
        var first = Math.Floor(least / step);
        Ticks =
        [
            .. Enumerable
                .Range(0, 1 + (int)Math.Max(1, Math.Ceiling(most / step) - first))
                .Select(i => (first + i) * step)
                .Select(tick => IsLogarithmic ? Math.Pow(10, tick) : tick),
        ];
    }

    public bool IsLogarithmic { get; }

    public IReadOnlyList<double> Ticks { get; }

    public double this[double value] =>
        _start + (_end - _start) * (Scaled(value) - Scaled(Ticks[0])) / (Scaled(Ticks[^1]) - Scaled(Ticks[0]));

    private double Scaled(double value) => IsLogarithmic ? Math.Log10(value) : value;
}
