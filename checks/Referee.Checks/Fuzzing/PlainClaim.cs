using System.Globalization;
using System.Text.RegularExpressions;
using Referee.Audit.Results;

namespace Referee.Checks.Fuzzing;

/// <summary>
/// A second reader for the <c>where</c> and <c>assert</c> clauses of a claim about one integer n, written from the
/// manual's table of operators. Truth values are 0 and 1. Text outside this fragment throws <see cref="FormatException"/>.
/// </summary>
internal sealed class PlainClaim
{
    private const int Comparing = 4;
    private static readonly string[][] Levels =
    [
        .. "implies iff;or;and;not;== != < <= > >=;+ -;* mod;neg;^".Split(';').Select(level => level.Split(' ')),
    ];

    private readonly Queue<string> _tokens;
    private readonly List<(string Word, Term Condition)> _clauses = [];

    public PlainClaim(string text)
    {
        _tokens = new(
            Regex.Matches(text, @"#[^\n\r]*|[0-9]+|[\w']+|[<>=!]=|\S").Select(m => m.Value).Where(t => t[0] != '#')
        );
        while (_tokens.Count > 0)
            _clauses.Add((Take("where", "assert"), Read(0)));
    }

    private delegate BigInteger Term(int n);

    private string Next => _tokens.TryPeek(out var next) ? next : "";

    public Verdict VerdictOver(IEnumerable<int> values)
    {
        List<int> cases = [.. values.Where(n => Hold("where", n))];
        return cases is [] ? Verdict.Vacuous
            : cases.TrueForAll(n => Hold("assert", n)) ? Verdict.Holds
            : Verdict.Refuted;
    }

    private static BigInteger Of(bool truth) => truth ? 1 : 0;

    private static Term Apply(string op, Term a, Term b) =>
        op switch
        {
            "implies" => n => a(n) == 0 ? 1 : b(n),
            "or" => n => a(n) == 1 ? 1 : b(n),
            "and" => n => a(n) == 0 ? 0 : b(n),
            "==" or "iff" => n => Of(a(n) == b(n)),
            "!=" => n => Of(a(n) != b(n)),
            "<" => n => Of(a(n) < b(n)),
            "<=" => n => Of(a(n) <= b(n)),
            ">" => n => Of(a(n) > b(n)),
            ">=" => n => Of(a(n) >= b(n)),
            "+" => n => a(n) + b(n),
            "-" => n => a(n) - b(n),
            "*" => n => a(n) * b(n),
            "mod" => n => b(n) is { Sign: > 0 } m ? (a(n) % m + m) % m : throw new FormatException(),
            _ => n =>
                b(n) is { Sign: >= 0 } e && e < 100 && a(n) is var x && x.GetBitLength() < 1_000
                    ? BigInteger.Pow(x, (int)e)
                    : throw new FormatException(),
        };

    private bool Hold(string word, int n) =>
        _clauses.TrueForAll(clause => clause.Word != word || clause.Condition(n) == 1);

    private string Take(params string[] allowed) =>
        allowed.Contains(Next) ? _tokens.Dequeue() : throw new FormatException();

    private Term Read(int least)
    {
        var left = Operand();
        Term compared = null;
        while (
            Array.FindIndex(Levels, level => level.Contains(Next)) is var level
            && level >= least
            && Next is not ("not" or "neg")
        )
        {
            var op = _tokens.Dequeue();
            var right = Read(op is "^" or "implies" or "iff" ? level : level + 1);
            left =
                level == Comparing && compared is not null
                    ? Apply("and", left, Apply(op, compared, right))
                    : Apply(op, left, right);
            compared = level == Comparing ? right : null;
        }
        return left;
    }

    private Term Operand()
    {
        switch (_tokens.TryDequeue(out var token) ? token : "")
        {
            case "n":
                return n => n;
            case "true" or "false":
                return _ => Of(token == "true");
            case "-":
                return Apply("-", _ => 0, Read(Levels.Length - 1));
            case "not":
                return Apply("-", _ => 1, Read(Comparing));
            case "(":
                return Before(")");
            case "if":
                var (condition, then, otherwise) = (Before("then"), Before("else"), Read(0));
                return n => condition(n) == 1 ? then(n) : otherwise(n);
            default:
                var value = BigInteger.Parse(token ?? "", NumberStyles.None, CultureInfo.InvariantCulture);
                return _ => value;
        }
    }

    private Term Before(string closing)
    {
        var inside = Read(0);
        Take(closing);
        return inside;
    }
}
