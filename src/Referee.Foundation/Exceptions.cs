namespace Referee.Foundation;

/// <summary>The answer is out of reach: a budget or a limit of size stopped the work. Never a pass or a failure.</summary>
public sealed class BudgetExceededException(string message) : Exception(message);

/// <summary>The question has no answer, such as a division by zero. The message is written for the user.</summary>
public sealed class UndefinedException(string message) : Exception(message);

/// <summary>Referee contradicted itself, as when a fast path and its oracle disagree. No verdict may follow.</summary>
public sealed class InternalErrorException(string message) : Exception(message);

/// <summary>A file or an argument cannot be used. The message is complete: it has the place and the cause.</summary>
public sealed class InputException(string message) : Exception(message)
{
    public static InputException At(string file, long line, string cause) => new($"{file}:{line}: error: {cause}");

    public static InputException In(string file, string cause) => new($"{file}: error: {cause}");
}
