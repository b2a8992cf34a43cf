import { formatNumber, Single } from "dotnet-culture";
import { frameworkCulture } from "dotnet-culture/framework";
import { formatMoney } from "dotnet-culture/money";
import { expect, test } from "vitest";
import { createRandom } from "../../../compat-tests/harness/random.mjs";

test.each([
  [".NET", "en-US"],
  [".NET Framework", frameworkCulture("en-US")],
])("a float is rounded as C rounds it on %s, at ties and at the end of its digits", (_, culture) => {
  const random = createRandom(1);
  for (let round = 0; round < 1500; round++) {
    const digits = random.integer(0, 5);
    const fraction = random.digits(digits) + random.pick(["", "5", "49999999999", "50000000001", random.digits(9)]);
    const number = Number(`${random.pick(["", "-"])}0${random.digits(random.integer(0, 17))}.${fraction}0`);
    const value = random.chance(0.2) ? Single(number) : number;
    expect(formatMoney(value, "USD", { culture, digits })).toBe(formatNumber(value, `C${digits}`, culture));
  }
});
