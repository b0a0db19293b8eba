/** What the action tells the runner. */
import { printable } from "../src/report/terminal.ts";
import { variable } from "./inputs.ts";

/** Shows a message on the check. It stays on one line, so it cannot start a command of its own. */
export function annotate(level: "warning" | "error", message: string): void {
  console.log(`::${level} title=Plumbline::${printable(message).replaceAll("%", "%25")}`);
}

/** Logs text that holds names from the scanned code, with workflow commands turned off. */
export function logVerbatim(text: string): void {
  const key = crypto.randomUUID();
  console.log(`::stop-commands::${key}\n${text}::${key}::`);
}

export function setOutputs(outputs: Record<string, number>): void {
  append("GITHUB_OUTPUT", Object.entries(outputs).map(([name, value]) => `${name}=${value}\n`).join(""));
}

export function addSummary(markdown: string): void {
  append("GITHUB_STEP_SUMMARY", markdown);
}

function append(name: string, text: string): void {
  const path = variable(name);
  if (path) Deno.writeTextFileSync(path, text, { append: true });
}
