packages:
  - packages/*
  - examples/*
  - testkit
  - e2e
  - bench

# A fresh clone needs no install step: the first script installs.
verifyDepsBeforeRun: install
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - msgpackr-extract
# Scripts may set variables and redirect output on Windows too.
shellEmulator: true
updateNotifier: false
