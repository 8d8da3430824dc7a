#!/usr/bin/env bash
# Generates a client from the OpenAPI document with Kiota, and uses it. Run `dotnet tool restore` and build first.
set -euo pipefail
cd "$(dirname "$0")/.."
export KIOTA_OFFLINE_ENABLED=true KIOTA_TUTORIAL_ENABLED=false KIOTA_CLI_TELEMETRY_OPTOUT=true
work=$(mktemp -d)
export LOTWISE_DATA=$work/data

coproc server { exec dotnet src/Lotwise.Cli/bin/Debug/net10.0/Lotwise.Cli.dll serve --urls http://127.0.0.1:0; }
trap 'kill "$server_PID"; rm -rf "$work"' EXIT
read -r _ _ _ address <&"${server[0]}"
curl --fail --silent --noproxy '*' "$address/openapi/v1.json" >"$work/openapi.json"

dotnet kiota generate --language CSharp --openapi "$work/openapi.json" --output "$work/Generated" \
  --namespace-name Generated --exclude-backward-compatible 2>&1 | tee "$work/kiota.log"
if grep --quiet --extended-regexp '(warn|fail|crit):' "$work/kiota.log"; then
  echo "Kiota has warnings about the OpenAPI document." >&2
  exit 1
fi

cp tests/GeneratedClient/{GeneratedClient.csproj,Program.cs} "$work"
dotnet run --project "$work"
