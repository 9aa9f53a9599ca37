updateNotifier: false

ignoredBuiltDependencies:
  - esbuild

# One copy for all, as in a user's project. `fromIoTs` rebuilds no types of another, or of the fork
# that @bitgo/public-types asks for.
overrides:
  io-ts: link:../packages/util-en-garde/node_modules/io-ts
  fp-ts: link:../packages/util-en-garde/node_modules/fp-ts
