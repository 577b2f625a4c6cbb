using System.Globalization;
using System.Text.RegularExpressions;

namespace Referee.Kernel;

/// <summary>
/// An expression of the claim language, and also a value. In JSON a numeral, a truth value or a variable is a string,
/// and anything else is <c>[head, arguments...]</c>. The head is an operator or a word; "neg", "if", "..", "[]" (list),
/// "()" (tuple), "[.]" (index), "let" (pattern, value, body), "->" (parameters, body) or "(.)" (call); or an aggregate
/// such as "sum:" (pattern, list, ..., condition, body). It prints as the language would read it.
/// </summary>
public sealed partial class Expr
{
    private static readonly string[][] Levels =
    [
        .. "if let ->;implies iff;or;and;not;== != < <= > >=;..;+ -;* / mod;neg;^"
            .Split(';')
            .Select(level => level.Split(' ')),
    ];

    private const int MostParts = 4_000_000;

    private Expr(string head, Expr[] args, bool isLeaf) =>
        (Head, Args, IsLeaf, Size) = (
            head,
            args,
            isLeaf,
            1 + args.Sum(arg => arg.Size) is <= MostParts and var size
                ? size
                : throw new RejectedException("an expression is too large")
        );

    public string Head { get; }
    public Expr[] Args { get; }
    public bool IsLeaf { get; }
    public long Size { get; }
    public bool IsVariable => IsLeaf && !char.IsAsciiDigit(Head[0]) && Head is not ("true" or "false");
    public bool IsConstant => IsLeaf && Head.LastIndexOf('@') > 0;
    public bool IsIntegerConstant => IsConstant && !Head.EndsWith('r');
    public HashSet<string> Constants => field ??= [.. Parts().Where(part => part.IsConstant).Select(part => part.Head)];

    /// <summary>Equal only for equal expressions, which their printed forms need not be.</summary>
    public string Key =>
        string.Join(' ', Parts().Select(part => part.IsLeaf ? part.Head : $"{part.Head}/{part.Args.Length}"));

    /// <summary>The variables that this expression itself binds.</summary>
    public IEnumerable<string> Binds =>
        (
            this is ("let" or "->", _) ? [Args[0]]
            : Head[^1] == ':' ? Args[..^2].Where((_, i) => i % 2 == 0)
            : []
        ).SelectMany(pattern => pattern.Parts().Where(part => part.IsLeaf).Select(part => part.Head));

    public Expr this[int position] => Args[position];

    private Expr Visited
    {
        get
        {
            Meter.Tick(1 + Head.Length / 8);
            return this;
        }
    }

    private int Level =>
        Array.FindIndex(Levels, level => level.Contains(Head)) is >= 0 and var found && !IsLeaf ? found : 11;

    public static Expr Leaf(string text) =>
        Atom().IsMatch(text) && text != "rho"
            ? new(text, [], true)
            : throw new RejectedException($"'{text}' is no name or numeral");

    public static Expr Of(string head, params IEnumerable<Expr> args)
    {
        Expr[] all = [.. args];
        Meter.Tick(4 + all.Length);
        var fits = head switch
        {
            "not" or "neg" => all.Length == 1,
            "if" or "let" => all.Length == 3,
            ".." => all.Length is 1 or 2,
            "[]" or "()" or "(.)" => true,
            _ when head == "[.]" || Levels.Any(level => level.Contains(head)) => all.Length == 2,
            [.. var word, ':'] => Word().IsMatch(word) && all.Length >= 4 && all.Length % 2 == 0,
            _ => Word().IsMatch(head),
        };
        return fits ? new(head, all, false) : throw new RejectedException($"'{head}' has the wrong form");
    }

    public static Expr List<T>(IEnumerable<T> integers)
        where T : IBinaryInteger<T> => Of("[]", integers.Select(integer => (Expr)long.CreateChecked(integer)));

    public static Expr Read(JsonElement json)
    {
        Meter.Tick();
        return json.ValueKind == JsonValueKind.Array
            ? Of(json[0].Text(), json.EnumerateArray().Skip(1).Select(Read))
            : Leaf(json.Text());
    }

    public static implicit operator Expr(bool truth) => new(truth ? "true" : "false", [], true);

    public static implicit operator Expr(long whole) => (Fraction)whole;

    public static implicit operator Expr(Fraction number) =>
        !number.Bottom.IsOne ? Of("/", (Fraction)number.Top, (Fraction)number.Bottom)
        : number.Top.Sign < 0 ? Of("neg", -1 * number)
        : new(number.Top.ToString(CultureInfo.InvariantCulture), [], true);

    /// <summary>The value of a numeral, of its negative, or of a quotient of those; otherwise null.</summary>
    public Fraction? Number =>
        Visited switch
        {
            { IsLeaf: true } => char.IsAsciiDigit(Head[0])
                ? (Fraction)BigInteger.Parse(Head, CultureInfo.InvariantCulture)
                : null,
            { Head: "neg", Args: [{ Number: { } number }] } => -1 * number,
            { Head: "/", Args: [{ Number: { } top }, { Number: { Top.IsZero: false } bottom }] } => top / bottom,
            _ => null,
        };

    public void Deconstruct(out string head, out Expr[] args) => (head, args) = (IsLeaf ? "" : Head, Visited.Args);

    /// <summary>Replaces free variables by closed expressions, which no binder can capture.</summary>
    public Expr With(IReadOnlyDictionary<string, Expr> values)
    {
        Meter.Tick(IsLeaf ? 1 : 4 + values.Count / 4);
        if (IsLeaf || values.Count == 0)
            return IsVariable ? values.GetValueOrDefault(Head, this) : this;
        var free = Binds.Any(values.ContainsKey) ? values.ExceptBy(Binds, pair => pair.Key).ToDictionary() : values;
        var args = Array.ConvertAll(Args, arg => arg.With(free));
        return args.SequenceEqual(Args) ? this : new(Head, args, false);
    }

    public IEnumerable<Expr> Parts()
    {
        for (Stack<Expr> pending = new([this]); pending.TryPop(out var part); Array.ForEach(part.Args, pending.Push))
            yield return part.Visited;
    }

    public override string ToString() =>
        Visited switch
        {
            { IsLeaf: true } or ("rho" or "integers" or "primes" or "frobenius" or "eisenstein" or "gaussian", []) =>
                Head,
            ("if", [var condition, var then, var otherwise]) => $"if {condition} then {then} else {otherwise}",
            ("let", [var pattern, var value, var body]) => $"let {pattern} = {value.Within(1)}: {body}",
            ("->", [var parameters, var body]) => $"{parameters} -> {body}",
            ("not" or "neg", [var operand]) => $"{(Head == "not" ? "not " : "-")}{operand.Within(Level)}",
            ("..", [var from, .. var to]) => $"{from.Within(7)}..{to.FirstOrDefault()?.Within(7)}",
            ("[]", _) => $"[{Listed(Args)}]",
            ("()", _) => $"({Listed(Args)})",
            ("[.]", [var list, var index]) => $"{list.Within(11)}[{index}]",
            ("(.)", [var function, .. var arguments]) => $"{function.Within(11)}({Listed(arguments)})",
            ([.. var kind, ':'], [.. var loops, var filter, var body]) =>
                $"{kind}({Listed(loops.Chunk(2).Select(loop => $"{loop[0]} in {loop[1].Within(1)}"))}{(filter.Head == "true" ? "" : $" where {filter.Within(1)}")}: {body})",
            (_, [var left, var right]) when Level < 11 =>
                $"{left.Within(Level is 1 or 5 or 10 ? Level + 1 : Level)}{(Head is "*" or "/" or "^" ? Head : $" {Head} ")}{right.Within(Level + 1)}",
            _ => $"{Head}({Listed(Args)})",
        };

    private static string Listed(IEnumerable<object> items) => string.Join(", ", items);

    private string Within(int level) => Level < level ? $"({this})" : $"{this}";

    [GeneratedRegex(@"\A([0-9]{1,10000}|[\p{L}_@#][\w'@]*)\z")]
    private static partial Regex Atom();

    [GeneratedRegex(@"\A(?!true\z|false\z)[\p{L}_][\w']*\z")]
    private static partial Regex Word();
}
