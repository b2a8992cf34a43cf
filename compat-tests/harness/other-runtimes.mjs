// Starts the oracle on the other runtimes that a server may have. Each but the last reads the system's ICU 72.
import { join } from "node:path";
import { condaPrefix } from "./installs.mjs";
import { buildOracle, startOracle } from "./oracle.mjs";

function startFromConda(version, target) {
  return startOracle({
    host: join(condaPrefix(`dotnet-runtime=${version}`), "lib/dotnet/dotnet"),
    assembly: buildOracle("other-oracles", target),
    environment: { CLR_ICU_VERSION_OVERRIDE: "72" },
  });
}

export const RUNTIMES = {
  ".NET Core 2.1": () => startFromConda("2.1.30", "netcoreapp2.1"),
  ".NET 6": () => startFromConda("6.0", "net6.0"),
  ".NET 8": () => startFromConda("8.0", "net6.0"),
  ".NET 10": () => startOracle(),
  ".NET 10 on Microsoft's ICU": () =>
    startOracle({
      assembly: buildOracle("other-oracles", "net6.0"),
      environment: { DOTNET_SYSTEM_GLOBALIZATION_APPLOCALICU: "72.1.0.3" },
    }),
};
