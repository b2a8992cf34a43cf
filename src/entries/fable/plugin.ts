// The bundlers' plugins. A program's import of one of Fable's modules gets a stand-in, with some functions replaced.
import { wrongArgument } from "../../ground/errors";
import {
  canReplace,
  ENTRY_POINT,
  ENTRY_POINT_WITH_HOST_CULTURE,
  type FableModule,
  hasStandIn,
  standInSource,
} from "./stand-ins/source";
import { isVersion, type Runtime, runtimeIn, runtimeOfVersion } from "./versions";

/** The options of `vitePlugin` and `esbuildPlugin`. */
export interface PluginOptions {
  /**
   * Whether a call that arrives with no provider follows the host's culture from the start, as on .NET. By default it is
   * invariant until the program sets its current culture, since Fable's compiler drops `InvariantCulture` from many calls.
   */
  useHostCulture?: boolean;
  /**
   * The version of Fable's compiler, such as "5.28". By default the plugin reads it from Fable's runtime, and warns if it
   * cannot, or if it is not tested on that version.
   */
  fableVersion?: string;
}

const PLUGIN_NAME = "dotnet-culture-fable";

const FABLE_MODULE = /^(.*fable-library[^/\\]*[/\\])([\w.]+)(\.[jt]s)$/;

/** Packages, and Fable's runtime itself, were written and tested against Fable's behaviour. */
const PACKAGE_FOLDER = /(^|[/\\])(fable_modules|node_modules|fable-library(-[jt]s)?(\.\d[^/\\]*)?)[/\\]/;

function fableModuleAt(path: string): FableModule | undefined {
  const match = FABLE_MODULE.exec(path);
  return match ? { folder: match[1], name: match[2], extension: match[3] } : undefined;
}

function needsStandIn(source: string, importer: string): boolean {
  const name = fableModuleAt(source)?.name;
  return name !== undefined && hasStandIn(name) && !PACKAGE_FOLDER.test(importer);
}

function checkPluginOptions(options: PluginOptions): PluginOptions & { useHostCulture: boolean } {
  if (typeof options !== "object" || options === null) throw wrongArgument("the options", "an object", options);
  const { useHostCulture = false, fableVersion, ...others } = options;
  const [unknownName] = Object.keys(others);
  if (unknownName !== undefined) {
    throw wrongArgument("an option's name", '"useHostCulture" or "fableVersion"', unknownName);
  }
  if (typeof useHostCulture !== "boolean") throw wrongArgument("useHostCulture", "a boolean", useHostCulture);
  if (fableVersion !== undefined && !isVersion(fableVersion)) {
    throw wrongArgument("fableVersion", 'a version such as "5.28"', fableVersion);
  }
  return { useHostCulture, fableVersion };
}

const NO_RUNTIME =
  "The plugin replaced nothing, since the program imports from no folder whose name starts with fable-library. " +
  "If Fable runs with --fableLib, give that folder such a name.";

/** Finds out about each runtime once, and warns then if the plugin is not tested on it. */
function createRuntimeFinder(fableVersion: string | undefined) {
  const runtimes = new Map<string, Runtime>();
  return (folder: string, warn: (warning: string) => void): Runtime => {
    const known = runtimes.get(folder);
    if (known) return known;
    const runtime = fableVersion === undefined ? runtimeIn(folder) : runtimeOfVersion(fableVersion);
    runtimes.set(folder, runtime);
    if (runtime.warning) warn(runtime.warning);
    return runtime;
  };
}

/** Rollup's mark for a module that is not a file. */
const VIRTUAL_MODULE = "\0";

function isPackageName(source: string): boolean {
  return !/^([./\\]|[A-Z]:)/i.test(source);
}

/** What the plugin uses of Rollup's context. */
interface RollupContext {
  resolve(source: string, importer: string | undefined, options: { skipSelf: true }): Promise<{ id: string } | null>;
  warn(warning: string): void;
}

/** It is found by its package.json, which Vite does not move to its cache as it does a package's modules. */
async function folderOnDisk(context: RollupContext, folder: string, importer: string | undefined): Promise<string> {
  const manifest = await context.resolve(`${folder}package.json`, importer, { skipSelf: true }).catch(() => null);
  return manifest?.id.replace(/package\.json(\?.*)?$/, "") ?? folder;
}

/**
 * The plugin for Vite and Rollup.
 *
 * @example export default { plugins: [vitePlugin()] };
 */
export function vitePlugin(options: PluginOptions = {}) {
  const { useHostCulture, fableVersion } = checkPluginOptions(options);
  const findRuntime = createRuntimeFinder(fableVersion);
  const suffix = `?${PLUGIN_NAME}`;
  // A stand-in finds packages from here, since Fable's runtime may lie outside the project.
  let fileOfProgram: string | undefined;
  let hasFoundRuntime = false;
  const runtimeOf = async (context: RollupContext, { folder }: FableModule) =>
    findRuntime(await folderOnDisk(context, folder, fileOfProgram), (warning) => context.warn(warning));
  return {
    /** The plugin's name in the bundler's messages. */
    name: PLUGIN_NAME,
    /** It must see an import before Vite resolves it. */
    enforce: "pre" as const,
    /** Only stand-ins import the entry point. Vite would find it late in development, and reload the page. */
    config: (): ViteSettings => ({ optimizeDeps: { include: [ENTRY_POINT] } }),
    /** Called by the bundler. */
    async resolveId(source: string, importer = ""): Promise<string | undefined> {
      const context = this as unknown as RollupContext;
      const resolve = async (from?: string) => (await context.resolve(source, from, { skipSelf: true }))?.id;
      if (importer.endsWith(suffix)) return isPackageName(source) ? resolve(fileOfProgram) : undefined;
      const imported = fableModuleAt(source);
      hasFoundRuntime ||= imported !== undefined;
      const isEntryPointWithOption = source === ENTRY_POINT && useHostCulture;
      if (!isEntryPointWithOption && !needsStandIn(source, importer)) return undefined;
      fileOfProgram = importer;
      if (imported && !canReplace(imported.name, await runtimeOf(context, imported))) return undefined;
      // In development, Vite moves a package's modules to its cache. So the stand-in imports them by name.
      const path = isPackageName(source) ? VIRTUAL_MODULE + source : await resolve(importer);
      return path?.split("?")[0].concat(suffix);
    },
    /** Called by the bundler. */
    async load(id: string): Promise<string | undefined> {
      if (!id.endsWith(suffix)) return undefined;
      const found = fableModuleAt(id.slice(0, -suffix.length).replace(VIRTUAL_MODULE, ""));
      if (!found) return ENTRY_POINT_WITH_HOST_CULTURE;
      return standInSource(found, await runtimeOf(this as unknown as RollupContext, found), useHostCulture);
    },
    /** Called by the bundler. */
    generateBundle(): void {
      if (!hasFoundRuntime) (this as unknown as RollupContext).warn(NO_RUNTIME);
    },
  };
}

interface EsbuildImport {
  path: string;
  importer: string;
  namespace: string;
  resolveDir: string;
}

interface EsbuildWarnings {
  warnings: { text: string }[];
}

/** What the plugin uses of esbuild's `PluginBuild`. */
interface EsbuildBuild {
  initialOptions: { logLevel?: string };
  onEnd(callback: (result: { errors: unknown[] }) => EsbuildWarnings): void;
  onResolve(
    options: { filter: RegExp },
    callback: (found: EsbuildImport) => Promise<{ path: string; namespace: string; pluginData: unknown } | undefined>,
  ): void;
  onLoad(
    options: { filter: RegExp; namespace: string },
    callback: (found: { path: string; pluginData?: unknown }) => { contents: string; resolveDir: string },
  ): void;
  resolve(
    path: string,
    options: { kind: "import-statement"; resolveDir: string; namespace: string },
  ): Promise<{ path: string }>;
}

/**
 * The plugin for esbuild.
 *
 * @example await esbuild.build({ entryPoints: ["App.js"], bundle: true, plugins: [esbuildPlugin()] });
 */
export function esbuildPlugin(options: PluginOptions = {}) {
  const { useHostCulture, fableVersion } = checkPluginOptions(options);
  const findRuntime = createRuntimeFinder(fableVersion);
  return {
    /** The plugin's name in the bundler's messages. */
    name: PLUGIN_NAME,
    /** Called by the bundler. */
    setup(build: EsbuildBuild): void {
      const warnings: string[] = [];
      let hasFoundRuntime = false;
      const runtimeOf = ({ folder }: FableModule) => findRuntime(folder, (warning) => warnings.push(warning));
      const isReplaced = (path: string) => {
        const found = fableModuleAt(path);
        // A link can lead to a folder of another name.
        if (!found) warnings.push(NO_RUNTIME);
        return found !== undefined && canReplace(found.name, runtimeOf(found));
      };
      build.onResolve({ filter: /fable/ }, async ({ path, importer, namespace, resolveDir }) => {
        if (namespace === PLUGIN_NAME) return undefined;
        hasFoundRuntime ||= fableModuleAt(path) !== undefined;
        // A stand-in finds this package from the program's folder, since Fable's runtime may lie outside the project.
        const standIn = { namespace: PLUGIN_NAME, pluginData: resolveDir };
        if (path === ENTRY_POINT && useHostCulture) return { ...standIn, path };
        if (!needsStandIn(path, importer)) return undefined;
        const resolved = await build.resolve(path, { kind: "import-statement", resolveDir, namespace: PLUGIN_NAME });
        return resolved.path && isReplaced(resolved.path) ? { ...standIn, path: resolved.path } : undefined;
      });
      build.onEnd(({ errors }) => {
        if (!hasFoundRuntime && errors.length === 0) warnings.push(NO_RUNTIME);
        const texts = Array.from(new Set(warnings.splice(0)));
        // esbuild adds a warning from the end of a build to its result, but prints it only in a context.
        const isQuiet = ["silent", "error"].includes(build.initialOptions.logLevel ?? "");
        if (!isQuiet) for (const text of texts) console.warn(`[${PLUGIN_NAME}] ${text}`);
        return { warnings: texts.map((text) => ({ text })) };
      });
      build.onLoad({ filter: /./, namespace: PLUGIN_NAME }, ({ path, pluginData }) => {
        const found = fableModuleAt(path);
        const contents = found ? standInSource(found, runtimeOf(found), useHostCulture) : ENTRY_POINT_WITH_HOST_CULTURE;
        return { contents, resolveDir: pluginData as string };
      });
    },
  };
}

interface ViteSettings {
  optimizeDeps: { include: string[] };
}
