// Values that Fable marks or erases in its own way. The texts are .NET's, as the tables of the runtime checks confirm.
import { createBinding, dateTime, dateToString, format } from "dotnet-culture/fable";
import { afterAll, expect, test } from "vitest";
import { expectError } from "../../helpers.js";
import { runtimeModules } from "./fable-runtime.js";

const [FableDate] = await runtimeModules("Date");
const binding = createBinding({ exceptions: {} });
const INVARIANT = {};
const GUID = "0f8fad5b-d9cb-469f-a165-70867728950e";

afterAll(() => {
  process.env.TZ = "UTC";
});

test.each(["Europe/Berlin", "America/New_York", "UTC"])("the two limits come back from their text in %s", (zone) => {
  process.env.TZ = zone;
  const limits = [FableDate.minValue(), FableDate.maxValue()];
  const texts = limits.map((limit) => dateToString(limit, "O", INVARIANT));
  expect(texts).toEqual(["0001-01-01T00:00:00.0000000", "9999-12-31T23:59:59.9999999"]);
  expect(texts.map((text) => dateTime.parse(text, INVARIANT))).toEqual(limits);
  expect(dateTime.parse("9999-12-31", INVARIANT)).toEqual(FableDate.create(9999, 12, 31));
});

test("a boxed zero has no sign, and a float keeps its own", () => {
  const written = (type) => binding.format(INVARIANT, "{0} {0:N1}", [[-0, `System.${type}[]`]]);
  expect(["Object", "Int32", "Double"].map(written)).toEqual(["0 0.0", "0 0.0", "-0 -0.0"]);
});

test("a Guid takes its formats", () => {
  expect(format(INVARIANT, "{0:N} {0:b} {0:P} {0} {1:N}", GUID, "text")).toBe(
    `0f8fad5bd9cb469fa16570867728950e {${GUID}} (${GUID}) ${GUID} text`,
  );
  expect(format(INVARIANT, "{0:X}", GUID)).toBe("{0x0f8fad5b,0xd9cb,0x469f,{0xa1,0x65,0x70,0x86,0x77,0x28,0x95,0x0e}}");
});

test("where F# gives the type, a string and a Guid are told apart", () => {
  expect(binding.format(INVARIANT, "{0:N}", [[GUID, "System.String[]"]])).toBe(GUID);
  expectError(() => binding.format(INVARIANT, "{0:Q}", [[GUID, "System.Guid[]"]]), "FormatException", "Guid");
});
