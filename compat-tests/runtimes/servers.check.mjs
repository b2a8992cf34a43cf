import assert from "node:assert/strict";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import express from "express";
import { CultureInfo, DateTime, Decimal, format, formatNumber, registerCulture } from "../../dist/index.js";
import { requestCulture } from "../../dist/node.js";
import { startAspNet } from "./support/asp-net.mjs";
import { folderWith, ROOT, run } from "./support/tools.mjs";

const EXPORT = readFileSync(join(ROOT, "dotnet/CultureExport.cs"), "utf8");

test("the export builds as C# 7.3 for .NET Framework 4.8", () => {
  const project = `
    <Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup>
        <TargetFramework>net48</TargetFramework>
        <LangVersion>7.3</LangVersion>
        <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
        <NuGetAudit>false</NuGetAudit>
      </PropertyGroup>
      <ItemGroup>
        <PackageReference Include="Microsoft.NETFramework.ReferenceAssemblies.net48" Version="1.0.3" />
      </ItemGroup>
    </Project>`;
  const folder = folderWith({ "CultureExport.cs": EXPORT, "Export.csproj": project });
  assert.match(run("dotnet", ["build", "--disable-build-servers"], folder), /net48\/Export\.dll/);
});

test("the export, in ASP.NET Core, makes our text the server's", async (context) => {
  const folder = folderWith({ "CultureExport.cs": EXPORT });
  cpSync(new URL("server", import.meta.url), folder, { recursive: true });
  const url = await startAspNet(context, folder);
  const template = [..."CNPEFG"]
    .map((letter) => `{0:${letter}}`)
    .concat([..."dDfFgGmtTUy", "ddd MMM gg tt"].map((letter) => `{1:${letter}}`))
    .join("|");
  for (const name of ["en-US", "de-CH", "ru-RU", "th-TH", "fa-IR", "ar-SA", "ko-KR"]) {
    registerCulture(await (await fetch(`${url}/culture/${name}`)).json());
    const theirs = await (await fetch(`${url}/text/${name}?${new URLSearchParams({ template })}`)).text();
    assert.match(theirs, /Tlr\./);
    assert.equal(
      format({ locale: name }, template, Decimal("-1234567.891"), new DateTime(2024, 3, 5, 15, 4, 5)),
      theirs,
    );
  }
});

test("1,000 interleaved requests to Express each get their own culture", async (context) => {
  const supported = ["en-GB", "de-DE", "fr-FR", "hi-IN", "sv-SE"];
  let [running, mostRunning] = [0, 0];
  const application = express().use(requestCulture({ supported }), express.json(), async (request, response) => {
    mostRunning = Math.max(mostRunning, ++running);
    await sleep(request.body.delay);
    running--;
    response.json([CultureInfo.CurrentCulture.Name, formatNumber(-1234567.5, "C")]);
  });
  const server = application.listen(0, "127.0.0.1");
  await once(server, "listening");
  context.after(() => server.close().closeAllConnections());

  async function ask(index) {
    const name = supported[index % supported.length];
    const headers = [
      {},
      { "accept-language": `xx, ${name};q=0.5` },
      { cookie: `a=b; .AspNetCore.Culture=${encodeURIComponent(`c=${name}|uic=${name}`)}` },
    ][index % 3];
    const url = `http://127.0.0.1:${server.address().port}/${index % 3 ? "" : `?culture=${name}`}`;
    const response = await fetch(url, {
      method: "POST",
      body: JSON.stringify({ delay: (index * 37) % 50 }),
      headers: { ...headers, "content-type": "application/json" },
    });
    assert.deepEqual(await response.json(), [name, formatNumber(-1234567.5, "C", name)]);
  }
  await Promise.all(
    Array.from({ length: 200 }, async (_, client) => {
      for (let turn = 0; turn < 5; turn++) await ask(client + turn * 201);
    }),
  );
  assert.ok(mostRunning > 10, `at most ${mostRunning} at once`);
});
