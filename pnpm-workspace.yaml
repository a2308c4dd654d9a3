packages:
  - packages/*
  - themes/*

# Its binary comes in a platform package; the install script only checks it.
ignoredBuiltDependencies:
  - esbuild
