packages:
  - packages/*

verifyDepsBeforeRun: install

# Its binary comes in a platform package, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
