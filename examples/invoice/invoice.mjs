// Invoice.cs, ported line by line. Run with: node invoice.mjs
import { CultureInfo, DateTime, Decimal, format, Int32, NumberStyles, registerCulture } from "dotnet-culture";
import swiss from "dotnet-culture/cultures/de-CH";
import german from "dotnet-culture/cultures/de-DE";
import american from "dotnet-culture/cultures/en-US";
import french from "dotnet-culture/cultures/fr-FR";
import thai from "dotnet-culture/cultures/th-TH";
import { Money } from "dotnet-culture/money";

// With pinned cultures, the text does not depend on this runtime's Intl.
[american, german, swiss, french, thai].forEach(registerCulture);

// The order, as a German supplier's system wrote it.
const supplier = CultureInfo.GetCultureInfo("de-DE");
const issued = DateTime.ParseExact("05.03.2024 15:04", "dd.MM.yyyy HH:mm", supplier);
const order = ["oak shelf;3;1.249,90", "brass hinge;120;0,85", "returned lamp;-1;89,00"];

for (const name of ["en-US", "de-CH", "fr-FR", "th-TH"]) {
  const culture = CultureInfo.GetCultureInfo(name).Clone();
  culture.NumberFormat.CurrencySymbol = "€";
  console.log(format(culture, "Invoice {0:D6}, {1:f}", 4711, issued));

  // Decimal has no arithmetic, and Money has.
  let total = Money.of(0, "EUR");
  for (const line of order) {
    const fields = line.split(";");
    const quantity = Int32.Parse(fields[1], supplier);
    const cost = Money.of(Decimal.Parse(fields[2], NumberStyles.Number, supplier), "EUR").multiply(quantity);
    total = total.add(cost);
    console.log(
      format(
        culture,
        "{0,-14}{1,6:#,0;(#,0)}{2,14:C}",
        culture.TextInfo.ToTitleCase(fields[0]),
        quantity,
        Decimal(cost.amount),
      ),
    );
  }

  const tax = total.multiply("0.081");
  console.log(format(culture, "Tax {0,-16:P1}{1,14:C}", 0.081, Decimal(tax.amount)));
  console.log(
    `Pay ${Decimal(total.add(tax).amount).ToString("C", culture)} by ${issued.AddDays(30).ToString("D", culture)}`,
  );
  console.log();
}
