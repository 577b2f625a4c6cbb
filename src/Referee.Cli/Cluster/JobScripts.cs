using System.Security.Cryptography;
using static Referee.Documents.ShellWording;

namespace Referee.Cli.Cluster;

/// <summary>The two shell scripts of a sweep. Users' text is only ever a quoted word, and never in an #SBATCH line.</summary>
/// <param name="audit">The arguments of <c>referee audit</c> that decide its results.</param>
/// <param name="claimsFiles">Every file that the audit reads.</param>
internal sealed class JobScripts(
    SweepFolder folder,
    int shards,
    IReadOnlyList<string> audit,
    IEnumerable<string> claimsFiles
)
{
    private const string Opening = "#!/bin/sh\n# Written by referee submit.";

    public static bool IsOne(string text) => text.StartsWith(Opening, StringComparison.Ordinal);

    public string Shard() =>
        $$"""
            {{Opening}} Audits the shard SLURM_ARRAY_TASK_ID.
            #SBATCH --job-name=referee
            #SBATCH --requeue
            #SBATCH --open-mode=append
            set -u
            shard=$SLURM_ARRAY_TASK_ID
            file={{Quote(folder.Shards)}}/$shard

            # An interrupted audit also writes its file, so only a complete one gets the name that the merge reads.
            finished() {
              [ -f "$file.json" ] || { grep -qs '^  "interrupted": false' "$file.part" && mv "$file.part" "$file.json"; }
            }
            finished && exit 0
            cd {{Quote(Environment.CurrentDirectory)}} || exit 2

            # A task may start days after it was submitted.
            unchanged() {
              [ "$(sha256sum <"$2")" = "$1  -" ] && return
              printf 'error: %s has changed since the sweep was submitted\n' "$2" >&2
              exit 2
            }
            {{string.Join('\n', claimsFiles.Concat(Assemblies()).Select(Unchanged))}}

            # When Slurm ends the task, the audit gets the signal too, and the time to save its checkpoint.
            ending=
            trap ending=yes TERM
            for attempt in 1 2 3; do
              echo "shard $shard of {{shards}}, attempt $attempt, on ${SLURMD_NODENAME:-$(uname -n)}"
              {{Program()}} audit --shard "$shard/{{shards}}" --jobs "${SLURM_CPUS_PER_TASK:-1}" \
                --json "$file.part" --checkpoint "$file.checkpoint" \
                {{string.Join(' ', audit.Select(Quote))}}
              status=$?
              # Verdicts are for the merge to give: a task succeeds if it finishes its shard.
              finished && exit 0
              # Only an audit that was killed is worth resuming here.
              [ "$status" -gt 128 ] && [ -z "$ending" ] || break
            done
            echo "error: shard $shard is not finished (exit status $status)" >&2
            exit 2

            """;

    public string Merge() =>
        $$"""
            {{Opening}} Merges the shards.
            #SBATCH --job-name=referee-merge
            #SBATCH --requeue
            #SBATCH --open-mode=append
            set -u
            shards={{Quote(folder.Shards)}}
            report={{Quote(folder.Report)}}

            merge() {
              cd {{Quote(Environment.CurrentDirectory)}} || return 2
              missing=
              for shard in $(seq {{shards}}); do
                [ -f "$shards/$shard.json" ] || missing="$missing $shard"
              done
              if [ -n "$missing" ]; then
                echo "error: there is no result, as these of the {{shards}} shards are not finished:$missing"
                printf 'Their logs are in %s. The same referee submit command resumes them.\n' {{Quote(folder.Logs)}}
                return 2
              fi
              {{Program()}} merge "$shards"/*.json --jobs "${SLURM_CPUS_PER_TASK:-1}" --json {{Quote(folder.Result)}}
            }

            merge >"$report.$$" 2>&1
            status=$?
            cat "$report.$$"
            mv "$report.$$" "$report" || exit 2
            exit "$status"

            """;

    // The built program itself: through the launcher, every task might start a build.
    private static string Program()
    {
        var host = Environment.ProcessPath!;
        return Path.GetFileNameWithoutExtension(host) == "dotnet"
            ? $"{Quote(host)} {Quote(typeof(JobScripts).Assembly.Location)}"
            : Quote(host);
    }

    private static IEnumerable<string> Assemblies() =>
        Directory
            .EnumerateFiles(
                AppContext.BaseDirectory,
                "referee*.dll",
                new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive }
            )
            .Order(StringComparer.Ordinal);

    private static string Unchanged(string path)
    {
        using var file = TextFile.Open(path);
        return file.CanSeek
            ? $"unchanged {Convert.ToHexStringLower(SHA256.HashData(file))} {Quote(path)}"
            : throw InputException.In(path, "the tasks cannot read a pipe; save the claims in a file");
    }
}
