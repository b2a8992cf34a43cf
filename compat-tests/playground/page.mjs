// Opens the playground in Chromium, for its checks.
import assert from "node:assert/strict";
import { join } from "node:path";
import { open } from "../runtimes/support/chromium.mjs";
import { ROOT, run, serve } from "../runtimes/support/tools.mjs";

run(process.execPath, ["playground/serve.mjs", "--build"]);

/** `entries` are those of the address. The test fails if the page has an error. */
export async function playground(context, entries = {}, options = {}) {
  const { url } = await serve(context, join(ROOT, "playground/site"));
  const permissions = ["clipboard-read", "clipboard-write"];
  const { page, faults } = await open(`${url}/#${new URLSearchParams(entries)}`, { permissions, ...options });
  context.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  return page;
}

export const rowOf = (page, culture) => page.locator(`tbody tr:has([value="${culture}"])`);

/** From Intl, then from the pinned data. */
export const textsOf = (page, culture) => rowOf(page, culture).locator("td").allTextContents();

/** What a Copy button has put on the clipboard, once the page says so. */
export async function copied(page, what) {
  await page.getByRole("status").getByText(`The ${what} is copied.`).waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}
