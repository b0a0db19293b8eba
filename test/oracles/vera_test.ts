import assert from "node:assert/strict";
import { projectPath } from "../../bench/subprocess.ts";
import { findRule } from "../../mod.ts";
import { plumbline } from "../support/disk.ts";
import { askPython, peerPython } from "./peers.ts";

const FIXTURE = projectPath("fixtures/vera");
/** Its seven rules, and W2902 for layers. */
const CODES = ["CD001", "DC001", "FE001", "GO001", "TC001", "TC002", "TC003", "W2902"];

/** What Vera reports that is no fault, and why. */
const FALSE_FINDINGS = {
  "TC001 services/booking.py:15": "Raises an exception, which nobody would inject.",
  "TC002 controllers/desk.py:23": "Calls string methods in a row, and so knows of one type only.",
};

const label = ({ code, path, line }) => `${code} ${path}:${line}`;

function isSame(theirs, ours) {
  if (findRule(theirs.code).id !== ours.rule) return false;
  // Vera puts a cycle in any file of the package, and a clump on its class, so those are compared by content.
  if (theirs.code === "CD001") {
    const modules = (text) => [...new Set(text.match(/\w+\.\w+/g))].sort().join();
    return modules(theirs.message) === modules(ours.message);
  }
  if (theirs.path !== ours.path) return false;
  if (theirs.code !== "DC001") return theirs.line === ours.line;
  return /\((.*?)\)/.exec(theirs.message)[1].split(", ").every((name) =>
    ours.message.includes(`\`${name}\``)
  );
}

Deno.test("with one pyproject.toml, Plumbline has every true finding of Vera Syntaxis, and no other", async () => {
  const theirs = await askPython("vera_findings.py", {
    python: await peerPython("vera-syntaxis"),
    args: [FIXTURE],
  });
  const { findings } = (await plumbline(["scan", FIXTURE, "--select", CODES.join(), "-f", "json"])).json;

  const isFound = (finding) => findings.some((ours) => isSame(finding, ours));
  assert.deepEqual(theirs.filter((f) => !isFound(f)).map(label).sort(), Object.keys(FALSE_FINDINGS));
  assert.deepEqual(theirs.filter(isFound).map(({ code }) => code).sort(), CODES);
  assert.deepEqual(findings.filter((ours) => !theirs.some((finding) => isSame(finding, ours))), []);
});
