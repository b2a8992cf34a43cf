// What .NET cannot judge about Decimal: operands, errors and the object itself. Its results are in the recorded cases.
import assert from "node:assert";
import { inspect } from "node:util";
import { Decimal, Double, formatNumber, Int32, Int64, MidpointRounding, Single } from "dotnet-culture";
import { produce } from "immer";
import { observable } from "mobx";
import { describe, expect, test, vi } from "vitest";
import { readonly, ref } from "vue";
import { expectError } from "../../helpers.js";

describe("operands", () => {
  test.each([
    ["0.19", "3.7981"],
    [0.19, "3.7981"],
    [Decimal("0.190"), "3.79810"],
    [Single(0.19), "3.7981"],
    [2n, "39.98"],
    [Int32(2), "39.98"],
    [Int64(2 ** 60), "23046900877090871050.24"],
  ])("19.99 times %s", (operand, product) => {
    expect(Decimal("19.99").Multiply(operand).toString()).toBe(product);
    expect(Decimal.Multiply(operand, "19.99").toString()).toBe(product);
  });

  test("Equals takes a number of any type, and is false for anything else", () => {
    const one = Decimal("1.00");
    expect([1, 1n, Int32(1), Double(1), Decimal("1.0")].filter((other) => !one.Equals(other))).toEqual([]);
    const others = ["1.00", 2, NaN, 1e40, 10n ** 40n, true, null, undefined, { value: "1.00" }, { ...one }];
    expect(others.filter((other) => one.Equals(other))).toEqual([]);
    expect([Decimal(0).Equals(0), Decimal.Equals(1, one), Decimal.Equals(null, null)]).toEqual([true, true, true]);
    expect(others.filter((other) => Decimal.Equals(other, one))).toEqual([]);
  });

  test("CompareTo sees digits that a double does not", () => {
    const value = Decimal("0.10000000000000000001");
    expect([value.CompareTo(0.1), value.CompareTo("0.2"), value.CompareTo(null)]).toEqual([1, -1, 1]);
  });

  test("the cast and the static members suit map, reduce and sort", () => {
    const prices = ["10", "9.50", "-1"].map(Decimal);
    expect(prices.reduce(Decimal.Add, Decimal.Zero).toString()).toBe("18.50");
    expect(prices.sort(Decimal.Compare).join(" ")).toBe("-1 9.50 10");
  });

  test("a remainder is given where .NET's long division overflows", () => {
    const dividend = Decimal("79228162514264337593543950329");
    expect(dividend.Remainder("0.000400000000000000000000").toString()).toBe("0.000000000000000000000000");
  });
});

test.each([
  [() => Decimal(1).Divide(0), "DivideByZeroException", "1 cannot be divided"],
  [() => Decimal.Remainder(0, "0.00"), "DivideByZeroException", "by zero"],
  [() => Decimal.MaxValue.Add(1), "OverflowException", "79228162514264337593543950335 + 1"],
  [() => Decimal(1).Add(NaN), "OverflowException", "NaN"],
  [() => Decimal(1).Add("1,5"), "FormatException", "position 1"],
  [() => Decimal("1.500", "de-DE"), "ArgumentException", "Decimal.Parse"],
  [() => Decimal(1).Add(), "ArgumentNullException", "a Decimal"],
  [() => Decimal(1).CompareTo({ value: "1" }), "ArgumentException", "a Decimal"],
  [() => Decimal(structuredClone(Decimal(1))), "ArgumentException", "a Decimal"],
  [() => formatNumber({ _write: () => "1" }), "ArgumentException", "a number"],
  [() => Decimal.Round(1, 29), "ArgumentOutOfRangeException", "from 0 to 28"],
  [() => Decimal.Round(1, 1.5), "ArgumentException", "a whole number"],
  [() => Decimal.Round(1, 2, 1), "ArgumentException", "one of ToEven, AwayFromZero"],
  [() => Decimal.Round(1, "Up"), "ArgumentException", "one of ToEven"],
  [() => Decimal.Round(1, MidpointRounding.ToEven, MidpointRounding.ToZero), "ArgumentException", "digits"],
  [() => Decimal.Clamp(1, 3, 2), "ArgumentException", "3 and 2"],
  [() => Decimal.FromOACurrency(1.5), "ArgumentException", "a whole number"],
  [() => new Decimal([1, 2, 3]), "ArgumentException", "four words"],
  [() => new Decimal(1, 0, 0, 1, 0), "ArgumentException", "isNegative"],
])("%s is refused", (action, name, message) => {
  expectError(action, name, message);
});

describe("the object", () => {
  test("is an instance of Decimal, also of another build's", async () => {
    const value = Decimal("1.5");
    expect([value.constructor, Decimal.name]).toEqual([Decimal, "Decimal"]);
    vi.resetModules();
    const other = await import("dotnet-culture");
    expect(other.Decimal).not.toBe(Decimal);
    expect([value, new Decimal(1), other.Decimal(1)].every((each) => each instanceof Decimal)).toBe(true);
    expect([1.5, Double(1.5), { ...value }, null].some((each) => each instanceof Decimal)).toBe(false);
    expect(value.Add(other.Decimal(1)).toString()).toBe("2.5");
  });

  test("shows its value when printed, and in a failed assertion", () => {
    expect(inspect(Decimal("-1.50"))).toBe("Decimal(-1.50)");
    expect(() => assert.deepStrictEqual(Decimal("1.50"), Decimal("1.5"))).toThrow(/Decimal[\s\S]*'1\.50'/);
  });

  test("is deeply equal to one of the same value and scale, however that was made", () => {
    assert.deepStrictEqual(Decimal("0.75").Multiply(2), Decimal.Parse("1,50", "de-DE"));
    assert.deepStrictEqual(Decimal(-1).Multiply(0), Decimal.Zero);
  });

  test("has constants that are the same frozen object each time", () => {
    for (const name of ["Zero", "One", "MinusOne", "MinValue", "MaxValue"]) {
      const constant = Decimal[name];
      expect([Object.isFrozen(constant), Reflect.set(Decimal, name, 5)]).toEqual([true, false]);
      expect(Decimal[name]).toBe(constant);
    }
  });

  test.each([
    ["Object.freeze", Object.freeze],
    ["Vue's ref", (value) => ref(value).value],
    ["Vue's readonly", (value) => readonly({ value }).value],
    ["MobX", (value) => observable({ value }).value],
    ["Immer", (value) => produce({}, (draft) => Object.assign(draft, { value })).value],
  ])("works inside %s", (_name, hold) => {
    const held = hold(Decimal("1.50"));
    expect([held.Add(held).ToString("N1", ""), held instanceof Decimal, held.Scale]).toEqual(["3.0", true, 2]);
    expect(Int32(hold(Int64(-1))).ToString("X")).toBe("FFFFFFFF");
  });
});

test("a decimal has one form, whichever path its arithmetic took", () => {
  const long = Decimal("123456789012345678901.5");
  const pairs = [
    [long.Subtract("123456789012345678900"), "1.5"],
    [long.Negate().Add("123456789012345678900"), "-1.5"],
    [Decimal(0).Subtract("1000000000000000"), "-1000000000000000"],
    [Decimal("999999999999999").Add(1), "1000000000000000"],
    [Decimal("99999999.9").Multiply("99999999.9"), "9999999980000000.01"],
    [long.Divide(long), "1"],
    [Decimal(1).Divide(8), "0.125"],
    [Decimal.Round(Decimal(2).Divide(3), 2), "0.67"],
    [Decimal.Round("1.5", -0), "2"],
    [long.Remainder(10), "1.5"],
    [Decimal(1e20), "100000000000000000000"],
    [new Decimal(15, 0, 0, false, 1), "1.5"],
  ];
  for (const [result, text] of pairs) assert.deepStrictEqual(result, Decimal(text));
});
