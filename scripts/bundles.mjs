import { buildSync } from "esbuild";

/** The limits are in KB, minified and gzipped. */
export const BUNDLES = [
  { imports: "{ formatNumber }", limit: 13 },
  { imports: "{ format }", limit: 29 },
  { imports: "{ format, CultureInfo }", limit: 56 },
  { imports: "*", limit: 100 },
  { imports: "{ CultureProvider, useFormat }", from: "dotnet-culture/react", limit: 42 },
];

export const PACKED_LIMIT = 3500;

/** What a user's bundler makes of an import, from the package as it resolves in a folder. React is the user's own. */
export function bundle(imports, resolveDir, { from = "dotnet-culture", minify = true } = {}) {
  const stdin = { contents: `export ${imports} from "${from}";`, resolveDir };
  return buildSync({ stdin, bundle: true, format: "esm", write: false, external: ["react"], minify }).outputFiles[0]
    .text;
}
