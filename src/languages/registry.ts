import type { LanguageEntry } from "./language.ts";

/** Every language that Plumbline reads. */
export const LANGUAGES: LanguageEntry[] = [
  {
    dialects: { ".py": "python", ".pyi": "python" },
    manifests: /^(?:pyproject\.toml|setup\.cfg)$|\.(?:pyx|so|pyd)$/,
    load: async () => (await import("./python/language.ts")).python,
  },
  {
    dialects: {
      ".ts": "typescript",
      ".mts": "typescript",
      ".cts": "typescript",
      ".tsx": "tsx",
      ".js": "javascript",
      ".jsx": "javascript",
      ".mjs": "javascript",
      ".cjs": "javascript",
    },
    manifests: /^(?:package\.json|[tj]sconfig.*\.json|deno\.jsonc?|pnpm-workspace\.yaml)$/,
    load: async () => (await import("./typescript/language.ts")).typescript,
  },
];

const byExtension = new Map(
  LANGUAGES.flatMap((language) =>
    Object.entries(language.dialects).map(([extension, dialect]) =>
      [extension, { language, dialect }] as const
    )
  ),
);

/** The language of a file and the extractor that reads it, if it is source. */
export function languageOf(path: string): { language: LanguageEntry; dialect: string } | undefined {
  return byExtension.get(path.slice(path.lastIndexOf(".")));
}

/** Whether a file is a nested configuration, or any language needs it to resolve imports. */
export function isManifest(fileName: string): boolean {
  return fileName === "plumbline.toml" || LANGUAGES.some(({ manifests }) => manifests.test(fileName));
}
