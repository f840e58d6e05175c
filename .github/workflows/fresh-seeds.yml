name: Fresh seeds

on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  fresh-seeds:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 60
    env:
      CI: true
    steps:
      - uses: actions/checkout@v4
      - run: .ci/fetch-test-data
      - run: npx -y pnpm@10.34.9 install --frozen-lockfile
      - run: npx -y pnpm@10.34.9 test:seeds 5
      - run: npx -y pnpm@10.34.9 fuzz 600
