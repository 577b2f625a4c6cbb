#!/usr/bin/env bash
# Writes the tables of docs/open-problems.md into a folder, tables/ by default.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
folder=${1:-$root/tables}

table() { "$root/referee" cases "$root/spec" --only "$2" --up-to "$3" --out "$folder/$1.csv"; }

table frobenius-broadcast thm14.exact 1000
table ej-traffic sec7.ej.traffic 1000
table ej-broadcast sec7.ej.broadcast 300
table mesh-orders sec7.mesh-orders.construction 100
table independence sec7.independence.exact 350
