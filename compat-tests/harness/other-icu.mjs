import { condaPrefix } from "./installs.mjs";
import { startOracle } from "./oracle.mjs";

/** Starts .NET 10 on conda-forge's build of a release of ICU, such as "78.2". */
export function startOracleOnIcu(version) {
  return startOracle({
    environment: {
      LD_LIBRARY_PATH: `${condaPrefix(`icu=${version}`)}/lib`,
      DOTNET_ICU_VERSION_OVERRIDE: version.split(".")[0],
    },
  });
}
