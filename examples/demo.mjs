import { CultureInfo, format } from "dotnet-culture";

for (const name of ["en-US", "de-CH", "fr-FR", "hi-IN", "ja-JP", "th-TH"]) {
  const culture = CultureInfo.GetCultureInfo(name);
  console.log(format(culture, "{0,-6} {1,18:C2} {2,9:P1}   {3:D}", name, -1234567.891, 0.256, new Date()));
}
