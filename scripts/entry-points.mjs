const OPT_IN = [
  "node",
  "fable",
  "sffjs",
  "ldml",
  "react",
  "money",
  "display",
  "system",
  "resources",
  "aspnet",
  "framework",
  "eslint",
];

/** The source file of each entry point, under its name in `dist`. */
export const ENTRY_POINTS = {
  index: "src/index.ts",
  polyfills: "polyfills/index.ts",
  ...Object.fromEntries(OPT_IN.map((name) => [name, `src/entries/${name}/index.ts`])),
};

/** What a user imports an entry point as. */
export const specifierOf = (name) => (name === "index" ? "dotnet-culture" : `dotnet-culture/${name}`);
