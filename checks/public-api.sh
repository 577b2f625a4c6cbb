#!/usr/bin/env bash
# Rewrites each PublicAPI.Unshipped.txt from the code: with the lists emptied, the analyzer names every member they lack.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
export LC_ALL=C DOTNET_CLI_UI_LANGUAGE=en
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

lists=(src/*/PublicAPI.Unshipped.txt)
tar -cf "$work/before.tar" "${lists[@]}"
for list in "${lists[@]}"; do echo '#nullable enable' >"$list"; done

# Referee.Testing rests on every tracked project.
if ! dotnet build src/Referee.Testing --artifacts-path "$work/build" --tl:off -p:RunAnalyzers=true \
  -p:EnableNETAnalyzers=false -p:EnforceCodeStyleInBuild=false -p:TreatWarningsAsErrors=false >"$work/log"; then
  tar -xf "$work/before.tar"
  grep -v RS0016 "$work/log" >&2
  exit 1
fi

for list in "${lists[@]}"; do
  project=$(basename "$(dirname "$list")")
  sed -n "s/.*RS0016: Symbol '\(.*\)' is not part of the declared public API.*$project\.csproj\]$/\1/p" "$work/log" |
    sort -u >>"$list"
done
git diff --stat -- "${lists[@]}"
