// Rewrites the README's picture.
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../runtimes/support/tools.mjs";
import { playground } from "./page.mjs";

const ENTRIES = {
  format: "{0:C2} on {1:d}",
  value: "1234.5",
  value1: "2024-03-05",
  cultures: "en-US de-DE de-CH fr-FR sv-SE bg-BG pt-BR hi-IN th-TH tr-TR",
  row: "de-DE",
};

// The browser and the server of the checks live as long as a test.
test("docs/playground.png", async (context) => {
  const page = await playground(context, ENTRIES, { viewport: { width: 1280, height: 1040 } });
  await page.screenshot({ path: join(ROOT, "docs/playground.png") });
});
