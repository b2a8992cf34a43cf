import { startServer } from "../../harness/web-server.mjs";
import { run } from "./tools.mjs";

/** Builds the project `Server` in a folder, runs it on loopback until the test ends, and gives its address. */
export function startAspNet(context, folder) {
  run("dotnet", ["build", "-o", "bin/out", "--disable-build-servers"], folder);
  return startServer(context, folder, { assembly: "bin/out/Server.dll" });
}
