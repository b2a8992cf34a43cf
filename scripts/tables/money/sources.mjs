import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { require } from "../cldr.mjs";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

function sourceOf(manifest, licence) {
  const { name, version } = readJson(manifest);
  return `${name} ${version} (${licence})`;
}

/** The list of ISO 4217, by code, with a few withdrawn currencies that are marked as such. */
export const isoCurrencies = require("countries-list/currencies").currencies;
// This package does not export its manifest, which is one folder above its code.
export const ISO = `${sourceOf(join(require.resolve("countries-list"), "../../package.json"), "MIT")}, from ISO 4217`;

const recorded = readJson(new URL("jdk-currencies.json", import.meta.url));
/** What `Currencies.java` recorded, by code. */
export const jdkCurrencies = recorded.currencies;
export const JDK = `facts recorded from OpenJDK ${recorded.jdk} (GPL-2.0 with Classpath exception)`;

function cldrPackage(manifest) {
  const folder = join(dirname(manifest), "main");
  return {
    source: sourceOf(manifest, "Unicode-3.0"),
    /** One of its files, for every locale that it has. */
    byLocale(file) {
      const read = (locale) => readJson(join(folder, locale, `${file}.json`)).main[locale];
      return new Map(readdirSync(folder).map((locale) => [locale, read(locale)]));
    },
  };
}

export const cldrNumbers = cldrPackage(require.resolve("cldr-numbers-full/package.json"));
export const cldrMisc = cldrPackage(require.resolve("cldr-misc-full/package.json"));
