// A real MVC application in Chromium: the page must refuse what the server refuses, and nothing else.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { createApplication, packNuGet, publish, targetDotnet8 } from "../forms/project.mjs";
import { isRefusedAsInput, typedText } from "../forms/texts.mjs";
import { condaPrefix } from "../harness/installs.mjs";
import { library } from "../harness/library.mjs";
import { createRandom } from "../harness/random.mjs";
import { startServer } from "../harness/web-server.mjs";
import { open } from "./support/chromium.mjs";
import { ROOT, run } from "./support/tools.mjs";

const NOT_IN_CHROMIUM = "kl-GL";
const CULTURES = ["en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "hi-IN", "ar-SA", "fa-IR", "th-TH", NOT_IN_CHROMIUM];
const CHANGED_CULTURES = ["changed de-DE", "changed"];
const SEED = Number(process.env.FORMS_SEED ?? 1);
const ROUNDS = Number(process.env.FORMS_ROUNDS ?? 8);
const MODES = [
  { strictGroups: true, method: "post" },
  { strictGroups: false, method: "post" },
  { strictGroups: false, method: "get" },
];
/** The browser is in UTC. */
const SERVER_ZONE = { TZ: "Asia/Tokyo" };

async function openForm(url, culture, query = "") {
  const { page, faults } = await open(`${url}/shop/Order${query}`, { extraHTTPHeaders: { Culture: culture } });
  await page.waitForFunction(() => jQuery("form").data("validator"));
  return { page, faults };
}

/** Runs in the page. Fills in the form, and gives the first message of each field, from the page and from the server. */
async function askBoth(texts) {
  const form = document.querySelector("form");
  for (const [name, text] of Object.entries(texts)) form.elements[name].value = text;
  jQuery(form).valid();
  const shown = [...form.querySelectorAll(".field-validation-error")];
  const page = Object.fromEntries(shown.map((span) => [span.dataset.valmsgFor, span.textContent]));
  const body = new URLSearchParams(new FormData(form));
  const isPost = form.method === "post";
  const response = await (isPost ? fetch(form.action, { method: "POST", body }) : fetch(`${form.action}?${body}`));
  return { page, server: response.ok ? await response.json() : undefined, sent: Object.fromEntries(body) };
}

const fieldsOf = (page) =>
  page.$$eval("input[data-val]", (inputs) =>
    inputs.map(({ name, type, dataset }) => ({ name, input: type, type: dataset.valBindType, rules: { ...dataset } })),
  );

/** The culture that the page was given, under a name of its own. */
async function cultureOf(page) {
  const data = JSON.parse(await page.locator("script[data-dotnet-culture]").textContent());
  library.registerCulture({ ...data, Name: data.Name || "qaa" });
  return data.Name || "qaa";
}

/** MVC gives the page its own words for an empty field and for a fraction that is no number. The rest must be equal. */
function isSameMessage({ rules }, page, server) {
  // For a few texts, such as "0x", the server records an exception and no message.
  if (server === "") return page !== undefined;
  return page === server || (page && server && [rules.valRequired, rules.valNumber].includes(page));
}

/** Runs in the page. */
function switchMode({ strictGroups, method }) {
  const { timeZone } = document.querySelector("script[data-dotnet-culture]").dataset;
  if (!strictGroups) DotnetCulture.useWithJQueryValidation(jQuery, { timeZone, strictGroups });
  document.querySelector("form").method = method;
}

function outcomeOf(field, answers, mode, culture) {
  const [text, ours, theirs] = [answers.sent, answers.page, answers.server].map((byName) => byName[field.name]);
  if (isSameMessage(field, ours, theirs)) return theirs === undefined ? "accepted" : "refused";
  const isStrayGroup = mode.strictGroups && ours && ours === field.rules.valNumber && isRefusedAsInput(text, culture);
  return isStrayGroup ? "stricter" : { ...mode, culture, field: field.name, text, ours, theirs };
}

/** `[Range(1, 100)]` fails the whole request for a value that is no `int`. The page must have refused that field. */
function isOverflow(fields, { page }) {
  return fields.some(({ name, rules }) => rules.valRangeType === "Int32" && name in page);
}

/** Tries the untouched form, and then generated texts in every field. It gives a word, or a disagreement, for each. */
async function outcomesIn(url, cultureName, rounds) {
  const { page, faults } = await openForm(url, cultureName);
  const untouched = await page.evaluate(askBoth, {});
  assert.deepEqual([cultureName, untouched.page, untouched.server], [cultureName, {}, {}]);

  const [fields, culture] = [await fieldsOf(page), await cultureOf(page)];
  const random = createRandom(SEED, cultureName);
  const outcomes = [];
  for (const mode of MODES) {
    await page.evaluate(switchMode, mode);
    for (let round = 0; round < rounds; round++) {
      const texts = Object.fromEntries(fields.map((field) => [field.name, typedText(random, library, field, culture)]));
      const answers = await page.evaluate(askBoth, texts);
      if (answers.server) outcomes.push(...fields.map((field) => outcomeOf(field, answers, mode, culture)));
      else outcomes.push(isOverflow(fields, answers) ? "overflow" : answers);
    }
  }
  assert.deepEqual(faults, []);
  await page.close();
  return outcomes;
}

async function checkAgreement(context, url, cultures, rounds) {
  const outcomes = [];
  for (const culture of cultures) outcomes.push(...(await outcomesIn(url, culture, rounds)));
  const [accepted, refused, stricter, overflow] = ["accepted", "refused", "stricter", "overflow"].map(
    (word) => outcomes.filter((outcome) => outcome === word).length,
  );
  context.diagnostic(`Both accept ${accepted} and refuse ${refused}. The page alone refuses ${stricter} stray groups.`);
  context.diagnostic(`${overflow} requests failed with an overflow in the server's [Range].`);
  assert.deepEqual(outcomes.filter((outcome) => typeof outcome === "object").slice(0, 20), []);
  assert.ok(accepted > refused / 3 && refused > accepted / 3 && stricter > 0);
  assert.ok(overflow < (cultures.length * MODES.length * rounds) / 4);
}

const application = createApplication(packNuGet());

test("an application from dotnet new mvc", async (context) => {
  const url = await startServer(context, publish(application), { env: SERVER_ZONE });

  await context.test("agrees with its page, untouched and on generated texts", (inner) =>
    checkAgreement(inner, url, [...CULTURES, ...CHANGED_CULTURES], ROUNDS),
  );

  await context.test("lets a stray group separator through with strict-groups off", async () => {
    const { page } = await openForm(url, "de-DE", "?lenient");
    const answers = await page.evaluate(askBoth, { Price: "1.5" });
    assert.deepEqual([answers.page, answers.server], [{}, {}]);
  });

  await context.test("gives the page a culture that Chromium lacks, and a changed one", async () => {
    const { page } = await openForm(url, NOT_IN_CHROMIUM);
    assert.deepEqual(await page.evaluate((name) => Intl.NumberFormat.supportedLocalesOf(name), NOT_IN_CHROMIUM), []);
    const changed = await openForm(url, "changed de-DE");
    const symbol = await changed.page.evaluate(
      () => DotnetCulture.CultureInfo.CurrentCulture.NumberFormat.CurrencySymbol,
    );
    assert.deepEqual([symbol, changed.faults], ["</script><!--<script>\u2028", []]);
  });

  await context.test("stops a typed 1.5 in German, and sends 1,5", async () => {
    const { page } = await openForm(url, "de-DE");
    await page.fill("#Price", "1.5");
    await page.locator("#Count").clear();
    await page.locator("#Count").pressSequentially("1e");
    await page.click("form button");
    assert.deepEqual(await page.locator(".field-validation-error").allTextContents(), [
      "The field Unit price must be a number.",
      "The value '' is not valid for Count.",
    ]);
    await page.fill("#Price", "1,5");
    await page.fill("#Count", "2");
    await Promise.all([page.waitForURL(/Check/), page.press("#Count", "Enter")]);
    assert.equal(await page.locator("pre").textContent(), "{}");
  });

  await context.test("validates fields that are fetched later", async () => {
    const { page } = await openForm(url, "de-DE");
    await page.evaluate(async () => {
      jQuery("form").remove();
      const fields = await (await fetch("Order/Fields")).text();
      jQuery("main").append(`<form method="post">${fields}<button>Send</button></form>`);
    });
    await page.fill("#DueAsText", "31.02.2024");
    await page.click("form button");
    const messages = await page.locator(".field-validation-error").allTextContents();
    assert.deepEqual(messages, ["The value '31.02.2024' is not valid for DueAsText."]);
  });

  await context.test("has no error on a page without jQuery Validation", async () => {
    const { page, faults } = await open(`${url}/shop/`, { extraHTTPHeaders: { Culture: "de-DE" } });
    assert.deepEqual([await page.evaluate(() => DotnetCulture.format("{0:N1}", 1234.5)), faults], ["1.234,5", []]);
  });
});

test("the same application on .NET 8", async (context) => {
  targetDotnet8(application);
  const dotnet = join(condaPrefix("dotnet-aspnetcore=8.0.15"), "lib/dotnet/dotnet");
  const url = await startServer(context, publish(application), { dotnet, env: SERVER_ZONE });
  await checkAgreement(context, url, ["de-DE", "ar-SA", NOT_IN_CHROMIUM], ROUNDS);
});

test("examples/forms, which has Razor Pages", async (context) => {
  const folder = join(ROOT, "examples/forms");
  run("dotnet", ["build", "--output", "bin/out", "--disable-build-servers"], folder);
  const url = await startServer(context, folder, { assembly: "bin/out/Forms.dll" });
  const { page, faults } = await open(`${url}/?culture=de-DE`);
  await page.fill("#Price", "1.5");
  await page.press("#Price", "Enter");
  assert.equal(await page.locator("[data-valmsg-for=Price]").textContent(), "The field Price must be a number.");
  await page.fill("#Price", "1,5");
  await page.press("#Price", "Enter");
  assert.deepEqual([await page.locator("output:not(:empty)").textContent(), faults], ["2 × 1,50 = 3,00", []]);
});
