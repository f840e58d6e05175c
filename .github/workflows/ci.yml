name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # Debian, because `.ci/run` installs its `chromium` and `redis-server`.
    container: node:20-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          # The end-to-end tests read the released commits.
          fetch-depth: 0

      # Here a failed fetch fails the run; `.ci/run` alone would skip those tests and say so.
      - name: Fetch the public test data
        run: .ci/fetch-test-data

      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none

      - run: .ci/run
