// Runs digits.claims as Expecto tests, with a word that the standard vocabulary lacks.
open System
open System.IO
open Expecto
open Referee.Audit
open Referee.Language.Syntax
open Referee.Language.Values
open Referee.Language.Words
open Referee.Testing

let digitSum =
    Word(
        "digit_sum(n: number) -> number",
        "The sum of the decimal digits.",
        WordBody(fun evaluation arguments ->
            let digits = string (abs (arguments[0].ToInteger()))
            evaluation.Budget.Spend(int64 digits.Length)
            Value.op_Implicit (digits |> Seq.sumBy (fun digit -> int64 digit - int64 '0')))
    )

[<EntryPoint>]
let main args =
    ClaimTests.Load(
        Path.Combine(AppContext.BaseDirectory, "digits.claims"),
        AuditOptions(Profile = Profile.Quick),
        Vocabulary.Standard.With [ digitSum ]
    )
    |> runTestsWithCLIArgs [] args
