/** The text of the git hooks: POSIX shell, which git brings along on every system. */
import { hashText } from "../algorithms/hash.ts";
import { BASELINE_FILE } from "../history/baseline_file.ts";
import { LANGUAGES } from "../languages/registry.ts";

export const HOOKS = ["pre-commit", "pre-push"] as const;
export type HookName = typeof HOOKS[number];
/** The suffix under which the user's own hook is kept. */
export const KEPT = ".before-plumbline";

/** A project that a hook checks: its folder from the top and, where repositories share hooks, its git folder. */
export type Watched = [folder: string, gitFolder: string];

const SEAL = /^# plumbline-hook (\w+) (.*)\n/m;

/** The projects of a hook that Plumbline wrote, and whether it has been edited since. Nothing for any other hook. */
export function readScript(text: string): { watched: Watched[]; edited: boolean } | undefined {
  const [seal, hash, list] = SEAL.exec(text) ?? [];
  if (!seal) return undefined;
  const edited = hash !== hashText(list + text.replace(`#!/bin/sh\n${seal}`, ""));
  return { watched: edited ? [] : JSON.parse(list), edited };
}

/** A hook that runs the user's own, and then checks each project with `plumbline`, or else with `command`. */
export function script(name: HookName, watched: Watched[], command: string[]): string {
  const sources = LANGUAGES.flatMap(({ dialects }) => Object.keys(dialects)).map((end) => quoted(`*${end}`));
  const pushes = name === "pre-push";
  const body = `# Written by \`plumbline init --hooks\`. Your own commands belong in ${name}${KEPT}.
hooks=$(CDPATH= cd -- "$(dirname -- "$0")" && pwd -P)
kept=$hooks/${name}${KEPT}
trap 'exit 130' HUP INT TERM

# Hook managers go by a hook's name and its neighbours, so it runs in a mirror of this folder.
earlier() (
  [ -x "$kept" ] || exit 0
  mirror=$(mktemp -d "$hooks.XXXXXX" 2>/dev/null) || exec "$kept" "$@"
  trap 'rm -rf "$mirror"' EXIT
  trap 'exit 130' HUP INT TERM
  echo '*' >"$mirror/.gitignore"
  cp -Pp "$kept" "$mirror/${name}"
  ln -s "$hooks"/* "$hooks"/.[!.]* "$mirror" 2>/dev/null
  "$mirror/${name}" "$@"
)

run() {
  if command -v plumbline >/dev/null 2>&1; then plumbline "$@"; else ${command.map(quoted).join(" ")} "$@"; fi
}

# Neither a project without source nor a file that cannot be analysed (exit 3) blocks.
scan() {
  { errors=$(run scan "$@" --format table 2>&1 >&3 </dev/null); code=$?; } 3>&2
  case $code:$errors in 2:*'No source file'*) return 0 ;; esac
  [ -z "$errors" ] || printf '%s\\n' "$errors" >&2
  case $code in 0 | 3) return 0 ;; esac
  echo 'plumbline: blocked by the ${name} hook. Use --no-verify to go ahead anyway.' >&2
  return 1
}

applies() {
  [ -z "$1" ] || [ "$1" -ef "$(git rev-parse --git-common-dir)" ]
}

same_source() {
  git -C "$folder" diff --quiet --no-ext-diff --no-textconv "$@" -- ${sources.join(" ")}
}

${pushes ? PUSH : COMMIT}
${
    watched.map(([folder, git]) => `if applies ${quoted(git)}; then check ${quoted(folder)} || exit; fi\n`)
      .join("")
  }`;
  const list = JSON.stringify(watched);
  return `#!/bin/sh\n# plumbline-hook ${hashText(list + body)} ${list}\n${body}`;
}

function quoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

const COMMIT = `check() {
  folder=$1
  [ ! -d "$folder" ] || same_source --cached || scan --staged "$folder"
}

earlier "$@" || exit`;

const PUSH = `# Where a commit leaves the remote's branch or its default branch, whichever is later.
base_of() {
  base=$(git merge-base "$1" "$2" 2>/dev/null)
  for branch in HEAD main master; do
    fork=$(git merge-base "$1" "refs/remotes/$remote/$branch" 2>/dev/null) || continue
    if [ -z "$base" ] || git merge-base --is-ancestor "$base" "$fork"; then base=$fork; fi
    break
  done
  echo "$base"
}

# What is pushed is not what is on disk, so it is checked out aside, at a fixed path that keeps its cache.
scan_aside() (
  copy=$(git rev-parse --absolute-git-dir)/plumbline-push
  unset $(git rev-parse --local-env-vars)
  trap 'git worktree remove --force "$copy" 2>/dev/null' EXIT
  trap 'exit 130' HUP INT TERM
  git worktree remove --force "$copy" 2>/dev/null
  git -c core.hooksPath=/dev/null worktree add --quiet --detach "$copy" "$commit" </dev/null || exit
  [ -d "$copy/$folder" ] || exit 0
  for file in plumbline.toml ${BASELINE_FILE}; do
    [ -e "$copy/$folder/$file" ] || cp "$folder/$file" "$copy/$folder/" 2>/dev/null
  done
  (cd "$copy" && scan --base "$base" "$folder")
)

check() {
  folder=$1
  printf '%s\\n' "$updates" | while read -r _ ours ref theirs; do
    # A deletion pushes no commit.
    commit=$(git rev-parse --verify --quiet "$ours^{commit}") || continue
    base=$(base_of "$commit" "$theirs")
    if [ -z "$base" ]; then
      echo "plumbline: $ref has no known base on the remote, so it is not checked." >&2
    elif [ -d "$folder" ] && same_source "$base" "$commit"; then
      continue
    elif [ -d "$folder" ] && [ "$commit" = "$(git rev-parse HEAD)" ] &&
      [ -z "$(git status --porcelain --untracked-files=normal)" ]; then
      scan --base "$base" "$folder" || exit
    else
      scan_aside || exit
    fi
  done
}

remote=$1
updates=$(cat)
{ [ -z "$updates" ] || printf '%s\\n' "$updates"; } | earlier "$@" || exit`;
