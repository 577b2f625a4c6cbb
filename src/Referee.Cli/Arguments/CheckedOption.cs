using System.CommandLine.Parsing;
using System.Globalization;
using System.Text.RegularExpressions;
using Referee.Audit.Sharing;
using Referee.Documents;
using Referee.Language.Syntax;

namespace Referee.Cli.Arguments;

/// <summary>The kinds of option that commands share. Numbers and choices are checked as they are parsed. One that is not given is null.</summary>
internal static partial class CheckedOption
{
    /// <summary>An integer of any size, written as 1000000, 1_000_000, 1,000,000, 1e6 or 10^6.</summary>
    public static Option<BigInteger?> Integer(
        string name,
        string help,
        BigInteger? least = null,
        BigInteger? most = null
    )
    {
        var range =
            most is not null ? $" from {least} to {most:N0}"
            : least is not null ? $" of at least {least}"
            : "";
        return Parsed<BigInteger>(
            name,
            "N",
            help,
            text => ParseInteger(text) is { } value && !(value < least || value > most) ? value : null,
            _ =>
                $"an integer{range} (written as 1000, 1_000, 1e3 or 10^3{(most is null ? $", of at most {Limits.LiteralDigits:N0} digits" : "")})"
        );
    }

    public static Option<string> File(string name, string help) => new(name) { Description = help, HelpName = "FILE" };

    public static Option<string> Folder(string name, string help, bool required = false) =>
        new(name)
        {
            Description = help,
            HelpName = "DIR",
            Required = required,
        };

    public static Option<BigInteger?> Jobs() =>
        Integer(
            "--jobs",
            "Threads, which never change a result (default: one for each core)",
            least: 1,
            most: Limits.Jobs
        );

    public static Option<BigInteger?> Work(string purpose, long usual) =>
        Integer(
            "--work",
            $"Units of work for {purpose} (default: {usual:N0})",
            least: 1,
            most: WorkBudget.Unlimited.Limit
        );

    /// <summary>One of the members of an enumeration, in lower case.</summary>
    public static Option<T?> Choice<T>(string name, string help)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>().ToDictionary(choice => Phrases.Keyword(choice));
        return Parsed<T>(
            name,
            string.Join('|', choices.Keys),
            help,
            text => choices.TryGetValue(text, out var choice) ? choice : null,
            text => $"one of {string.Join(", ", choices.Keys)}{Spelling.Suggest(text, choices.Keys)}"
        );
    }

    public static Option<Shard?> Shard(string name, string help) =>
        Parsed<Shard>(
            name,
            "I/N",
            help,
            text =>
                text.Split('/') is [var first, var second]
                && (ParseInteger(first), ParseInteger(second)) is ({ } index, { } count)
                && index >= 1
                && index <= count
                && count <= Limits.Shards
                    ? new((int)index, (int)count)
                    : null,
            _ => $"I/N with I from 1 to N, and N at most {Limits.Shards:N0}"
        );

    public static BigInteger? ParseInteger(string text)
    {
        if (text.Length > Limits.LiteralDigits || Notation().Match(text) is not { Success: true } match)
            return null;
        var value = Digits("digits");
        if (match.Groups["exponent"].Success)
        {
            var (factor, radix) = match.Groups["power"].Success ? (BigInteger.One, value) : (value, 10);
            var exponent = Digits("exponent");
            if (exponent > int.MaxValue || (double)exponent * BigInteger.Log10(radix) >= Limits.LiteralDigits)
                return null;
            value = factor * BigInteger.Pow(radix, (int)exponent);
        }
        return text[0] == '-' ? -value : value;

        BigInteger Digits(string group) =>
            BigInteger.Parse(match.Groups[group].Value.Replace("_", "").Replace(",", ""), CultureInfo.InvariantCulture);
    }

    private static Option<T?> Parsed<T>(
        string name,
        string placeholder,
        string help,
        Func<string, T?> parse,
        Func<string, string> wanted
    )
        where T : struct
    {
        return new(name)
        {
            Description = help,
            HelpName = placeholder,
            CustomParser = Parse,
        };

        T? Parse(ArgumentResult argument)
        {
            var text = argument.Tokens[^1].Value;
            var value = parse(text);
            if (value is null)
                argument.AddError($"{name} cannot be '{text}': it takes {wanted(text)}");
            return value;
        }
    }

    [GeneratedRegex(
        @"\A[+-]?(?<digits>[0-9]+(_[0-9]+)*|[1-9][0-9]{0,2}(,[0-9]{3})+)(([eE]\+?|(?<power>\^))(?<exponent>[0-9]+))?\z"
    )]
    private static partial Regex Notation();
}
