import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import manifest from "../../deno.json" with { type: "json" };
import { tryProgram } from "../../scripts/try_binary.ts";
import { CYCLE, project } from "../support/disk.ts";
import { repository } from "../support/repository.ts";
import { clone, must, PATH, run } from "./support.ts";

Deno.test("deno task install gives a command with the permissions of deno.json, and no more", async () => {
  using source = await clone();
  using home = project();
  await must(["deno", "task", "install"], { cwd: source.root, env: { DENO_INSTALL_ROOT: home.root } });
  await tryProgram(home.path("bin/plumbline"), { PATH });

  const { run: programs, env } = manifest.permissions.default;
  const granted = home.read("bin/plumbline").match(/--allow-[^\s']+|\s-A\b/g).sort();
  assert.deepEqual(granted, [
    `--allow-env=${env}`,
    "--allow-read",
    `--allow-run=${programs}`,
    "--allow-write",
  ]);
  assert.equal(source.git("status", "--porcelain", "--ignored"), "");
});

Deno.test("deno run -P compares with a base, keeps a cache and writes YAML, where a library path is set", async () => {
  using source = await clone();
  using p = repository({ "a.py": "x = 1\n", ".archguard.yml": "fail_on_violations: true\n" });
  using home = project();
  p.write(CYCLE);
  const { code, out } = await run([
    "deno",
    "run",
    "-P",
    source.path("cli.ts"),
    "scan",
    "--base",
    "HEAD",
    "-f",
    "yaml",
  ], {
    cwd: p.root,
    env: { LD_LIBRARY_PATH: home.root, PLUMBLINE_CACHE_DIR: home.root },
  });
  assert.equal(code, 1);
  assert.match(out, /new: 1/);
  assert.equal([...Deno.readDirSync(home.root)].length, 1);
  assert.equal(source.git("status", "--porcelain", "--ignored"), "");
});

Deno.test("another Deno project imports mod.ts by path, and scans with read permission alone", async () => {
  using source = await clone();
  using p = repository({
    ...CYCLE,
    "deno.json": "{}",
    "pnpm-workspace.yaml": "packages: [web]\n",
    "plumbline.toml": 'exclude = ["main.ts"]\n',
    "web/a.ts": 'import "./a";\n',
    "main.ts": `
      import { formatReport, type Report, scan } from "${pathToFileURL(source.path("mod.ts"))}";
      const report: Report = await scan(".");
      const page = await formatReport(report, "html");
      console.log(JSON.stringify([report.findings.map(({ path }) => path), report.problems, page.slice(0, 9)]));
    `,
  });
  const { out } = await must(["deno", "run", "--check", "--no-prompt", "--allow-read", "main.ts"], {
    cwd: p.root,
  });
  assert.deepEqual(JSON.parse(out), [["a.py", "web/a.ts"], [], "<!doctype"]);
});

Deno.test("deno publish --dry-run and deno doc --lint pass", async () => {
  using source = await clone();
  const { err } = await must(["deno", "publish", "--dry-run"], { cwd: source.root });
  for (const needed of ["workers/extract.ts", "page/style.css"]) assert.ok(err.includes(needed), needed);
  await must(["deno", "doc", "--lint", "mod.ts", "cli.ts"], { cwd: source.root });
});

Deno.test("users download nothing that only the tests need", () => {
  const locked = Deno.readTextFileSync(new URL("../../deno.lock", import.meta.url));
  assert.doesNotMatch(locked, /playwright|fast-check|"ajv|"(?:npm:)?(?:typescript|deno)@/);
});
