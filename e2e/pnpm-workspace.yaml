packages:
  - tools

updateNotifier: false

# Their install scripts put the platform's binary in place.
onlyBuiltDependencies:
  - bun
  - deno
  - node

ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver
  - workerd
