#!/usr/bin/env bash
# Builds the Coq library in a copy, and fails if the proof of a rule rests on an axiom.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../src/Referee.Coq/library"

if grep -rnwE 'Admitted|admit|Axioms?|Parameters?|Conjecture' --include='*.v' .; then
  echo "The library must assume nothing." >&2
  exit 1
fi

copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
mapfile -t files < <(find . -name '*.v' | sort)
cp --parents "${files[@]}" "$copy"
cd "$copy"
coq_makefile -Q . Referee "${files[@]}" -o Makefile
make --silent --jobs="$(nproc)" | tee log
grep -q 'Closed under the global context' log && ! grep -q 'Axioms:' log
