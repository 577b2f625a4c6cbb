namespace Referee.Sources.Formulas;

// Sums, products and what they are made of, by recursive descent.
public sealed partial class FormulaReader
{
    private int _depth;

    private Phrase Expression((MathNode Lead, MathNode[] Nodes) part) => Expression(part.Lead, part.Nodes);

    private Phrase Expression(MathNode lead, MathNode[] nodes)
    {
        if (MathNode.Split(lead, nodes, IsStacking) is [var top, var bottom, .. var more])
            return more is [var (third, _), ..]
                ? throw third.Ambiguous($"a second '{third.Text}' in one group")
                : Stacked(bottom.Lead, Expression(top), Expression(bottom));
        var row = new MathCursor(lead, nodes);
        var value = Sum(row);
        return row.IsAtEnd ? value : throw row.Unexpected();
    }

    private static bool IsStacking(MathNode node) => node.Text is @"\over" or @"\choose";

    private Phrase Stacked(MathNode command, Phrase top, Phrase bottom) =>
        command.Text is @"\over" or @"\frac" ? top.Over(bottom) : BuiltIn(command, "binomial", top, bottom);

    private Phrase Sum(MathCursor row)
    {
        var isNegated = !row.Accept("+") && row.Accept("-");
        var sum = Product(row).Value;
        if (isNegated)
            sum = new($"-{sum.As(Grip.Product)}", Grip.Sum);
        var isOneTerm = !isNegated;
        for (; row.Current.Text is "+" or "-"; isOneTerm = false)
            sum = sum.Plus(row.Take().Text, Product(row).Value);
        if (row.Current.Text != @"\bmod")
            return sum;
        var mod = row.Take();
        var remainder = sum.Modulo(Factor(row));
        return isOneTerm && !row.Current.IsOperator && !StartsFactor(row)
            ? remainder
            : throw mod.Ambiguous("it is unclear how far 'mod' reaches; add brackets");
    }

    private (Phrase Value, Phrase LastFactor) Product(MathCursor row)
    {
        var sinceBars = row.Current.Text == "|" ? 0 : -1;
        var product = Factor(row);
        var (last, isDivisor) = (product, false);
        while (row.Current.Text is @"\cdot" or "*" or "/" || StartsFactor(row))
        {
            var next = row.Current;
            var isWritten = row.Accept(@"\cdot") || row.Accept("*") || row.Accept("/");
            if (isDivisor && (!isWritten || next.Text == "/"))
                throw next.Ambiguous(@"it is unclear whether this belongs to the divisor; use \frac or brackets");
            if (next.Text == "|" && sinceBars > 0)
                throw next.Ambiguous(@"these bars can be paired in two ways; use \left| and \right|");
            sinceBars =
                row.Current.Text == "|" ? 0
                : sinceBars < 0 || isWritten ? -1
                : sinceBars + 1;
            var followsNumeral = !isWritten && last.Text.All(char.IsAsciiDigit);
            if (
                followsNumeral
                && next.Text == "{"
                && next.Inside is [{ IsDigit: true }, ..]
                && !Array.Exists(next.Inside, IsStacking)
            )
                throw next.Ambiguous("these digits print as one number");
            isDivisor = next.Text == "/";
            last = Factor(row);
            if (
                followsNumeral
                && next.Text is @"\frac" or "{"
                && last.Grip == Grip.Product
                && last.Text.All(c => c is '/' or (>= '0' and <= '9'))
            )
                throw next.Ambiguous(@"this may be a mixed number or a product; write + or \cdot");
            product = isDivisor ? product.Over(last) : product.Times(last);
        }
        return (product, last);
    }

    private static bool StartsFactor(MathCursor row) =>
        row.Current is var node
        && (
            node.IsDigit
            || StartsName(node)
            || node.Inside is not null && node.Text != @"\pmod"
            || node.Text is @"\frac" or @"\binom" or @"\sqrt" or @"\sum" or @"\prod"
            || node.Text == "|" && !row.IsInsideBars
        );

    private Phrase Factor(MathCursor row)
    {
        if (++_depth > Limits.FormulaNesting)
            throw MathTree.TooDeep(row.Current.At);
        var isFraction = row.Current.Text == @"\frac";
        var value = Primary(row);
        if (isFraction && row.Current.Text is "^" or "!")
            throw row.Current.Ambiguous("this may apply to the fraction or to a part of it; add brackets");
        if (row.Accept("!"))
            value = BuiltIn(row.Peek(-1), "factorial", value);
        if (row.Accept("^"))
            value = value.Raised(Expression(row.Script()));
        if (row.Current.Text == "!")
            throw row.Current.Ambiguous("it is unclear what this '!' applies to; add brackets");
        _depth--;
        return value;
    }

    private Phrase Primary(MathCursor row)
    {
        var node = row.Current;
        if (node.IsDigit)
            return Numeral(row);
        if (node.Text is @"\sum" or @"\prod" || node.Text is "min" or "max" && row.Peek(1).Text == "_")
            return Aggregate(row);
        if (StartsName(node))
            return Named(row);
        if (node.Text == "{")
            return Braced(row);
        if (node.Text == @"\langle" || node.Text != "|" && !StartsFactor(row))
            throw row.Unexpected();
        row.Take();
        // Around a lone quotient with no power, these brackets may well be more than a grouping.
        if (
            node is { Text: "[" or @"\{", Inside: [{ Text: @"\frac" }, _, _] or [_, { Text: "/" }, _] }
            && row.Current.Text != "^"
        )
            throw node.Ambiguous(
                "these brackets may mean an integer or a fractional part; use a floor or round brackets"
            );
        return node.Text switch
        {
            @"\frac" or @"\binom" => Stacked(node, Expression(row.Argument()), Expression(row.Argument())),
            @"\sqrt" => ExactRoot(node, row),
            @"\lfloor" => Rounded(node, "floor"),
            @"\lceil" => Rounded(node, "ceil"),
            @"\lvert" => BuiltIn(node, "abs", Expression(node, node.Inside!)),
            "|" => BetweenBars(node, row),
            MathNode.Cases => Cases(node),
            _ => Expression(node, node.Inside!),
        };
    }

    private static Phrase Numeral(MathCursor row)
    {
        var digits = "";
        while (row.Current.IsDigit || row.Current.Text == "." && row.Peek(1).IsDigit && !digits.Contains('.'))
        {
            digits += row.Take().Text;
            if (row.Current is not ({ Text: MathNode.DigitGap } or { Text: "{", Inside: [{ Text: "," }] }))
                continue;
            var gap = row.Take();
            if (!Enumerable.Range(0, 3).All(i => row.Peek(i).IsDigit) || row.Peek(3).IsDigit)
                throw gap.Ambiguous("these digits may be one number or two");
        }
        return new(digits);
    }

    // Braces print as nothing, so they may group only what a reader of the page would group too.
    private Phrase Braced(MathCursor row)
    {
        var before = row.Peek(-1);
        var group = row.Take();
        var inside = group.Inside!;
        var value = Expression(group, inside);
        if (
            Array.Exists(inside, IsStacking)
            || inside is [{ Text: not "{" }]
            || value.Grip >= Grip.Power && row.Current.Text != "!"
        )
            return value;
        var isFraction = inside is [{ Text: @"\frac" }, _, _];
        var standsAlone =
            (before.Text is "" or "+" || before.Text == "-" && value.Grip >= Grip.Product)
            && row.Current.Text is "" or "+" or "-";
        return isFraction || standsAlone
            ? value
            : throw group.Ambiguous("braces are not printed, so the page shows another grouping; use brackets");
    }

    private Phrase BetweenBars(MathNode bar, MathCursor row)
    {
        var wasInside = row.IsInsideBars;
        row.IsInsideBars = true;
        var inside = Sum(row);
        row.IsInsideBars = wasInside;
        return row.Accept("|")
            ? BuiltIn(bar, "abs", inside)
            : throw (row.IsAtEnd ? bar.Error("this is never closed by '|'") : row.Unexpected());
    }

    private Phrase Rounded(MathNode bracket, string word)
    {
        if (bracket.Inside is not [{ Text: @"\sqrt" } root, { Text: not "[" } radicand])
            return BuiltIn(bracket, word, Expression(bracket, bracket.Inside!));
        var whole = BuiltIn(bracket, word, Expression(new MathCursor(root, [radicand]).Argument()));
        var below = BuiltIn(root, "isqrt", word == "floor" ? whole : new("square"));
        return word == "floor"
            ? below
            : new(
                $"let square = {whole.Text}, root = {below.Text}: if root^2 == square then root else root + 1",
                Grip.Choice
            );
    }

    // Arithmetic is exact, so a root that is not rounded at once has a value only where it is an integer.
    private Phrase ExactRoot(MathNode root, MathCursor row)
    {
        if (row.Current.Text == "[")
            throw root.Error("only square roots can be read");
        var (square, below) = (Expression(row.Argument()), BuiltIn(root, "isqrt", new Phrase("square")));
        var failure = Phrase.Undefined("this square root is not an integer");
        return new(
            $"let square = {square.As(Grip.Sum)}, root = {below.Text}: if root^2 == square then root else {failure.Text}",
            Grip.Choice
        );
    }

    private Phrase BuiltIn(MathNode symbol, string word, params IEnumerable<Phrase> arguments) =>
        _scope.Find(word).IsBuiltIn
            ? Phrase.Call(word, arguments)
            : throw symbol.Error($"'{symbol.Text}' needs the word '{word}', which a definition of that name hides");
}
