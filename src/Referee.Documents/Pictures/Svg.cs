using System.Globalization;
using System.Xml.Linq;

namespace Referee.Documents.Pictures;

/// <summary>The elements of a picture. A point is a complex number, whose imaginary part grows down the page.</summary>
internal static class Svg
{
    private const string RootClass = "referee-picture";
    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    public static Picture Document(
        string name,
        string title,
        string caption,
        (Complex Corner, Complex Size) frame,
        IEnumerable<XElement> parts,
        int steps = 0
    )
    {
        (string, object)[] extent = [("width", frame.Size.Real), ("height", frame.Size.Imaginary)];
        var root = Element(
            "svg",
            [
                ("class", RootClass),
                ("role", "img"),
                ("viewBox", $"{Pair(frame.Corner)} {Pair(frame.Size)}"),
                .. extent,
                ("font-family", "system-ui, sans-serif"),
                ("text-anchor", "middle"),
                ("stroke-linecap", "round"),
                ("stroke-linejoin", "round"),
            ]
        );
        root.Add(
            new XElement(Namespace + "title", Printable(title)),
            new XElement(Namespace + "desc", Printable(caption)),
            Element(
                "rect",
                [("x", frame.Corner.Real), ("y", frame.Corner.Imaginary), .. extent, ("rx", 8), ("fill", Paint.Paper)]
            ),
            parts
        );
        root.Add(new XElement(Namespace + "style", DarkScheme(root)));
        return new(name, caption, root.ToString().ReplaceLineEndings("\n"), steps) { Title = title };
    }

    public static XElement Step(int step, IEnumerable<XElement> parts)
    {
        var group = Element("g", ("data-step", step));
        group.Add(parts);
        return group;
    }

    public static XElement Text(Complex at, string text, int size, Paint paint, string? anchor = null)
    {
        var element = Element("text", ("x", at.Real), ("y", at.Imaginary), ("font-size", size), ("fill", paint));
        element.SetAttributeValue("text-anchor", anchor);
        element.Add(Printable(text));
        return element;
    }

    public static XElement Circle(Complex centre, double radius, Paint? fill, Paint stroke, double width = 1) =>
        Element(
            "circle",
            ("cx", centre.Real),
            ("cy", centre.Imaginary),
            ("r", radius),
            ("fill", fill ?? (object)"none"),
            ("stroke", stroke),
            ("stroke-width", width)
        );

    public static XElement Polygon(IEnumerable<Complex> corners, Paint fill, Paint stroke) =>
        Element("path", ("d", $"M{string.Join(' ', corners.Select(Pair))}Z"), ("fill", fill), ("stroke", stroke));

    public static XElement Lines(
        IEnumerable<(Complex From, Complex To)> lines,
        Paint paint,
        double width,
        bool dashed = false
    )
    {
        var path = string.Concat(lines.Select(line => $"M{Pair(line.From)} {Pair(line.To)}"));
        var element = Element("path", ("d", path), ("fill", "none"), ("stroke", paint), ("stroke-width", width));
        element.SetAttributeValue("stroke-dasharray", dashed ? "3 5" : null);
        return element;
    }

    public static IEnumerable<XElement> Arrow(Complex from, Complex to)
    {
        var back = (from - to) / (from - to).Magnitude;
        yield return Lines([(from, to + 4 * back)], Paint.Accent, 2.5);
        yield return Polygon(
            [to, to + back * new Complex(8, 4), to + back * new Complex(8, -4)],
            Paint.Accent,
            Paint.Accent
        );
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(
            Namespace + name,
            attributes.Select(attribute => new XAttribute(
                attribute.Name,
                attribute.Value switch
                {
                    double number => Number(number),
                    Paint paint => paint.Light,
                    var other => other,
                }
            ))
        );

    // The light colours are attributes, so that a viewer without style sheets shows the picture too.
    private static string DarkScheme(XElement root)
    {
        var used = root.Descendants().Attributes().Select(a => (a.Name.LocalName, a.Value)).ToHashSet();
        var rules =
            from paint in Paint.All
            from property in (string[])["fill", "stroke"]
            where used.Contains((property, paint.Light))
            select $".{RootClass} [{property}='{paint.Light}']{{{property}:{paint.Dark}}}";
        return $"@media screen and (prefers-color-scheme:dark){{{string.Concat(rules)}}}";
    }

    private static string Pair(Complex point) => $"{Number(point.Real)} {Number(point.Imaginary)}";

    // Rounding twice keeps the last bits of a sine from deciding a digit; adding zero turns -0 into 0.
    private static string Number(double value) =>
        (Math.Round(Math.Round(value, 6), 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    private static string Printable(string text) => XmlText.Legal(text, substitute: " ");
}
