using Referee.Language.Evaluating;

namespace Referee.Language.Words;

/// <summary>Whether an answer fits a word's plain definition, as far as that can be afforded.</summary>
internal delegate bool FitsDefinition(Evaluation evaluation, Value[] arguments, Value answer);

/// <summary>Declares tuned words whose answers are checked again while a counterexample is confirmed.</summary>
internal static class Recheck
{
    public static Word Declare(
        string declaration,
        string help,
        WordBody tuned,
        FitsDefinition fits,
        Effort effort = Effort.Arithmetic
    ) =>
        new(
            declaration,
            help,
            (e, a) =>
            {
                var answer = tuned(e, a);
                return !e.Confirming || fits(e, [.. a], answer)
                    ? answer
                    : throw new InternalErrorException(
                        $"{Word.NameIn(declaration)}{Value.Tuple([.. a])}: the fast path gives {answer}, which the definition contradicts"
                    );
            },
            effort
        );
}
