packages:
  - packages/*
  - examples
  - docs-checks

updateNotifier: false

ignoredBuiltDependencies:
  - '@scarf/scarf'
  - esbuild
