// Rewrites the README's picture.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { packagesIn } from "../harness/installs.mjs";
import { ROOT } from "../runtimes/support/tools.mjs";
import { playground } from "./page.mjs";

const png = packagesIn(new URL("./", import.meta.url))("upng-js");

/** A palette makes the file much smaller. */
const COLOURS = 256;
const ENTRIES = {
  format: "{0:C2} on {1:d}",
  value: "1234.5",
  value1: "2024-03-05",
  cultures: "en-US de-DE de-CH fr-FR sv-SE bg-BG pt-BR hi-IN th-TH tr-TR nl-NL pl-PL",
  row: "de-DE",
};

// The browser and the server of the checks live as long as a test.
test("docs/playground.png", async (context) => {
  const page = await playground(context, ENTRIES, { viewport: { width: 1280, height: 1076 } });
  const image = png.decode(await page.screenshot());
  const bytes = png.encode(png.toRGBA8(image), image.width, image.height, COLOURS);
  writeFileSync(join(ROOT, "docs/playground.png"), new Uint8Array(bytes));
});
