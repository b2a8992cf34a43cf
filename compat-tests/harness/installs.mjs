// Installs what a slow check needs, on a machine that lacks it.
import { execFileSync } from "node:child_process";
import { existsSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const TO_STANDARD_ERROR = { stdio: ["ignore", 2, 2] };

/** The `require` of a folder that has a package.json of its own, whose locked packages are installed first. */
export function packagesIn(folderUrl) {
  const folder = fileURLToPath(folderUrl);
  const [lockFile, installed] = [join(folder, "package-lock.json"), join(folder, "node_modules/.package-lock.json")];
  if (!existsSync(installed) || statSync(lockFile).mtimeMs > statSync(installed).mtimeMs) {
    execFileSync("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], {
      cwd: folder,
      ...TO_STANDARD_ERROR,
    });
  }
  return createRequire(join(folder, "package.json"));
}

/** The folder in which conda-forge's packages are installed, such as "icu=78.2". Every clone shares it. */
export function condaPrefix(...packages) {
  const cache = process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache");
  const prefix = join(cache, "dotnet-culture", packages.join("+").replaceAll("=", "-"));
  const stamp = join(prefix, "installed");
  if (existsSync(stamp)) return prefix;
  rmSync(prefix, { recursive: true, force: true });
  const options = ["--quiet", "--yes", "--prefix", prefix, "--override-channels", "--channel", "conda-forge"];
  try {
    execFileSync("micromamba", ["create", ...options, ...packages], TO_STANDARD_ERROR);
  } catch (cause) {
    throw new Error(`Could not install ${packages.join(" and ")}, which needs micromamba on PATH.`, { cause });
  }
  writeFileSync(stamp, "");
  return prefix;
}
