/** From the top down. docs/architecture.md says what each holds. */
const LAYERS = [
  "^(src/entries|polyfills)/",
  "^src/shared/",
  "^src/(core/|index)",
  "^src/cultures/",
  "^src/engines/",
  "^src/ground/",
];

const downward = LAYERS.slice(1).map((path, index) => ({
  name: "imports-point-down",
  severity: "error",
  from: { path },
  to: { path: LAYERS.slice(0, index + 1) },
}));

module.exports = {
  forbidden: [
    ...downward,
    { name: "no-circle", severity: "error", from: {}, to: { circular: true } },
    {
      name: "entry-points-use-the-face-of-an-engine",
      severity: "error",
      from: { path: LAYERS.slice(0, 2) },
      to: { path: "^src/engines/", pathNot: "/index\\.ts$" },
    },
    {
      name: "entry-points-use-the-face-of-another",
      severity: "error",
      from: { path: "^(src/entries/[^/]+|polyfills)/" },
      to: { path: LAYERS[0], pathNot: ["^$1/", "^src/entries/[^/]+/index\\.ts$", "^polyfills/script\\.ts$"] },
    },
    {
      name: "core-has-no-dependency",
      severity: "error",
      from: { path: LAYERS.slice(2) },
      to: { pathNot: ["^src/", "^package\\.json$"] },
    },
    {
      name: "every-file-has-a-layer",
      severity: "error",
      from: { path: "^src/", pathNot: LAYERS },
      to: {},
    },
  ],
  // Imports of types count too.
  options: { tsPreCompilationDeps: true, doNotFollow: "node_modules", tsConfig: { fileName: "tsconfig.json" } },
};
