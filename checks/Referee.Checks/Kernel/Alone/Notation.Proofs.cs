using static Referee.Checks.Kernel.Alone.Written;

namespace Referee.Checks.Kernel.Alone;

// The clauses of claims and the steps of proofs.
internal sealed partial class Notation
{
    public List<string> Clauses() => Sequence(Clause);

    /// <summary>Steps such as <c>open 0; rule square, x@1.0; combine (1, 2), (-y, 0, 3)</c>.</summary>
    public List<string> Steps() => Sequence(Step);

    private string Clause()
    {
        var kind = Take();
        if (kind is not ("forall" or "let"))
            return Node(kind, Term().Json);
        var (pattern, term) = (SkipPattern(), After(kind == "let" ? "=" : "in"));
        return kind == "let"
            ? Node("define", Declare(pattern, term.Sort).Json, term.Json)
            : Node(kind, Declare(pattern, term.Sort?.Parts.FirstOrDefault()).Json, term.Json);
    }

    private string Step()
    {
        var (name, arguments) = (Take(), new List<string>());
        for (; Next is not ("" or ";"); Skip(","))
            arguments.Add(
                (name, arguments.Count) switch
                {
                    ("open" or "clash" or "evaluate" or "propagate", _) or ("use", 0) or ("residues", 1) => Position(),
                    ("rule" or "abbreviate", 0) => Quoted(Take()),
                    ("combine", _) => Summand(),
                    _ => Term().Json,
                }
            );
        return Node(name, arguments);
    }

    private string Position() => $"{Term().Integer}";

    private string Summand()
    {
        var factor = After("(");
        Skip(",");
        return Written.Array([factor.Json, .. Items(Position, ")")]);
    }
}
