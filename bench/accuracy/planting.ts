import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "../../mod.ts";
import { runCommand } from "../subprocess.ts";
import type { Plant } from "./plant_file.ts";
import { seededOrder } from "./seed.ts";

/** The lines that a part took up. */
export interface Span {
  path: string;
  first: number;
  last: number;
}

/** A plant, and where its parts went. */
export interface Planted {
  plant: Plant;
  spans: Span[];
}

// Unlike `ast.parse`, compiling also rejects the likes of a repeated parameter. Nothing is run.
const CHECK_SYNTAX = `import sys
for path in sys.argv[1:]:
    compile(open(path, "rb").read(), path, "exec")`;

function append(root: string, path: string, code: string): Span {
  const file = join(root, path);
  Deno.mkdirSync(dirname(file), { recursive: true });
  Deno.writeTextFileSync(join(dirname(file), "__init__.py"), "", { append: true });
  const before = existsSync(file) ? `${Deno.readTextFileSync(file).trimEnd()}\n\n\n` : "";
  Deno.writeTextFileSync(file, `${before}${code}\n`);
  const first = before.split("\n").length;
  return { path, first, last: first + code.split("\n").length - 1 };
}

function plantOne(root: string, plant: Plant, takeHost: () => string): Planted {
  const parts = plant.parts.map((part) => ({ ...part, path: part.path ?? takeHost() }));
  const moduleOf = (_: string, name: string) => {
    const part = parts.find((other) => other.name === name);
    if (!part) throw new UsageError(`Cannot plant ${plant.rule}, ${plant.title}: it has no part "${name}"`);
    return part.path.replace(/\.py$/, "").replaceAll("/", ".");
  };
  const spans = parts.map(({ path, code }) => append(root, path, code.replace(/\{\{(\w+)\}\}/g, moduleOf)));
  return { plant, spans };
}

/** Gives each part a module of its own under `root`, and checks that Python can still read them all. */
export async function plantAll(
  root: string,
  plants: readonly Plant[],
  { hosts, seed }: { hosts: readonly string[]; seed: number },
): Promise<Planted[]> {
  // Parts with a fixed place depend on its imports, which another plant there could change.
  const fixed = new Set(plants.flatMap(({ parts }) => parts.map(({ path }) => path)));
  const free = seededOrder(hosts.filter((path) => !fixed.has(path)), seed, (path) => path);
  const takeHost = () => {
    const host = free.shift();
    if (!host) throw new UsageError(`Cannot plant everything: all ${hosts.length} modules are taken`);
    return host;
  };
  const planted = plants.map((plant) => plantOne(root, plant, takeHost));
  const files = planted.flatMap(({ spans }) => spans.map(({ path }) => join(root, path)));
  await runCommand(["python3", "-c", CHECK_SYNTAX, ...files]);
  return planted;
}
