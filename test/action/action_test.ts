import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { keepComment } from "../../action/comment.ts";
import { GitHub } from "../../action/github.ts";
import { parse } from "../../src/deps/yaml.ts";
import { CHECKOUT, CYCLE, project } from "../support/disk.ts";
import { GIT_ENVIRONMENT, repository } from "../support/repository.ts";
import { BOT, mockGitHub, TOKEN } from "./mock_github.ts";

const ACTION = parse(Deno.readTextFileSync(`${CHECKOUT}action.yml`));
const STEP = ACTION.runs.steps.find(({ id }) => id === "scan");

/** Runs action.yml's own step, as a runner would. */
async function act(cwd, github, pull, inputs = {}) {
  const event = pull && { pull_request: { number: 7, base: { sha: pull.base }, head: { sha: pull.head } } };
  using files = project({ event: JSON.stringify(event ?? {}), summary: "", output: "" });
  const given = Object.entries(STEP.env).map(([variable, expression]) => {
    const name = /inputs\.([\w-]+)/.exec(expression)[1];
    return [variable, { token: TOKEN, ...inputs }[name] ?? ACTION.inputs[name].default ?? ""];
  });
  const env = {
    ...GIT_ENVIRONMENT,
    ...Object.fromEntries(given),
    GITHUB_ACTION_PATH: CHECKOUT,
    GITHUB_API_URL: github.url,
    GITHUB_REPOSITORY: "o/r",
    GITHUB_EVENT_NAME: pull ? "pull_request" : "push",
    GITHUB_EVENT_PATH: files.path("event"),
    GITHUB_STEP_SUMMARY: files.path("summary"),
    GITHUB_OUTPUT: files.path("output"),
  };
  const { code, stdout, stderr } = await new Deno.Command("bash", { args: ["-c", STEP.run], cwd, env })
    .output();
  const [log, summary] = [new TextDecoder().decode(stdout), files.read("summary")];
  assert.equal(new TextDecoder().decode(stderr), "");
  assert.ok(!(log + summary).includes(TOKEN));
  const outputs = Object.fromEntries(files.read("output").trim().split("\n").map((line) => line.split("=")));
  return { code, log, summary, outputs };
}

/** A repository whose last commit adds a cycle beside an old one. */
function pullRequest() {
  const repo = repository({ "c.py": "import d\n", "d.py": "import c\n" });
  const base = repo.git("rev-parse", "HEAD");
  repo.git("switch", "--quiet", "-c", "topic");
  return { ...repo, base, head: repo.commit(CYCLE) };
}

function keep(github, text, path = ".") {
  const render = (size) => Promise.resolve(text ?? "x".repeat(size));
  return keepComment(new GitHub(github.url, TOKEN), {
    repository: "o/r",
    number: 7,
    path,
    author: BOT.login,
    render,
  });
}

Deno.test("action.yml hands every input over by the environment, and none to the shell", () => {
  for (const { run = "" } of ACTION.runs.steps) assert.ok(!run.includes("${{"));
  const passed = Object.keys(ACTION.inputs).map((name) => `\${{ inputs.${name} }}`);
  assert.deepEqual(Object.values(STEP.env), passed);
});

Deno.test("the action fails on a new cycle only, and updates its comment once that is mended", async () => {
  using pull = pullRequest();
  await using github = mockGitHub();
  const { code, outputs, summary } = await act(pull.root, github, pull);
  assert.deepEqual([code, outputs["exit-code"], outputs.critical], [1, "1", "1"]);
  assert.deepEqual(Object.keys(outputs).sort(), Object.keys(ACTION.outputs).sort());
  assert.match(summary, /failed.*1 new.*a\.py/s);
  assert.ok(github.comments[0].body.endsWith(summary));
  const head = pull.commit({ "b.py": "" });
  assert.equal((await act(pull.root, github, { ...pull, head }, { path: "./" })).code, 0);
  assert.deepEqual(github.comments.map(({ body }) => /passed/.test(body)), [true]);
});

Deno.test("the action warns of a read-only token, and still gives the summary and verdict", async () => {
  using pull = pullRequest();
  await using github = Object.assign(mockGitHub(), { readOnly: true });
  const { code, log, summary } = await act(pull.root, github, pull);
  assert.equal(code, 1);
  assert.match(log, /^::warning .*403.*read-only/m);
  assert.match(summary, /import-cycle/);
});

Deno.test("the action scans everything on a push, and calls no API", async () => {
  using pull = pullRequest();
  await using github = mockGitHub();
  const { code, outputs } = await act(pull.root, github, undefined, { "fail-on": "never" });
  assert.deepEqual([code, outputs.critical, github.requests], [0, "2", []]);
});

for (const ref of ["topic", "main"]) {
  Deno.test(`the action deepens a shallow ${ref === "main" ? "trial merge" : "head"}, or says how`, async () => {
    using pull = pullRequest();
    using clone = project();
    await using github = mockGitHub();
    pull.git("switch", "--quiet", "main");
    pull.commit({ "e.py": "import f\n", "f.py": "import e\n" });
    pull.git("merge", "--quiet", "--no-edit", "topic");
    pull.git("clone", "--quiet", "--depth=1", "--branch", ref, pathToFileURL(pull.root).href, clone.root);
    pull.git("-C", clone.root, "remote", "set-url", "origin", pull.path("gone"));
    const stuck = await act(clone.root, github, pull);
    assert.equal(stuck.code, 2);
    assert.match(stuck.log, /^::error .*fetch-depth: 0/m);
    assert.match(github.comments[0].body, /could not scan/);
    pull.git("-C", clone.root, "remote", "set-url", "origin", pathToFileURL(pull.root).href);
    const { code, outputs } = await act(clone.root, github, pull);
    assert.deepEqual([code, outputs.critical], [1, "1"]);
  });
}

Deno.test("keepComment finds its own comment on a later page, past copies and quotations", async () => {
  await using github = mockGitHub();
  await keep(github, "old");
  const { body } = github.comments.pop();
  github.add(body, { login: "someone", type: "User" });
  github.add(body, null);
  github.add(`> ${body}`, BOT);
  for (let i = 0; i < 230; i++) github.add("Looks good", { login: "someone", type: "User" });
  const ours = github.add(body, BOT);
  await keep(github, "new");
  assert.deepEqual(github.comments.filter(({ body }) => body.endsWith("new")), [ours]);
  await keep(github, "new");
  await keep(github, "other", "lib");
  assert.deepEqual(github.requests.filter((method) => method !== "GET"), ["POST", "PATCH", "POST"]);
});

Deno.test("keepComment shortens a body that is too long, and gives up in the end", async () => {
  await using github = Object.assign(mockGitHub(), { limit: 20_000 });
  await keep(github);
  assert.deepEqual([github.requests, github.comments.length], [["GET", "POST", "POST"], 1]);
  github.limit = 10;
  await assert.rejects(keep(github, undefined, "lib"), /422/);
});

Deno.test("GitHub follows no link or redirect to another origin", async () => {
  await using github = mockGitHub();
  await using other = mockGitHub();
  github.intercept = () => Response.json([], { headers: { link: `<${other.url}>; rel="next"` } });
  await assert.rejects(keep(github, "text"), /another origin/);
  github.intercept = () => Response.redirect(other.url, 307);
  await assert.rejects(keep(github, "text"), /another origin/);
  assert.deepEqual(other.requests, []);
});
