using Referee.Language.Checking;
using Referee.Language.Words;

namespace Referee.Language.Evaluating;

// Code for a graph that is stored in a variable, or asked about, before another is built. All other code marks the
// graphs that it builds or reads as kept, so only these objects are used again: see RecentGraphs.
public sealed partial class Compiler
{
    private Code Borrow(Term term) =>
        Finished(
            term switch
            {
                Term.Variable { Local.Slot: var slot } => e => e.Slots[slot],
                Term.Let let => Let(let.Target, CompileFor(let.Target, let.Value), Borrow(let.Body)),
                Term.If choice => If(Compile(choice.Condition), Borrow(choice.Then), Borrow(choice.Else)),
                Term.Apply apply when apply.Word == GraphWords.TripleLoop => LendCirculant(apply.Arguments),
                Term.Apply { Arguments: [var n, var jumps] } apply when apply.Word == GraphWords.Circulant => jumps
                    is Term.Compound list
                    ? LendCirculant([n, .. list.Items])
                    : Apply(static (e, a) => GraphWords.LendCirculant(e, a[0], a[1].Items), CompileAll([n, jumps])),
                _ => CompileForm(term),
            },
            term
        );

    private Code LendCirculant(IEnumerable<Term> orderAndJumps) =>
        Apply(static (e, a) => GraphWords.LendCirculant(e, a[0], a[1..]), CompileAll(orderAndJumps));

    private static bool MayBuildGraphs(Term term) =>
        term.Descendants().Any(part => part.Type.IsFunction || part is Term.Apply && part.Type.IsGraph);
}
