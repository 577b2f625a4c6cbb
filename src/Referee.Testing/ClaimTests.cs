using System.Globalization;
using Expecto;
using Referee.Audit;
using Referee.Audit.Results;
using Referee.Documents;
using Referee.Foundation;
using Referee.Language;
using Referee.Language.Checking;
using Referee.Language.Words;
using Runner = Expecto.CSharp.Runner;

namespace Referee.Testing;

/// <summary>
/// Turns claims into Expecto tests. A claim is audited when its test runs, and passes only with the verdict that it expects.
/// </summary>
public static class ClaimTests
{
    /// <summary>A test for each claim of a file or folder. If it does not load, one test that fails with the errors.</summary>
    /// <param name="path">A claims file, or a folder with claims files below it.</param>
    /// <param name="options">How far to go; the standard profile if null.</param>
    /// <param name="vocabulary">The words that the claims may use; the standard ones if null.</param>
    public static Test Load(string path, AuditOptions? options = null, Vocabulary? vocabulary = null)
    {
        Test claims;
        try
        {
            claims = Of(Invariantly(() => Specification.Load([path], vocabulary)), options);
        }
        catch (InputException error)
        {
            claims = NotLoaded(error.Message);
        }
        return Runner.TestList(Path.GetFileName(Path.TrimEndingDirectorySeparator(path)), [claims]);
    }

    /// <summary>A test for each claim, named by its id. If there is no claim, one test that fails.</summary>
    /// <param name="specification">The claims; those that it only imports get no test.</param>
    /// <param name="options">How far to go; the standard profile if null.</param>
    public static Test Of(Specification specification, AuditOptions? options = null)
    {
        if (specification.Claims.Count == 0)
            return NotLoaded($"error: there is no claim in {string.Join(", ", specification.Roots)}");
        var tests = specification.Claims.Select(claim =>
            Case(claim.Id, () => FailureOf(specification, claim, options ?? new()))
        );
        // One audit already keeps every core busy.
        return Test.NewSequenced(
            SequenceMethod.Synchronous,
            Test.NewTestList(Microsoft.FSharp.Collections.ListModule.OfSeq(tests), FocusState.Normal)
        );
    }

    private static Test NotLoaded(string errors) => Case("loads", () => errors);

    private static Test Case(string name, Func<string?> failure) => Runner.TestCase(name, () =>
        {
            if (Invariantly(failure) is { } message)
                throw new AssertException(message);
        });

    private static string? FailureOf(Specification specification, Claim claim, AuditOptions options)
    {
        var result = Auditor.Run(specification, options, [claim]).Claims.Single();
        return result.IsAsExpected ? null : string.Join('\n', Explanation(result));
    }

    private static IEnumerable<string> Explanation(ClaimResult result)
    {
        yield return $"{result.Source.File}:{result.Source.Line}: {result.Id}: {VerdictWording.Surprise(result)}";
        yield return $"  covered: {CoverageWording.Of(result)}";
        if (result.Unproved is { } obstacle)
            yield return $"  prover: {obstacle}";
        foreach (var detail in FindingWording.Of(result))
            yield return $"  {detail.Heading}: {detail.Text}";
    }

    // The engine writes and reads numbers as text, and the host's culture may have another minus sign.
    private static T Invariantly<T>(Func<T> work)
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }
}
