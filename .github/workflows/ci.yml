# Runs .ci/run. The tests that need the paper's LaTeX or the published tables are skipped: those are not in the repository.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - name: Run every check
        run: |
          mkdir -p artifacts/reports
          bash .ci/run --markdown "$GITHUB_STEP_SUMMARY" \
            --junit artifacts/reports/audit.xml --html artifacts/reports/audit.html
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: audit
          path: artifacts/reports
