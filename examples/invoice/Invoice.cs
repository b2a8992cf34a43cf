// Run with: dotnet run Invoice.cs
using System.Globalization;

// The order, as a German supplier's system wrote it.
var supplier = CultureInfo.GetCultureInfo("de-DE");
var issued = DateTime.ParseExact("05.03.2024 15:04", "dd.MM.yyyy HH:mm", supplier);
string[] order = ["oak shelf;3;1.249,90", "brass hinge;120;0,85", "returned lamp;-1;89,00"];

foreach (var name in new[] { "en-US", "de-CH", "fr-FR", "th-TH" })
{
    var culture = (CultureInfo)CultureInfo.GetCultureInfo(name).Clone();
    culture.NumberFormat.CurrencySymbol = "€";
    Console.WriteLine(string.Format(culture, "Invoice {0:D6}, {1:f}", 4711, issued));

    var total = 0m;
    foreach (var line in order)
    {
        var fields = line.Split(';');
        var quantity = int.Parse(fields[1], supplier);
        var price = decimal.Parse(fields[2], NumberStyles.Number, supplier);
        total += price * quantity;
        Console.WriteLine(string.Format(culture, "{0,-14}{1,6:#,0;(#,0)}{2,14:C}", culture.TextInfo.ToTitleCase(fields[0]), quantity, price * quantity));
    }

    var tax = Math.Round(total * 0.081m, 2, MidpointRounding.AwayFromZero);
    Console.WriteLine(string.Format(culture, "Tax {0,-16:P1}{1,14:C}", 0.081, tax));
    Console.WriteLine($"Pay {(total + tax).ToString("C", culture)} by {issued.AddDays(30).ToString("D", culture)}");
    Console.WriteLine();
}
