/** The GitHub Action: scans, reports, and exits with the scan's code. */
import { exitCode, formatReport, scan, UsageError } from "../mod.ts";
import { causeOf } from "../src/errors.ts";
import { markdownCode, markdownProse } from "../src/report/markdown_text.ts";
import { prepareBase } from "./checkout.ts";
import { keepComment, type Sticky } from "./comment.ts";
import { GitHub, Refusal } from "./github.ts";
import { type Inputs, readInputs, variable } from "./inputs.ts";
import { addSummary, annotate, logVerbatim, setOutputs } from "./runner.ts";

/** GitHub drops a step's summary of over 1 MiB. */
const SUMMARY_BYTES = 900_000;

const token = variable("INPUT_TOKEN") ?? "";
// Git, and whatever it starts, has no need of it.
Deno.env.delete("INPUT_TOKEN");

async function run(inputs: Inputs): Promise<number> {
  const { path, options, pullRequest } = inputs;
  const base = options.base ?? (pullRequest && await prepareBase(path, pullRequest));
  const report = await scan(path, { ...options, base });
  const { score, critical, warning, info } = report.summary;
  setOutputs({ score, critical, warning, info, fixed: report.comparison?.fixed ?? 0 });
  logVerbatim(await formatReport(report, "table"));
  await publish(inputs, (maxBytes) => formatReport(report, "markdown", { maxBytes }));
  const code = exitCode(report);
  if (code === 1) annotate("error", `There are findings at or above ${report.failOn}. See the job summary.`);
  if (code === 3) annotate("error", "Some files could not be analysed. See the job summary.");
  return code;
}

/** Writes the summary and the comment. A comment that fails never changes the verdict. */
async function publish(
  { path, comment, author, pullRequest }: Inputs,
  body: Sticky["render"],
): Promise<void> {
  const footer = path === "." ? "" : `\nScanned ${markdownCode(path, { inTable: false })}.\n`;
  const render = async (maxBytes: number) => await body(maxBytes) + footer;
  addSummary(await render(SUMMARY_BYTES));
  if (!comment || !pullRequest) return;
  try {
    const [api, repository] = [variable("GITHUB_API_URL"), variable("GITHUB_REPOSITORY")];
    if (!api || !repository) throw new Error("GITHUB_API_URL or GITHUB_REPOSITORY is not set");
    const sticky = { repository, number: pullRequest.number, path, author, render };
    const login = await keepComment(new GitHub(api, token), sticky);
    if (login && login.toLowerCase() !== author.toLowerCase()) {
      annotate("warning", `Set comment-author to ${login}, or each run will add another comment.`);
    }
  } catch (error) {
    const remedy = isDenied(error)
      ? " A fork's token is read-only; otherwise give the job `pull-requests: write`."
      : "";
    annotate("warning", `Could not comment: ${causeOf(error)}.${remedy} The report is in the job summary.`);
  }
}

/** GitHub answers 403 to too many requests as well. */
function isDenied(error: unknown): boolean {
  return error instanceof Refusal && error.status === 403 && !/rate limit/i.test(error.answer);
}

let inputs: Inputs | undefined;
try {
  inputs = readInputs();
  Deno.exitCode = await run(inputs);
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  Deno.exitCode = 2;
  annotate("error", error.message);
  // An earlier "passed" must not stand.
  const text = `## Plumbline: could not scan\n\n${markdownProse(error.message, { inTable: false })}\n`;
  if (inputs) await publish(inputs, () => Promise.resolve(text));
  else addSummary(text);
}
setOutputs({ "exit-code": Deno.exitCode });
