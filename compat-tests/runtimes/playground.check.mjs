import assert from "node:assert/strict";
import { test } from "node:test";
import { packagesIn } from "../harness/installs.mjs";
import { copied, playground, rowOf, textsOf } from "../playground/page.mjs";

const axe = packagesIn(new URL("../playground/", import.meta.url))("axe-core");
const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true };
const field = (page, label) => page.getByLabel(label, { exact: true });

test("the README's example, by keyboard alone", async (context) => {
  const page = await playground(context);
  const { keyboard } = page;
  async function tabTo(role, name) {
    const target = page.getByRole(role, { name, exact: role !== "radio" });
    for (let presses = 0; presses < 40; presses++) {
      await keyboard.press("Tab");
      if (await target.evaluate((element) => element === document.activeElement)) return;
    }
    assert.fail(`Tab does not reach ${name}.`);
  }
  const entries = {
    "Format or template": "{0:C3} op {1:D}",
    "Value {0}": "120.5",
    "Value {1}": "2024-03-05",
    Cultures: "en-US de-DE nl-NL",
  };
  for (const [name, text] of Object.entries(entries)) {
    await tabTo("textbox", name);
    await keyboard.type(text);
  }
  assert.deepEqual(await textsOf(page, "nl-NL"), Array(2).fill("€ 120,500 op dinsdag 5 maart 2024"));

  await tabTo("radio", "en-US");
  await keyboard.press("ArrowDown");
  await keyboard.press("ArrowDown");
  assert.equal(await page.textContent("#calls h2"), "The call for nl-NL");
  for (const [what, expected] of [
    ["C#", /"nl-NL".*\n.*string\.Format\(culture, "\{0:C3\} op \{1:D\}", 120\.5, new DateTime\(2024, 3, 5\)\)/],
    ["TypeScript", /^import .*\n.*cultures\/nl-NL/],
    ["link", /^http:.*#format=/],
  ]) {
    await tabTo("button", `Copy ${what}`);
    await keyboard.press("Enter");
    assert.match(await copied(page, what), expected);
  }

  const before = await page.textContent("main .outcome");
  const link = await copied(page, "link");
  await page.goto("about:blank");
  await page.goto(link);
  assert.equal(await page.textContent("main .outcome"), before);

  await tabTo("radio", "Format");
  await keyboard.press("ArrowRight");
  await tabTo("textbox", "Text");
  await keyboard.type("2,5");
  assert.deepEqual(await textsOf(page, "de-DE"), ["2.5", "2.5"]);
});

test("on a phone numbers stay whole, buttons fit a thumb, and the calls follow the picked row", async (context) => {
  const page = await playground(context, { cultures: "en-US fr-FR de-CH hi-IN de-XX" }, PHONE);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
  const heights = await page.locator("bdi").evaluateAll((texts) => texts.map((text) => text.offsetHeight));
  assert.deepEqual([heights.length, heights.filter((height) => height > 30)], [9, []]);
  assert.ok(await page.getByText("not pinned", { exact: true }).isVisible());
  for (const target of await page.locator("button:visible, label:has(input):visible").all()) {
    const { width, height } = await target.boundingBox();
    assert.ok(width >= 44 && height >= 44, await target.textContent());
  }

  await rowOf(page, "de-CH").locator("td").last().tap();
  const [row, calls] = [await rowOf(page, "de-CH").boundingBox(), await page.locator("#calls").boundingBox()];
  assert.ok(row.y >= -1 && row.y + row.height <= 801, "the row is in view");
  assert.ok(calls.y > row.y && calls.y < row.y + row.height + 20, "the calls are right below it");
  await page.getByRole("button", { name: "Copy C#" }).tap();
  assert.match(await copied(page, "C#"), /"de-CH"/);
});

test("each item has a type of its own, and an explanation", async (context) => {
  const page = await playground(context, { format: "{2:X} {0}", value: "decimal:1.10", value2: "-1" });
  await field(page, "Type {2}").selectOption("Int16");
  assert.deepEqual(await textsOf(page, "de-DE"), ["FFFF 1,10", "FFFF 1,10"]);
  assert.match(await page.textContent("#meaning"), /Argument 2.*hexadecimal/);
  assert.equal(await field(page, "Value {1}").count(), 0);
});

for (const [entries, label, before, mark, message] of [
  [{ format: "{0:N2} and {x}" }, "Format or template", "{0:N2} and {", "x", /expected an index/],
  [{ format: "Due on {0:D}", value: "120.5" }, "Format or template", "Due on {0:", "D", /FormatException/],
  [{ format: "On {0,5:yyyy 'x}", value: "2024-03-05" }, "Format or template", "On {0,5:yyyy ", "'", /FormatException/],
  [{ format: "{0} {999999}" }, "Format or template", "{0} {", "999999", /20 values/],
  [{ format: "{0:C}", value: "1,234.50" }, "Value", undefined, undefined, /"C" needs an invariant number/],
  [{ format: "{0}{1}", value1: " 12x", type1: "int" }, "Value {1}", " 12", "x", /Invalid Int32/],
  [{ view: "parse", styles: "Numbr" }, "Styles, if any", undefined, undefined, /Unknown style/],
  [{ view: "parse", styles: "HexNumber,Number" }, "Styles, if any", undefined, undefined, /ArgumentException/],
]) {
  test(`the error of ${JSON.stringify(entries)} names its field and its place`, async (context) => {
    const page = await playground(context, entries);
    const text = await page.textContent("#error");
    assert.match(text, message);
    assert.doesNotMatch(text, /\(culture/);
    assert.equal(await field(page, label).getAttribute("aria-invalid"), "true");
    const places = await page
      .locator("#error mark")
      .evaluateAll((marks) => marks.map((own) => [own.previousSibling.textContent, own.textContent]));
    assert.deepEqual(places, mark ? [[before, mark]] : []);
    assert.equal(await page.locator("bdi, #calls:visible").count(), 0);
  });
}

test("a culture that is unknown, half typed or missing from Intl has a note on its row", async (context) => {
  const page = await playground(context, { cultures: "en-UK de- en-US EN-us is-IS" });
  const headings = await page.locator("tbody th").allTextContents();
  assert.equal(headings.length, 4);
  assert.match(headings[0], /^en-UK *"en-UK" is no known culture/);
  assert.match(headings[1], /"de-" is no culture's name/);
  assert.match(headings[3], /This browser's Intl lacks "is-IS"/);
  assert.deepEqual(await textsOf(page, "en-US"), ["-$1,234,567.89", "-$1,234,567.89"]);
});

test("too many cultures and too long a result are cut, and the page says so", async (context) => {
  const names = [...Array(230).keys()].map((index) => `en-${100 + index}`);
  const page = await playground(context, { cultures: names.join(" ") });
  assert.match(await page.textContent("#summary"), /first 200 of 230 cultures/);
  await field(page, "Cultures").fill("en-US de-DE");
  await field(page, "Format or template").fill("{0,999999}");
  assert.match((await textsOf(page, "de-DE"))[0], /^ {24}… 999,951 more characters … +-1234567,891$/);
});

test("links of earlier versions work, with a type in any spelling", async (context) => {
  const page = await playground(context, "format=G&value=1.10&type=decimal&cultures=de-DE+invariant");
  assert.equal(await field(page, "Type").inputValue(), "Decimal");
  assert.deepEqual(await page.locator("td").allTextContents(), ["1,10", "1,10", "1.10", "1.10"]);
});

test("the Parse view marks the cultures that read a text otherwise", async (context) => {
  const page = await playground(context, { view: "parse", cultures: "en-US de-DE de-CH ja-JP" });
  const pinned = () => page.locator("td:last-child :is(bdi, .fault)").allTextContents();
  assert.match((await pinned()).join("|"), /^1234\|1\.234\|FormatException[^|]*\|1234$/);
  assert.deepEqual(await page.locator("tr:has(.disagreement) b").allTextContents(), ["de-DE", "de-CH"]);
  await field(page, "Text").fill("2024-03-05");
  assert.match(await page.textContent("#summary"), /^As DateTime\. The cultures agree/);
});

test("the switch gives both columns the rules of .NET Framework", async (context) => {
  const page = await playground(context, { format: "F2", value: "1.005" });
  assert.deepEqual(await textsOf(page, "de-DE"), ["1,00", "1,00"]);
  await page.getByLabel(".NET Framework's rules").check();
  await page.reload();
  assert.deepEqual(await textsOf(page, "de-DE"), ["1,01", "1,01"]);
});

test("invisible characters get tags, right-to-left text its direction, and a difference its row", async (context) => {
  const page = await playground(context, { cultures: "fr-FR he-IL bg-BG" });
  const pinned = (culture) => rowOf(page, culture).locator("td:last-child bdi");
  const labels = (culture) =>
    pinned(culture)
      .locator(".mark")
      .evaluateAll((marks) => marks.map((mark) => mark.dataset.label));
  assert.deepEqual([await labels("fr-FR"), await labels("he-IL")], [["NNBSP", "NNBSP"], ["LRM"]]);
  assert.equal(await pinned("he-IL").getAttribute("dir"), "rtl");
  assert.match(await page.textContent("tr.differs"), /bg-BG/);
});

test("typed text stays text", async (context) => {
  const markup = "<img src=x><i>slanted</i>";
  const page = await playground(context, { format: `${markup}{0}`, value: markup });
  assert.equal((await textsOf(page, "en-US"))[0], markup + markup);
  await field(page, "Cultures").fill(`en-US ${markup}`);
  assert.equal(await page.locator("img, i").count(), 0);
});

for (const [name, options] of Object.entries({
  wide: {},
  "wide and dark": { colorScheme: "dark" },
  "on a phone": PHONE,
})) {
  test(`axe-core finds no violation, ${name}`, async (context) => {
    const cultures = "bg-BG de-CH fr-FR he-IL en-UK de-";
    for (const entries of [{ format: "{0:C} {1:D}" }, { format: "{0:Z}" }, { view: "parse" }]) {
      const page = await playground(context, { cultures, ...entries }, { before: axe.source, ...options });
      const { violations, passes } = await page.evaluate(() => window.axe.run({ preload: false }));
      assert.deepEqual(
        violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]),
        [],
      );
      assert.ok(passes.some(({ id }) => id === "color-contrast"));
    }
  });
}
