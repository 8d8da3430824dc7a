#!/usr/bin/env bash
# Packs a clone of the last commit, then uses the tool and the library from outside any checkout.
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export LOTWISE_DATA=$work/data

git clone --quiet "file://$repository" clone
(cd clone && dotnet pack src/Lotwise --verbosity quiet && dotnet pack src/Lotwise.Cli --verbosity quiet)
mv clone/artifacts/packages clone/examples clone/README.md clone/docs/reference/library.md .
rm -rf clone

# An empty cache, so that no earlier package of the same version stands in for these.
export NUGET_PACKAGES=$work/cache

dotnet tool install Lotwise.Cli --tool-path tool --source packages
tool/lotwise solve examples/gearbox.json >advice.txt
grep '3,302.73 per year, proven optimal' advice.txt
tool/lotwise report examples/gearbox.json -o report.html
grep --quiet 'plotly.js (basic' report.html
tool/lotwise reproduce | grep '212 reproduced'

# Workspaces need SQLite, which is a native library.
tool/lotwise workspace import examples/plant.xlsx --create --start 2027-01-04 | grep 'Saved'
tool/lotwise workspace schedule --work-limit 1e6 | grep 'Planned 2 of 2 lines'

coproc server { exec tool/lotwise serve --urls http://127.0.0.1:0; }
trap 'kill "$server_PID"; rm -rf "$work"' EXIT
read -r _ _ _ address <&"${server[0]}"
curl --fail --silent --noproxy '*' "$address/calculator" "$address/assets/plotly.js" >page.html
grep --quiet 'proven optimal' page.html
curl --fail --silent --noproxy '*' "$address/api/v1/workspaces/plant/schedule" >schedule.json
grep '"status": "finished"' schedule.json

dotnet new console --output program --no-restore >/dev/null
dotnet add program package Lotwise --source "$work/packages" >/dev/null
awk '/^```/ { code = /csharp/; next } code' README.md library.md >program/Program.cs
dotnet run --project program --no-restore >printed.txt
grep 'Optimal: RRRRMMM at 3303' printed.txt
grep 'Keeping the plan is' printed.txt
grep 'is met from stock' printed.txt
