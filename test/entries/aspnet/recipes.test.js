// Runs the recipes as docs/forms.md prints them.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { Decimal } from "dotnet-culture";
import { Window } from "happy-dom";
import { expect, test } from "vitest";

async function recipe(name) {
  const blocks = readFileSync("docs/forms.md", "utf8").split(/^```.*\n/m);
  const file = resolve(`.cache/recipes/${name}.js`);
  mkdirSync(".cache/recipes", { recursive: true });
  writeFileSync(
    file,
    blocks.find((block) => block.includes(`export function ${name}(`)),
  );
  return (await import(file))[name];
}

test("a form with no jQuery refuses what the binder refuses or misreads", async () => {
  const { document, Event } = new Window();
  const input = document.createElement("input");
  (await recipe("checkAsDecimal"))(input, "de-DE", "Keine Zahl");
  function messageFor(text) {
    input.value = text;
    input.dispatchEvent(new Event("input"));
    return input.validationMessage;
  }
  expect(["1.5", "5 €", "5-", "x"].map(messageFor)).toEqual(Array(4).fill("Keine Zahl"));
  expect(["1,5", "1.234,50", ""].map(messageFor)).toEqual(["", "", ""]);
});

test("a decimal field in Vue keeps every digit, and tells why it has no value", async () => {
  const { text, value, reason, tidy } = (await recipe("useDecimalField"))(Decimal("1.50"), "de-DE");
  expect(text.value).toBe("1,50");
  text.value = "12345678901234567,80 €";
  tidy();
  expect([text.value, JSON.stringify(value.value)]).toEqual(["12.345.678.901.234.567,80", '"12345678901234567.80"']);
  text.value = "1.5";
  tidy();
  expect([text.value, value.value, reason.value]).toEqual(["1.5", undefined, "misplacedGroup"]);
});
