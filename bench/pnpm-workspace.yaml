updateNotifier: false

ignoredBuiltDependencies:
  - esbuild
