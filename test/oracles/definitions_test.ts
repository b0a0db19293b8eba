import { corpusPath } from "../../bench/corpora.ts";
import { assertAgreement } from "./agreement.ts";
import { CORPUS } from "./corpus.ts";
import { askPython } from "./peers.ts";
import { askPlumbline } from "./plumbline.ts";

interface AstOutput {
  files: { path: string; classes: number; functions: number }[];
  skipped: number;
}

Deno.test(`parse finds as many classes and functions as ast in each file of ${CORPUS}`, async () => {
  const folder = await corpusPath(CORPUS);
  const { files, skipped } = await askPython<AstOutput>("ast_definitions.py", { args: [folder] });

  const parsed = await askPlumbline("parse", [folder]);
  const ours = new Map(parsed.files.map(({ path, facts }) => [path, facts]));

  const differences = files.flatMap(({ path, classes, functions }) => {
    const facts = ours.get(path);
    if (!facts) return [`${path}: not listed by Plumbline`];
    if (facts.classes.length === classes && facts.functions.length === functions) return [];
    return [
      `${path}: ast has ${classes} classes and ${functions} functions, ` +
      `Plumbline ${facts.classes.length} and ${facts.functions.length}`,
    ];
  });
  assertAgreement({ subject: "files' definition counts", total: files.length, differences, skipped }, 100);
});
