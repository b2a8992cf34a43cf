import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { open } from "./support/chromium.mjs";
import { ROOT, run, serve } from "./support/tools.mjs";

run(process.execPath, ["playground/serve.mjs", "--build"]);

async function playground(context, hash = "", options = {}) {
  const { url } = await serve(context, join(ROOT, "playground/site"));
  const { page, faults } = await open(`${url}/#${hash}`, options);
  context.after(() => assert.deepEqual(faults, []));
  return page;
}

const cells = (page, culture) => page.locator("tbody tr", { hasText: culture }).locator("td");

test("results follow the keyboard, with both calls, and survive a reload", async (context) => {
  const page = await playground(context);
  await page.keyboard.press("Tab");
  await page.keyboard.type("N1");
  await page.keyboard.press("Tab");
  await page.keyboard.type("9876.54");
  await page.reload();
  assert.deepEqual(await cells(page, "de-DE").allTextContents(), ["9.876,5", "9.876,5"]);
  assert.match(await page.textContent("#csharp"), /9876\.54\.ToString\("N1", culture\)/);
  assert.match(await page.textContent("#typescript"), /formatNumber\(9876\.54, "N1", culture\)/);
});

test("invisible characters get tags, right-to-left text its direction, and a difference its row", async (context) => {
  const page = await playground(context, "cultures=fr-FR+he-IL+bg-BG");
  const labels = (culture) =>
    cells(page, culture)
      .last()
      .locator(".mark")
      .evaluateAll((marks) => marks.map((mark) => mark.dataset.label));
  assert.deepEqual([await labels("fr-FR"), await labels("he-IL")], [["NNBSP", "NNBSP"], ["LRM"]]);
  assert.equal(await cells(page, "he-IL").last().locator("bdi").getAttribute("dir"), "rtl");
  assert.match(await page.textContent("tr.differs"), /bg-BG/);
});

test("an error marks its position", async (context) => {
  const page = await playground(context);
  await page.getByLabel("Format or template").fill("{0:N2} and {x}");
  assert.equal(await page.textContent("#error mark"), "x");
  assert.equal(await page.getByLabel("Format or template").getAttribute("aria-invalid"), "true");
});

test("typed text stays text", async (context) => {
  const markup = "<img src=x><b>bold</b>";
  const page = await playground(context, new URLSearchParams({ format: `${markup}{0}`, value: markup }));
  assert.equal(await cells(page, "en-US").first().textContent(), markup + markup);
  await page.getByLabel("Cultures").fill(markup);
  assert.equal(await page.locator("img, b").count(), 0);
});

test("a phone needs no sideways scrolling", async (context) => {
  const page = await playground(context, "format=F&value=2024-03-05T15:04:05", {
    viewport: { width: 360, height: 700 },
  });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  assert.equal(await page.locator("tbody tr").count(), 12);
});
