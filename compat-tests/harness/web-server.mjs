import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

/** Runs a built ASP.NET Core application on loopback until the test ends, and gives its address. */
export async function startServer(context, folder, { dotnet = "dotnet", assembly = "Server.dll", env } = {}) {
  const options = { cwd: folder, env: { ...process.env, ...env } };
  const server = spawn(dotnet, [assembly, "--urls", "http://127.0.0.1:0"], options);
  context.after(() => server.kill());
  for await (const line of createInterface({ input: server.stdout })) {
    const url = /listening on: (\S+)/.exec(line)?.[1];
    if (!url) continue;
    setImmediate(() => server.stdout.resume());
    return url;
  }
  throw new Error("The server did not start.");
}
