packages:
  - packages/*
  - themes/*
  - examples/atom-alone

# Its binary comes in a platform package; the install script only checks it.
ignoredBuiltDependencies:
  - esbuild
