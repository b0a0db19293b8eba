/** Each tool on its closest set of checks, with every core that it can use. All run in a copy of the corpus. */
import { join } from "node:path";
import { SCRIPTS_GLOB } from "../corpora.ts";
import { type Command, denoCommand, projectPath } from "../subprocess.ts";
import { NPM_PEERS, peerNode, peerPackage, peerProgram, PYPI_PEERS } from "./install.ts";

/** One way of running one tool. */
export interface Contender {
  name: string;
  /** Its command for the folder that holds the source. Installs the tool if need be. */
  command(source: string): Command | Promise<Command>;
  /** What its output holds only if it has read the code. */
  proof: RegExp;
  /** Its exit codes for findings, and for none. */
  codes: number[];
  /** Whether it keeps a cache, which one unmeasured run fills. */
  warm?: boolean;
  /** How many times as fast a cold scan must be. */
  target?: number;
}

const plumbline = (warm: boolean, ...flags: string[]): Contender => ({
  name: warm ? "Plumbline, warm" : "Plumbline",
  command: (source) =>
    denoCommand("cli.ts", [
      "scan",
      source,
      "-f",
      "json",
      "-s",
      "info",
      "--no-history",
      ...flags,
      ...warm ? ["--cache-dir", "../cache"] : ["--no-cache"],
    ]),
  proof: /"rule": "complex-function"/,
  codes: [0, 1],
  warm,
});

const ruff = (warm: boolean): Contender => ({
  name: `ruff ${PYPI_PEERS.ruff}${warm ? ", warm" : ""}`,
  command: async (
    source,
  ) => [
    await peerProgram("ruff", "ruff"),
    "check",
    source,
    "--isolated",
    "--preview",
    "--select=C90,PLR,N",
    "--output-format=concise",
    ...warm ? [] : ["--no-cache"],
  ],
  proof: /too complex/,
  codes: [0, 1],
  warm,
});

const importLinter = (warm: boolean): Contender => ({
  name: `import-linter ${PYPI_PEERS["import-linter"]}${warm ? ", warm" : ""}`,
  command: async () => [
    await peerProgram("import-linter", "lint-imports"),
    "../contracts.ini",
    ...warm ? [] : ["--no-cache"],
  ],
  proof: /Analyzed \d+ files/,
  codes: [0, 1],
  warm,
});

/** Import Linter's nearest to a search for cycles. */
export function contractsFor(source: string): string {
  return `[importlinter]\nroot_package = ${source}\n\n[importlinter:contract:cycles]\nname = No cycles\n` +
    `type = acyclic_siblings\nancestors = ${source}\n`;
}

const NO_SCRIPTS = `--exclude=${SCRIPTS_GLOB}`;

export const PYTHON_CONTENDERS: Contender[] = [
  plumbline(false, NO_SCRIPTS),
  plumbline(true, NO_SCRIPTS),
  {
    name: `pyscn ${PYPI_PEERS.pyscn}`,
    command: async (
      source,
    ) => [
      await peerProgram("pyscn", "pyscn"),
      "analyze",
      source,
      "--skip-clones",
      "--skip-deadcode",
      "--json",
      "--output",
      "-",
    ],
    proof: /health_score/,
    codes: [0],
    target: 1.5,
  },
  {
    name: `pylint ${PYPI_PEERS.pylint}`,
    command: async (
      source,
    ) => [
      await peerProgram("pylint", "pylint"),
      source,
      "--jobs=0",
      "--disable=all",
      "--enable=design,cyclic-import",
      "--persistent=n",
      "--exit-zero",
    ],
    proof: /too-many-/,
    codes: [0],
    target: 15,
  },
  {
    name: `vera-syntaxis ${PYPI_PEERS["vera-syntaxis"]}`,
    command: async (
      source,
    ) => [await peerProgram("vera-syntaxis", "python"), projectPath("test/oracles/vera_findings.py"), source],
    proof: /"code"/,
    codes: [0],
  },
  {
    name: `radon ${PYPI_PEERS.radon}`,
    command: async (source) => [await peerProgram("radon", "radon"), "cc", source, "--json"],
    proof: /"complexity"/,
    codes: [0],
  },
  importLinter(false),
  importLinter(true),
  ruff(false),
  ruff(true),
];

async function onNode(peer: keyof typeof NPM_PEERS, program: string, args: string[]): Promise<Command> {
  return [await peerNode(), join(await peerPackage(peer), "node_modules", ".bin", program), ...args];
}

export const TYPESCRIPT_CONTENDERS: Contender[] = [
  plumbline(false),
  plumbline(true),
  {
    name: `dependency-cruiser ${NPM_PEERS["dependency-cruiser"]}`,
    command: (source) =>
      onNode("dependency-cruiser", "depcruise", [
        source,
        "--config",
        "../cruiser.json",
        "--output-type",
        "err",
      ]),
    proof: /\d{3,} dependencies cruised/,
    codes: [0],
    target: 4,
  },
  {
    name: `madge ${NPM_PEERS.madge}`,
    command: (source) => onNode("madge", "madge", ["--circular", "--extensions", "ts", source]),
    proof: /Processed \d{3,} files/,
    codes: [0, 1],
    target: 4,
  },
  {
    name: `fallow ${NPM_PEERS.fallow}`,
    command: () =>
      onNode("fallow", "fallow", ["--only", "architecture,health", "--no-cache", "--format", "json"]),
    proof: /cyclomatic/,
    codes: [0, 1],
  },
];

/** dependency-cruiser's search for cycles. */
export const CRUISER_RULES: string = JSON.stringify({
  forbidden: [{ name: "no-circular", severity: "warn", from: {}, to: { circular: true } }],
  options: { doNotFollow: { path: "node_modules" } },
});
