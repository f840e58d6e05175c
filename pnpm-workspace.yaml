packages:
  - packages/*
  - examples/*
  - testkit
  - e2e
  - bench

# A fresh clone needs no install step: the first script installs.
verifyDepsBeforeRun: install
# pnpm would copy a `file:` dependency, and npm, which builds the umbrella, knows no `link:`.
overrides:
  x-json-launcher: link:config/x-json
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - msgpackr-extract
# Scripts may set variables and redirect output on Windows too.
shellEmulator: true
updateNotifier: false
