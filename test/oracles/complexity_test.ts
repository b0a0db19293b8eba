import { corpusPath } from "../../bench/corpora.ts";
import { assertAgreement } from "./agreement.ts";
import { CORPUS } from "./corpus.ts";
import { askPython, peerPython } from "./peers.ts";
import { askPlumbline } from "./plumbline.ts";

interface RadonOutput {
  functions: { path: string; line: number; name: string; complexity: number }[];
  skipped: number;
}

Deno.test(`parse agrees with radon on the complexity of ${CORPUS}'s functions`, async () => {
  const folder = await corpusPath(CORPUS);
  const { functions, skipped } = await askPython<RadonOutput>("radon_complexity.py", {
    python: await peerPython("radon"),
    args: [folder],
  });

  const { files } = await askPlumbline("parse", [folder]);
  const ours = new Map(
    files.flatMap(({ path, facts }) =>
      facts.functions.map(({ line, complexity }) => [`${path}:${line}`, complexity])
    ),
  );

  const differences = functions.flatMap(({ path, line, name, complexity }) => {
    const actual = ours.get(`${path}:${line}`) ?? "missing";
    return actual === complexity ? [] : [`${path}:${line} ${name}: radon ${complexity}, Plumbline ${actual}`];
  });
  assertAgreement({ subject: "function complexities", total: functions.length, differences, skipped }, 99);
});
