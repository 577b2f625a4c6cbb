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
    private const int MostParts = 4_000_000;
    private const int Tightest = 11;

    private Expr(string head, Expr[] args, bool isLeaf)
    {
        (Head, Args, IsLeaf, Size) = (head, args, isLeaf, 1 + args.Sum(arg => arg.Size));
        Require(Size <= MostParts, "an expression is too large");
    }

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

    private int Level => IsLeaf ? Tightest : LevelOf(Head);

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
            "->" => all is [("()", var parameters), _] && parameters.All(parameter => parameter.IsLeaf),
            "[]" or "()" or "(.)" => true,
            _ when head == "[.]" || LevelOf(head) < Tightest => all.Length == 2,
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
        Stack<Expr> pending = new([this]);
        while (pending.TryPop(out var part))
        {
            yield return part.Visited;
            Array.ForEach(part.Args, pending.Push);
        }
    }

    public override string ToString() =>
        Visited switch
        {
            { IsLeaf: true } or ("rho" or "integers" or "primes" or "frobenius" or "eisenstein" or "gaussian", []) =>
                Head,
            ("if", [var condition, var then, var otherwise]) => $"if {condition} then {then} else {otherwise}",
            ("let", [var pattern, var value, var body]) => $"let {pattern} = {value.Within(1)}: {body}",
            ("->", [("()", var parameters), var body]) => $"({Listed(parameters)}) -> {body}",
            ("not" or "neg", [var operand]) => $"{(Head == "not" ? "not " : "-")}{operand.Within(Level)}",
            ("..", [var from, .. var to]) => $"{from.Within(7)}..{to.FirstOrDefault()?.Within(7)}",
            ("[]", _) => $"[{Listed(Args)}]",
            ("()", [var only]) => $"({only},)",
            ("()", _) => $"({Listed(Args)})",
            ("[.]", [var list, var index]) => $"{list.Within(Tightest)}[{index}]",
            ("(.)", [var function, .. var arguments]) => $"{function.Within(Tightest)}({Listed(arguments)})",
            ([.. var kind, ':'], [.. var loops, var filter, var body]) => $"{kind}({Loops(loops, filter)}: {body})",
            (_, [var left, var right]) when Level < Tightest => Infix(left, right),
            _ => $"{Head}({Listed(Args)})",
        };

    // How tightly an operator binds.
    private static int LevelOf(string head) =>
        head switch
        {
            "if" or "let" or "->" => 0,
            "implies" or "iff" => 1,
            "or" => 2,
            "and" => 3,
            "not" => 4,
            "==" or "!=" or "<" or "<=" or ">" or ">=" => 5,
            ".." => 6,
            "+" or "-" => 7,
            "*" or "/" or "mod" => 8,
            "neg" => 9,
            "^" => 10,
            _ => Tightest,
        };

    private static string Loops(Expr[] loops, Expr filter)
    {
        var binders = Listed(loops.Chunk(2).Select(loop => $"{loop[0]} in {loop[1].Within(1)}"));
        return filter.Head == "true" ? binders : $"{binders} where {filter.Within(1)}";
    }

    private string Infix(Expr left, Expr right)
    {
        var groupsLeft = Head is "or" or "and" or "+" or "-" or "*" or "/" or "mod";
        var symbol = Head is "*" or "/" or "^" ? Head : $" {Head} ";
        return $"{left.Within(groupsLeft ? Level : Level + 1)}{symbol}{right.Within(Level + 1)}";
    }

    private static string Listed(IEnumerable<object> items) => string.Join(", ", items);

    private string Within(int level) => Level < level ? $"({this})" : $"{this}";

    [GeneratedRegex(@"\A([0-9]{1,10000}|[\p{L}_@#][\w'@]*)\z")]
    private static partial Regex Atom();

    [GeneratedRegex(@"\A(?!true\z|false\z)[\p{L}_][\w']*\z")]
    private static partial Regex Word();
}
