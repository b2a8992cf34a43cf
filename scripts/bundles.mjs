import { buildSync } from "esbuild";

/**
 * In KB, minified and gzipped. `ceiling` is what we aim to stay under. While a bundle is over it, `limit` keeps the
 * bundle from growing further: docs/performance.md says what takes the room.
 */
export const BUNDLES = [
  { imports: "{ formatNumber }", ceiling: 9, limit: 10.6 },
  { imports: "{ format }", ceiling: 18, limit: 23.5 },
  { imports: "{ format, CultureInfo }", ceiling: 38, limit: 48.9 },
  { imports: "*", ceiling: 70, limit: 87.2 },
];

/** What a user's bundler makes of an import, from the package as it resolves in a folder. */
export function bundle(imports, resolveDir, options = { minify: true }) {
  const stdin = { contents: `export ${imports} from "dotnet-culture";`, resolveDir };
  return buildSync({ stdin, bundle: true, format: "esm", write: false, ...options }).outputFiles[0].text;
}
