/** A checkout as the compiler would see it once installed and built. It shares no code with Plumbline's resolver. */
import { existsSync, globSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse as parseYaml } from "../../src/deps/yaml.ts";
import { ts } from "./typescript.ts";

const readJson = (path: string) => JSON.parse(readFileSync(path, "utf8"));

/** The absolute paths of the TypeScript and JavaScript files of a clean checkout. */
export function sourceFiles(root: string): string[] {
  return readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(?:[cm]?[jt]s|[jt]sx)$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => !/\/(?:node_modules|\.git)\//.test(path.slice(root.length)));
}

/** The folders of the root package, the workspace's members and what they link to, by name. */
function packagesOf(root: string): Map<string, string> {
  const pnpm = join(root, "pnpm-workspace.yaml");
  const globs: string[] = existsSync(pnpm)
    ? parseYaml(readFileSync(pnpm, "utf8")).packages
    : readJson(join(root, "package.json")).workspaces ?? [];
  const manifests = globSync([".", ...globs].map((glob) => join(root, glob, "package.json")));
  return new Map(manifests.flatMap((path) => {
    const { name, dependencies, devDependencies } = readJson(path);
    const links = Object.entries<string>({ ...dependencies, ...devDependencies })
      .filter(([, version]) => /^(?:link|file):/.test(version))
      .map(([name, version]) => [name, join(dirname(path), version.replace(/^\w+:/, ""))]);
    return [[name, dirname(path)], ...links];
  }));
}

/** A file system in which `node_modules` links to every package, and a file of `dist` is a link to its source. */
export function linkedHost(root: string) {
  const packages = packagesOf(root);
  const followLink = (path: string) => {
    const [, name, rest] = /\/node_modules\/((?:@[^/]+\/)?[^/]+)(.*)$/.exec(path) ?? [];
    return packages.has(name) ? packages.get(name) + rest : path;
  };
  const realpath = (path: string) => {
    const real = followLink(path);
    const [, folder, stem] =
      /^(.*)\/dist\/(?:dts\/|types\/|src\/)?(.*?)(?:\.d\.[cm]?ts|\.[cm]?js)$/.exec(real) ??
        [];
    if (!stem) return real;
    return [".ts", ".tsx"].map((extension) => `${folder}/src/${stem}${extension}`).find(existsSync) ?? real;
  };
  return {
    realpath,
    fileExists: (path) => ts.sys.fileExists(realpath(path)),
    readFile: (path) => ts.sys.readFile(realpath(path)),
    readDirectory: ts.sys.readDirectory,
    useCaseSensitiveFileNames: true,
  };
}
