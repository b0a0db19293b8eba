#!/usr/bin/env node
// The npm package's command: runs `cli.ts` on the Deno that npm installed, with the permissions of `deno.json`.
import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { constants } from "node:os";
import process from "node:process";
import { fileURLToPath } from "node:url";

/** @param {Error} error */
function fail(error) {
  const cause = error.message.split("\n")[0];
  console.error(`error: Cannot start Deno: ${cause}\nInstall Plumbline again, without --omit=optional.`);
  process.exit(2);
}

/** The executable itself. The package's own command would start a second Node, and pass on no signal. */
function denoPath() {
  try {
    return createRequire(import.meta.url)("deno/install_api.cjs").runInstall();
  } catch (error) {
    fail(/** @type {Error} */ (error));
  }
}

const [config, cli] = ["../deno.json", "../cli.ts"].map((path) =>
  fileURLToPath(new URL(path, import.meta.url))
);
const child = spawn(denoPath(), [
  "run",
  "--quiet",
  "--no-prompt",
  "-P",
  "--config",
  config,
  cli,
  ...process.argv.slice(2),
], {
  stdio: "inherit",
  env: { ...process.env, DENO_NO_UPDATE_CHECK: "1" },
});
for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM"])) {
  process.on(signal, () => child.kill(signal));
}
child.on("error", fail);
child.on("exit", (code, signal) => process.exit(signal ? 128 + constants.signals[signal] : code));
