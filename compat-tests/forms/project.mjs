// Makes an application as a user does: `dotnet new mvc`, the packed NuGet package, and the manual's two lines.
import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, ROOT, run } from "../runtimes/support/tools.mjs";

const NO_SERVERS = "--disable-build-servers";

export function packNuGet() {
  const feed = folderWith({});
  run("dotnet", ["pack", "dotnet/DotnetCulture.AspNetCore", "--output", feed, NO_SERVERS]);
  return feed;
}

function edit(folder, file, before, after) {
  const text = readFileSync(join(folder, file), "utf8");
  assert.ok(text.includes(before), `${file} has no ${before}`);
  writeFileSync(join(folder, file), text.replace(before, after));
}

/** Its own folder of packages keeps an earlier build of the same version out. */
const nuGetConfiguration = (feed) => `<configuration>
  <config><add key="globalPackagesFolder" value="${folderWith({})}" /></config>
  <packageSources><add key="local" value="${feed}" /></packageSources>
</configuration>`;

export function createApplication(feed) {
  const folder = folderWith({ "nuget.config": nuGetConfiguration(feed) });
  const layout = "Views/Shared/_Layout.cshtml";
  run("dotnet", ["new", "mvc", "--name", "Server", "--output", ".", "--no-restore"], folder);
  run("dotnet", ["add", "package", "DotnetCulture.AspNetCore", "--source", feed], folder);
  edit(folder, "Program.cs", "AddControllersWithViews()", "AddControllersWithViews().AddClientCulture()");
  const lenient = '<culture-scripts strict-groups="false" />';
  const scripts = `@if (Context.Request.Query.ContainsKey("lenient")) { ${lenient} } else { <culture-scripts /> }`;
  edit(folder, layout, "</body>", `${scripts}</body>`);

  cpSync(join(ROOT, "compat-tests/forms/application"), folder, { recursive: true });
  edit(folder, "Program.cs", "app.UseHttpsRedirection();", "app.UseHosting();");
  // The template's own import map is an inline script, which the policy forbids.
  edit(folder, layout, '<script type="importmap"></script>', "");
  return folder;
}

/** Turns the template of .NET 10 into that of .NET 8. */
export function targetDotnet8(folder) {
  edit(folder, "Server.csproj", "net10.0", "net8.0");
  edit(folder, "Program.cs", "app.MapStaticAssets();", "app.UseStaticFiles();");
  edit(folder, "Program.cs", ".WithStaticAssets()", "");
}

export function publish(folder) {
  const output = folderWith({});
  run(
    "dotnet",
    ["publish", "--output", output, "-p:UseAppHost=false", "-p:CompressionEnabled=false", NO_SERVERS],
    folder,
  );
  return output;
}
