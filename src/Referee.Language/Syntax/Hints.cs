namespace Referee.Language.Syntax;

/// <summary>
/// How the language says what papers and other languages write differently. Each hint ends a message, or is empty.
/// It asks "did you mean" only where the meaning is the same. A notation with several meanings gets each with its
/// own form, and one that the language lacks gets no near word in its place.
/// </summary>
internal static class Hints
{
    private const string Congruence = "a congruence is written congruent(a, b, n)";
    private const string Membership =
        "membership is written contains(xs, x); 'in' only binds a variable, as in any(x in xs: ...)";
    private const string ForAll = "inside an expression, 'for all' is written all(x in xs: condition)";
    private const string Roots = "there are no real roots; for y >= 0, say that y is the root of x by y^2 == x";

    private static readonly string Exists = Meant("any(x in xs: condition)");

    private static readonly Dictionary<string, string> Signs = Table([
        ("**", Meant("^")),
        ("%", $"{Meant("mod")} Its result is never negative"),
        ("& && ∧", Meant("and")),
        ("|| ∨", Meant("or")),
        ("¬", Meant("not")),
        ("≤ ⩽ =<", Meant("<=")),
        ("≥ ⩾", Meant(">=")),
        ("≠ <> /= ~= !==", Meant("!=")),
        ("===", Meant("==")),
        (":=", Meant("=")),
        ("−", Meant("-")),
        ("× · ⋅", Meant("*")),
        ("÷", Meant("/")),
        ("²", Meant("^2")),
        ("³", Meant("^3")),
        ("“ ” '", Meant("\"")),
        ("==> ⇒ ⟹", Meant("implies")),
        ("<=> <==> <-> ⇔ ⟺ ↔", Meant("iff")),
        ("∃", Exists),
        ("∀", $"a claim's cases follow 'forall'; {ForAll}"),
        ("∈ ∉", Membership),
        ("≡", Congruence),
        ("√", Roots),
        ("=> -> →", "an implication is written 'implies', 'at least' is '>=', and a function is x -> body"),
        ("| ∣", "write divides(a, b) for a | b, abs(x) for |x|, 'where' for 'such that', and 'or' between conditions"),
        ("!", "write factorial(n) for n!, and 'not' before a condition"),
        ("//", "write floor(a/b) for a quotient rounded down, and '#' before a comment"),
        ("{ }", "a list is written [1, 3], a set set([1, 3]) or set(x in xs where condition: x); round brackets group"),
        ("– ... …", "a minus is written '-', and the integers from a to b are a..b"),
        (";", "items are separated by ',', and a clause needs no ending"),
    ]);

    // Words that stand where the grammar has no place for them.
    private static readonly Dictionary<string, string> Connectives = Table([
        ("in", Membership),
        ("forall", ForAll),
        ("exists", Exists),
        ("for", "the binder comes first, as in sum(x in xs: x^2)"),
        ("divides", Meant("divides(a, b)")),
        ("choose", Meant("binomial(n, k)")),
        ("div", "a quotient rounded down is written floor(a/b)"),
        ("xor", "'exactly one of two' is written (p) != (q)"),
    ]);

    private static readonly Dictionary<string, string> Names = Table([
        ("exists exist some Exists", Exists),
        ("every each for_all ForAll", Meant("all(x in xs: condition)")),
        ("prod", Meant("product")),
        ("minimum", Meant("min")),
        ("maximum", Meant("max")),
        ("ceiling", Meant("ceil")),
        ("sorted", Meant("sort")),
        ("choose binom comb", Meant("binomial")),
        ("fact", Meant("factorial")),
        ("gcf hcf", Meant("gcd")),
        ("conj", Meant("conjugate")),
        ("pow", Meant("a^b")),
        ("diam", Meant("diameter")),
        ("dist", Meant("distance")),
        ("wiener_index", Meant("wiener")),
        ("is_connected", Meant("connected")),
        ("is_isomorphic", Meant("isomorphic")),
        ("is_hamiltonian", Meant("hamiltonian")),
        ("euler_phi eulerphi EulerPhi", Meant("totient")),
        ("phi varphi φ ϕ", "Euler's function is written totient(n)"),
        ("ρ", "the sixth root of unity is written 'rho'"),
        ("deg", "the degree of a regular graph is degree(G), and that of a vertex length(neighbours(G, v))"),
        ("ord", "write multiplicative_order(a, n) for a residue, and order(G) for a graph or a group"),
        ("len", Meant("length")),
        ("size card", "write length(xs) for the items of a list, order(G) for vertices and edge_count(G) for edges"),
        ("prime", "the test is written is_prime(n), and the domain 'primes'"),
        ("coprime is_coprime", Meant("gcd(a, b) == 1")),
        ("even is_even", Meant("n mod 2 == 0")),
        ("odd is_odd", Meant("n mod 2 == 1")),
        ("range", "the integers from a to b, with both ends, are written a..b"),
        ("naturals", "the integers from 0 are written '0..', and those from 1 '1..'"),
        ("sqrt", Roots),
    ]);

    /// <summary>For a name that nothing defines: the known one that it misspells, or else the language's own form.</summary>
    public static string ForName(string name, IEnumerable<string> known) =>
        Spelling.Suggest(name, known) is not "" and var slip ? slip : Ending(Names.GetValueOrDefault(name));

    /// <summary>For the longest sign that covers a place. The lexer may have cut it in two, as it does <c>**</c>.</summary>
    public static string ForSignAt(Span place) =>
        Ending(Signs.Where(sign => Covers(sign.Key, place)).OrderBy(sign => sign.Key.Length).LastOrDefault().Value);

    /// <summary>For a token that the grammar does not allow where it stands.</summary>
    public static string ForCurrent(TokenCursor tokens, IEnumerable<string> expected)
    {
        var (previous, current) = (tokens.Previous, tokens.Current);
        if (current.Kind == TokenKind.End)
            return "";
        if (ForSignAt(current.Span) is not "" and var sign)
            return sign;
        if ((current.Is("(") && tokens.Peek(1).Is("mod")) || (previous.Is("(") && current.Is("mod")))
            return Ending(Congruence);
        if (current.Is("=") && !expected.Contains("in"))
            return Ending(NextKeyword(tokens) == "mod" ? $"equality is written '==', and {Congruence}" : Meant("=="));
        var touchesNumber = previous.Kind == TokenKind.Number && previous.Span.End == current.Span.Start;
        if (touchesNumber && (current.Kind == TokenKind.Name || current.Is("(")))
            return ForNumberBefore(previous, current.Text);
        var opensBinder = previous.Kind == TokenKind.Name && current.Kind == TokenKind.Name && tokens.Peek(1).Is("in");
        if (opensBinder && Names.TryGetValue(previous.Text, out var quantifier))
            return Ending(quantifier);
        if (Connectives.TryGetValue(current.Text, out var connective))
            return Ending(connective);
        return current.Kind == TokenKind.Name ? Spelling.Suggest(current.Text, expected) : "";
    }

    /// <summary>For two factors side by side. After <c>/</c>, <c>^</c> or <c>mod</c>, a bare <c>*</c> would part them.</summary>
    public static string ForProduct(Span first, string second)
    {
        var before = first.Source.Text.AsSpan(0, first.Start).TrimEnd(" \t\r\n-");
        var needsBrackets = before is [.., '/' or '^'] || before.EndsWith("mod");
        return Ending(
            needsBrackets
                ? "a product needs '*', and brackets if all of it is the divisor or the exponent"
                : Meant($"{first.Text}*{second}")
        );
    }

    /// <summary>For an aggregate that ends after its binders.</summary>
    public static string ForMissingBody(string aggregate, IReadOnlyList<Binder> binders) =>
        Ending(
            (aggregate, binders) switch
            {
                ("count", _) => "to count every case, end with ': true)'",
                ("sum" or "product" or "min" or "max" or "list" or "set", [{ Pattern: { Name: { } item } }]) =>
                    $"to take the items themselves, end with ': {item})'",
                ("all" or "any", _) => $"the condition follows it, as in {aggregate}(x in xs: x > 0)",
                _ => Names.GetValueOrDefault(aggregate),
            }
        );

    // 1e6, 1_000 and 0x1F are numbers elsewhere, and no products.
    private static string ForNumberBefore(Token number, string rest)
    {
        var continuesNumber = rest is ['e' or 'E' or '_', >= '0' and <= '9', ..] || (number.Text == "0" && rest != "(");
        return continuesNumber
            ? Ending("a number is written in plain decimal digits, or with a power such as 10^6")
            : ForProduct(number.Span, rest);
    }

    private static string NextKeyword(TokenCursor tokens)
    {
        var ahead = 1;
        while (tokens.Peek(ahead).Kind is not (TokenKind.Keyword or TokenKind.End))
            ahead++;
        return tokens.Peek(ahead).Text;
    }

    private static bool Covers(string sign, Span place)
    {
        var from = Math.Max(0, place.End - sign.Length);
        var to = Math.Min(place.Source.Text.Length, place.Start + sign.Length);
        return from < to && place.Source.Text.AsSpan(from..to).Contains(sign, StringComparison.Ordinal);
    }

    private static string Meant(string form) => $"did you mean '{form}'?";

    private static string Ending(string? hint) => hint is null ? "" : $"; {hint}";

    private static Dictionary<string, string> Table((string Notations, string Hint)[] rows) =>
        rows.SelectMany(row => row.Notations.Split(' ').Select(notation => (notation, row.Hint))).ToDictionary();
}
