// Loads Globalize 0.1.1 and Kendo UI for jQuery, each with all its cultures.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Window } from "happy-dom";
import { packagesIn } from "../harness/installs.mjs";

const requireLibrary = packagesIn(new URL(".", import.meta.url));

export function loadGlobalize() {
  requireLibrary("globalize/lib/cultures/globalize.cultures.js");
  return requireLibrary("globalize");
}

/** Kendo needs a page. Its `Date` is that page's, so dates come from `kendo.date` or from the window. */
export function loadKendo() {
  const window = new Window();
  const scripts = join(dirname(requireLibrary.resolve("kendo-ui-core")), "../umd");
  const cultures = readdirSync(join(scripts, "cultures"))
    .filter((file) => file.endsWith(".js"))
    .map((file) => join(scripts, "cultures", file));
  for (const file of [requireLibrary.resolve("jquery"), join(scripts, "kendo.core.min.js"), ...cultures]) {
    window.eval(readFileSync(file, "utf8"));
  }
  return window;
}
