// SWEEP_SEED and SWEEP_CALLS give another or a longer sweep.
import { CultureProvider } from "dotnet-culture/react";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { ENTRY_POINTS, specifierOf } from "../../scripts/entry-points.mjs";
import { UNREACHED } from "./bad-input-starts.js";
import { plausibleValues, Sweep } from "./bad-input-sweep.js";

const modules = await Promise.all(
  // The lint plugin is called by ESLint alone.
  Object.keys(ENTRY_POINTS)
    .filter((name) => name !== "eslint")
    .map(async (name) => [specifierOf(name), await import(specifierOf(name))]),
);
const ownErrors = modules
  .flatMap(([, exports]) => Object.values(exports))
  .filter((value) => value?.prototype instanceof Error);
const settings = {
  seed: Number(process.env.SWEEP_SEED ?? 16),
  callsPerArgument: Number(process.env.SWEEP_CALLS ?? 60),
  ownErrors,
};

/** React's functions work only while something is rendered. */
function reactInRender({ useCulture, useFormat }) {
  let bound;
  function Child() {
    bound = { whole: useCulture(), small: useFormat() };
    return null;
  }
  function render(props) {
    renderToString(createElement(CultureProvider, props, createElement(Child)));
    return bound;
  }
  return { CultureProvider: (culture, timeZone, currency) => render({ culture, timeZone, currency }) };
}

test("the sweep finds a fault behind two checks", async () => {
  const sweep = new Sweep("example", { ...settings, seed: 1, callsPerArgument: 1000 });
  const [OwnError] = ownErrors;
  await sweep.run("careless", (count, text, options) => {
    if (typeof count !== "number") throw new OwnError("count");
    if (typeof text !== "string") throw new OwnError("text");
    return options?.layout?.trim();
  });
  expect([...sweep.faults.values()].join()).toMatch(/careless\(.*layout.*TypeError/);
});

/** Only bundlers call the members of a plugin, and only the typed F# of Globalization.fs those of a binding. */
const CALLED_BY_TOOLS = /^(\w+Plugin|createBinding)\(\)\./;

// Listing every zone in every culture would take most of the time.
vi.spyOn(Intl, "supportedValuesOf").mockReturnValue(["Europe/Berlin"]);

test.each(modules)("%s raises only the library's own errors", async (specifier, exports) => {
  const sweep = new Sweep(specifier, settings);
  const swept = specifier.endsWith("/react") ? reactInRender(exports) : exports;
  // Objects with everyday values stand for their classes, ahead of whatever a constructor is first seen to make.
  const samples = plausibleValues().filter((value) => value?._typeName in exports);
  for (const sample of samples) await sweep.run(sample._typeName, sample);
  for (const [name, value] of Object.entries(swept)) await sweep.run(name, value);
  expect([...sweep.faults.values()].filter((fault) => !CALLED_BY_TOOLS.test(fault))).toEqual([]);
  // The sweep shows little unless it gets past the first checks.
  expect(sweep.reached).not.toEqual([]);
  expect(sweep.unreached.filter((member) => !(member in UNREACHED))).toEqual([]);
});
