// Runs digits.claims as Expecto tests, with a word that the standard vocabulary lacks.
using System.Numerics;
using Expecto.CSharp;
using Referee.Audit;
using Referee.Language.Syntax;
using Referee.Language.Words;
using Referee.Testing;

var digitSum = new Word("digit_sum(n: number) -> number", "The sum of the decimal digits.", (evaluation, arguments) =>
{
    var digits = BigInteger.Abs(arguments[0].ToInteger()).ToString();
    evaluation.Budget.Spend(digits.Length);
    return digits.Sum(digit => digit - '0');
});

var tests = ClaimTests.Load(
    Path.Combine(AppContext.BaseDirectory, "digits.claims"),
    new AuditOptions { Profile = Profile.Quick },
    Vocabulary.Standard.With(digitSum)
);
return Runner.RunTestsWithCLIArgs([], args, tests);
