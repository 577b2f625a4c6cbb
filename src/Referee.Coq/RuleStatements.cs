namespace Referee.Coq;

/// <summary>The kernel's rules as Coq's statements, and the file that demands a proof of each.</summary>
internal static class RuleStatements
{
    /// <summary>A rule with several versions has a statement for each, numbered from 1.</summary>
    public static string NameOf(string rule, int version) =>
        Rules.Versions(rule).Length == 1 ? rule : $"{rule}_{version + 1}";

    public static string Statements() =>
        $"""
            (** The statement of each rule, generated from its text. *)
            From Referee Require Export Rules.Auxiliary.

            Module Statement.
            {string.Concat(
                All().Select(rule =>
                    $"\nDefinition {rule.Name} : Prop :=\n  {new Gallina(new()).Term(Apply(Word.ForAll, rule.Version))}.\n"
                )
            )}
            End Statement.

            """;

    /// <param name="proofs">The modules that hold the proofs.</param>
    public static string Book(IEnumerable<string> proofs) =>
        $"""
            (** Every rule with its proof. This file is generated, so a rule without a proof stops the build. *)
            From Referee Require Export Rules.Statements.
            {string.Concat(proofs.Select(module => $"From Referee Require Import {module}.\n"))}
            Module Rule.
            {string.Concat(
                All().Select(rule => $"Definition {rule.Name} : Statement.{rule.Name} := {rule.Name}_proof.\n")
            )}End Rule.

            Definition all_rules := ({string.Join(",\n  ", All().Select(rule => $"Rule.{rule.Name}"))}).
            Print Assumptions all_rules.

            """;

    private static IEnumerable<(string Name, Function Version)> All() =>
        Rules.Names.SelectMany(rule => Rules.Versions(rule).Select((version, i) => (NameOf(rule, i), version)));
}
