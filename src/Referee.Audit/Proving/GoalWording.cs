using System.Text.RegularExpressions;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>An open goal in the claim's own words, without the marks that the kernel puts on names.</summary>
internal static partial class GoalWording
{
    public static string Of(Expr? goal) =>
        goal switch
        {
            null => "that the hypotheses contradict one another",
            ("total" or "defined", [var call]) => $"that {Of(call)} has a value",
            ("not", [("==", var sides)]) => Of(Expr.Of("!=", sides)),
            _ => Marks().Replace($"{goal}", mark => mark.Groups["bound"].Success ? "t" : ""),
        };

    [GeneratedRegex(@"(?<bound>@\d+_\d+|(?<!\w)@(?!\d))|@\d+r?")]
    private static partial Regex Marks();
}
