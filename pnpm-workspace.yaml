packages:
  - packages/*
  - examples

updateNotifier: false

ignoredBuiltDependencies:
  - '@scarf/scarf'
  - esbuild
