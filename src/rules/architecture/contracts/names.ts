/** The names in contracts. `.` and `/` separate alike, so a name is held in its dotted form. */

/** A name or pattern in its dotted form. */
export function dotted(name: string): string {
  return name.trim().split(/[./\\]/).filter(Boolean).join(".");
}

/** The package that holds a name; empty at the top. */
export function parentOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf(".")));
}

/** A name and the packages above it, nearest first. */
export function lineage(name: string): string[] {
  const names: string[] = [];
  for (; name; name = parentOf(name)) names.push(name);
  return names;
}

/** Whether a name is a package's, or lies below it. */
export function isWithin(name: string, outer: string): boolean {
  return name === outer || name.startsWith(`${outer}.`);
}

/** Tests names against a dotted pattern, in which `*` is one part and `**` is one or more. */
export function nameMatcher(pattern: string): (name: string) => boolean {
  const wanted = pattern.split(".");
  return (name) => {
    // How many parts of the pattern each way of matching has used so far.
    let used = [0];
    for (const part of name.split(".")) {
      const next = new Set<number>();
      for (const i of used) {
        if (wanted[i] === part || wanted[i] === "*" || wanted[i] === "**") next.add(i + 1);
        if (wanted[i - 1] === "**") next.add(i);
      }
      if (next.size === 0) return false;
      used = [...next];
    }
    return used.includes(wanted.length);
  };
}
