import { packagesIn } from "../../compat-tests/harness/installs.mjs";

export const require = packagesIn(new URL("packages/", import.meta.url));
export const supplemental = (name) => require(`cldr-core/supplemental/${name}.json`).supplemental;
export const CLDR = `cldr-core ${require("cldr-core/package.json").version} (Unicode-3.0)`;

/** For each region, its legal tender through time, the preferred currency first: `{ code, from, to }`. */
export function tenders() {
  return Object.entries(supplemental("currencyData").currencyData.region).map(([region, entries]) => [
    region,
    entries
      .flatMap(Object.entries)
      .filter(([, { _tender }]) => _tender !== "false")
      .map(([code, { _from, _to }]) => ({ code, from: _from, to: _to })),
  ]);
}
