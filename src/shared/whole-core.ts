// Every entry point imports this file, and so reaches all of the core. The build then writes the core as one chunk, and not
// as one for each set of entry points that use a part of it: dozens of small files would make an import slow.
// package.json names both files under `sideEffects`, so that the import is kept until the chunks are cut. It has no effect,
// and a user's bundler still drops whatever the user does not import.
import "../index";
