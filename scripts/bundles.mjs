import { buildSync } from "esbuild";

/** In KB. Where a budget is not met, `limit` keeps the bundle from growing: docs/performance.md says why. */
export const BUNDLES = [
  { imports: "{ formatNumber }", budget: 6 },
  { imports: "{ format }", budget: 12 },
  { imports: "{ format, CultureInfo }", budget: 24, limit: 27.4 },
  { imports: "*", budget: 45 },
];

/** What a user's bundler makes of an import, from the package as it resolves in a folder. */
export function bundle(imports, resolveDir, options = { minify: true }) {
  const stdin = { contents: `export ${imports} from "dotnet-culture";`, resolveDir };
  return buildSync({ stdin, bundle: true, format: "esm", write: false, ...options }).outputFiles[0].text;
}
