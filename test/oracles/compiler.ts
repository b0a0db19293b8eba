/** What the TypeScript compiler makes of a project's imports. */
import { dirname, relative } from "node:path";
import { linkedHost, sourceFiles } from "./linked_workspace.ts";
import { ts } from "./typescript.ts";

/** The compiler's view of one file. Paths are from the root. */
export interface CompiledFile {
  path: string;
  isValid: boolean;
  /** The project's files that it imports. */
  targets: Set<string>;
  /** Those that the emitted JavaScript still imports. */
  kept: Set<string>;
}

/** For a file that has no tsconfig: what a bundler does. */
const DEFAULTS = { module: ts.ModuleKind.Preserve, allowJs: true };
/** The options that decide which imports are emitted. */
const ERASURE_OPTIONS = ["verbatimModuleSyntax", "isolatedModules", "emitDecoratorMetadata", "jsx"];

/** Resolves and emits every source file under a folder, each by its nearest `tsconfig.json`. */
export function compile(root: string): CompiledFile[] {
  const project = new Project(root);
  const groups = Map.groupBy(project.files, (file) => {
    const options = project.optionsOf(file);
    return JSON.stringify(Object.fromEntries(ERASURE_OPTIONS.map((key) => [key, options[key]])));
  });
  return [...groups].flatMap(([options, files]) => {
    const program = project.program(files, JSON.parse(options));
    return files.map((file) => {
      const source = program.getSourceFile(file)!;
      return {
        path: relative(root, file),
        isValid: program.getSyntacticDiagnostics(source).length === 0,
        targets: project.targetsOf(file, source),
        kept: project.targetsOf(file, emitted(program, source)),
      };
    });
  });
}

class Project {
  readonly files: Set<string>;
  readonly #host: ReturnType<typeof linkedHost>;
  readonly #options = new Map();

  constructor(private readonly root: string) {
    this.files = new Set(sourceFiles(root));
    this.#host = linkedHost(root);
  }

  optionsOf(file: string) {
    const path = ts.findConfigFile(dirname(file), ts.sys.fileExists);
    if (!path?.startsWith(this.root)) return DEFAULTS;
    if (!this.#options.has(path)) {
      const { config } = ts.readConfigFile(path, ts.sys.readFile);
      const { options } = ts.parseJsonConfigFileContent(config, this.#host, dirname(path), {}, path);
      this.#options.set(path, options);
    }
    return this.#options.get(path)!;
  }

  /** The project's files that `code`, the source or the output of `file`, imports. */
  targetsOf(file: string, code): Set<string> {
    const targets = specifiersOf(code).map((name) => this.#resolve(name, file)?.resolvedFileName ?? "");
    return new Set(targets.filter((path) => this.files.has(path)).map((path) => relative(this.root, path)));
  }

  /** A whole program, since only that can tell whether a re-exported name is a type. */
  program(files: string[], erasure) {
    const options = {
      ...DEFAULTS,
      ...erasure,
      target: ts.ScriptTarget.ESNext,
      noCheck: true,
      noLib: true,
      types: [],
      // Nothing is written, so `a.js` and `a.ts` may share an output.
      suppressOutputPathCheck: true,
    };
    return ts.createProgram(files, options, {
      ...ts.createCompilerHost(options),
      resolveModuleNameLiterals: (literals, file) =>
        literals.map(({ text }) => ({ resolvedModule: this.#resolve(text, file) })),
    });
  }

  #resolve(specifier: string, file: string) {
    const [options, host] = [this.optionsOf(file), this.#host];
    const mode = ts.getImpliedNodeFormatForFile(file, undefined, host, options);
    const resolveBy = (options) =>
      ts.resolveModuleName(specifier, file, options, host, undefined, undefined, mode).resolvedModule;
    let resolvedModule = resolveBy(options);
    // `node10` cannot read `exports`, so a build writes a stub folder for each subpath. This stands in for those.
    if (
      !resolvedModule && options.moduleResolution === ts.ModuleResolutionKind.Node10 && specifier[0] !== "."
    ) {
      resolvedModule = resolveBy({ ...options, moduleResolution: ts.ModuleResolutionKind.Bundler });
    }
    if (!resolvedModule) return undefined;
    const resolvedFileName = host.realpath!(resolvedModule.resolvedFileName);
    const extension = /(?:\.d(?=\.[cm]?ts$))?\.\w+$/.exec(resolvedFileName)![0];
    return { resolvedFileName, extension };
  }
}

function emitted(program, source) {
  let output = "";
  program.emit(source, (_path, text) => output = text);
  return ts.createSourceFile("output.jsx", output, ts.ScriptTarget.ESNext);
}

function specifiersOf(source): string[] {
  const specifiers: string[] = [];
  const pending = [source];
  for (const node of pending) {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier)) specifiers.push(specifier.text);
    node.forEachChild((child) => void pending.push(child));
  }
  return specifiers;
}

function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  return ts.isCallExpression(node) && isLoader(node.expression) ? node.arguments[0] : undefined;
}

function isLoader(callee): boolean {
  return callee.kind === ts.SyntaxKind.ImportKeyword ||
    (ts.isIdentifier(callee) && callee.text === "require");
}
