using Referee.Audit.Certifying;
using Referee.Language;
using Referee.Language.Words;

namespace Referee.Checks.Kernel;

/// <summary>The kernel's rules as they are written, and the file that the kernel embeds.</summary>
public static class RuleBook
{
    public static IEnumerable<string> Files =>
        Directory.GetFiles(Places.InRepository("src/Referee.Kernel/rules")).Order(StringComparer.Ordinal);

    /// <summary>A call that has no value stops the evaluation, so these two words need only be true.</summary>
    public static Vocabulary Words { get; } =
        Vocabulary.Standard.With(
            new Word("total(call: T) -> truth", "", (_, _) => true),
            new Word("defined(expression: T) -> truth", "", (_, _) => true)
        );

    public static Test Tests => Group("Kernel/RuleBook", Case("the embedded rules are current", () =>
            {
                var lines = Files
                    .SelectMany(file => Specification.Definitions(file, Words))
                    .Select(rule =>
                        $"  \"{rule.Syntax.Name.Identifier}\": {CertificateJson.Compact(KernelForm.OfClosed(rule.Function))}"
                    );
                Generated.AssertCurrent("src/Referee.Kernel/rules.json", $"{{\n{string.Join(",\n", lines)}\n}}\n");
            }));
}
