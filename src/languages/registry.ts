import type { Language } from "./language.ts";
import { python } from "./python/language.ts";

/** Every language that Plumbline reads. */
export const LANGUAGES: Language[] = [python];

const byExtension = new Map(
  LANGUAGES.flatMap((language) =>
    Object.entries(language.dialects).map(([extension, dialect]) =>
      [extension, { language, dialect }] as const
    )
  ),
);

/** The language of a file and the extractor that reads it, if it is source. */
export function languageOf(path: string): { language: Language; dialect: string } | undefined {
  return byExtension.get(path.slice(path.lastIndexOf(".")));
}

/** Whether a file is a nested configuration, or any language needs it to resolve imports. */
export function isManifest(fileName: string): boolean {
  return fileName === "plumbline.toml" || LANGUAGES.some((language) => language.isManifest(fileName));
}
