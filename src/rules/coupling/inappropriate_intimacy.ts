import { append, distinct } from "../../algorithms/collections.ts";
import { Use } from "../../facts/expressions.ts";
import { areKin, isA } from "../../model/hierarchy.ts";
import type { Access, Class, Member, Module, Routine } from "../../model/types.ts";
import { named } from "../../text/words.ts";
import { defineRule, type Draft, place } from "../rule.ts";

/** A class, or else a module's own functions and statements. */
type User = Class | Module;

/** When this share of the modules, and at least this many, use others' private names, those mean "internal". */
const [CONVENTION_SHARE, CONVENTION_LEAST] = [0.2, 10];

export const inappropriateIntimacy = defineRule({
  id: "inappropriate-intimacy",
  group: "coupling",
  aliases: ["private-access"],
  severity: "warning",
  summary:
    "Use of another class's non-public members, once for each user and owner. Info inside one module; " +
    "critical when two classes in different modules do it to each other.",
  reason: "The owner is free to change what it keeps private, and will break its user without warning.",
  exempt:
    "The same class and its kin; dunders; names that are public by convention, such as `_meta` and `_asdict`; " +
    "what an interface declares; " +
    "a private class, in its own module. Where a fifth of the modules, and at least 10, use the private names " +
    "of others, an underscore means internal to the project: only assignments from another module are " +
    "reported, as info.",
  example: {
    bad: {
      "tank.py":
        "class Tank:\n    def __init__(self):\n        self._litres = 0\n\n    def level(self):\n        return self._litres\n",
      "gauge.py": "class Gauge:\n    def read(self, tank):\n        return tank._litres\n",
    },
    fixed: {
      "tank.py":
        "class Tank:\n    def __init__(self):\n        self._litres = 0\n\n    def level(self):\n        return self._litres\n",
      "gauge.py": "class Gauge:\n    def read(self, tank):\n        return tank.level()\n",
    },
  },
  *check({ modules, routines }) {
    const found: Access[] = [];
    for (const { accesses } of [...modules, ...routines]) {
      for (const access of accesses) if (isTrespass(access)) found.push(access);
    }
    const abroad = found.filter(({ module, member }) => module !== member!.module);
    const internal = new Set(abroad.map(({ module }) => module)).size >=
      Math.max(CONVENTION_LEAST, modules.length * CONVENTION_SHARE);
    yield* internal ? assignments(abroad) : intimacies(found);
  },
});

/** Where private means internal to the project, only an assignment is worth a word. */
function* assignments(abroad: Access[]): Iterable<Draft> {
  for (const [user, byOwner] of byUserAndOwner(abroad.filter(({ uses }) => uses & Use.Written))) {
    for (const accesses of byOwner.values()) {
      yield { ...describe(user, accesses, { verb: "Assigns" }), severity: "info" };
    }
  }
}

function* intimacies(found: Access[]): Iterable<Draft> {
  const trespasses = byUserAndOwner(found);
  const answered = new Set<Access[]>();
  for (const [user, byOwner] of trespasses) {
    for (const [owner, accesses] of byOwner) {
      if (answered.has(accesses)) continue;
      if (owner.module === accesses[0].module) {
        yield { ...describe(user, accesses), severity: "info" };
        continue;
      }
      const back = trespasses.get(owner)?.get(user as Class);
      if (back) answered.add(back);
      yield { ...describe(user, accesses, { back }), severity: back ? "critical" : "warning" };
    }
  }
}

function byUserAndOwner(accesses: Access[]): Map<User, Map<Class, Access[]>> {
  const trespasses = new Map<User, Map<Class, Access[]>>();
  for (const access of accesses) {
    const user = access.user?.owner ?? access.module;
    if (!trespasses.has(user)) trespasses.set(user, new Map());
    append(trespasses.get(user)!, access.member!.owner!, access);
  }
  return trespasses;
}

/** `back` is what the owner does to the user in turn. */
function describe(
  user: User,
  accesses: Access[],
  { verb = "Uses", back }: { verb?: string; back?: Access[] } = {},
): Draft {
  const [first, ...rest] = accesses;
  const owner = first.member!.owner!;
  const names = namesOf(accesses);
  const inTurn = back ? `, which in turn uses its ${named(namesOf(back), 3)}` : "";
  return {
    at: first,
    symbol: "symbol" in user ? user.symbol : user.name,
    message: `${verb} ${named(names, 4)}, private to ${owner.name}${inTurn}.`,
    fix: remedy(accesses, owner),
    evidence: {
      owner: owner.qualifiedName,
      members: names,
      accesses: accesses.length,
      mutual: back !== undefined,
    },
    related: [
      { at: first.member!, note: `defines \`${first.name}\`` },
      ...[...rest, ...back ?? []].map((at) => ({ at, note: `uses \`${at.name}\`` })),
    ],
    key: [owner.name],
  };
}

function namesOf(accesses: Access[]): string[] {
  return distinct(accesses.map(({ name }) => name));
}

function isTrespass(access: Access): boolean {
  const { member, receiver } = access;
  if (receiver === "self" || receiver === "parent" || member?.visibility !== "private") return false;
  if (isOnBorrowedSelf(access) || !member.module.judged) return false;
  return !isOpenTo(access.module, member.owner!) && !isAmongKin(access);
}

/** An interface has no inside: it declares a member so that others can use it. A private class is its module's own. */
function isOpenTo(module: Module, owner: Class): boolean {
  return owner.kind === "interface" || (module === owner.module && owner.name.startsWith("_"));
}

/** A function that has a `self` or `this`, such as a decorator's wrapper or one put on a prototype, runs as a method. */
function isOnBorrowedSelf({ via, root }: Access): boolean {
  return !via && (root === "self" || root === "cls" || root === "this");
}

function isAmongKin({ user, owner, member }: Access): boolean {
  const cls = user?.owner;
  if (!cls) return false;
  return areKin(cls, owner!) || isA(cls, member!.owner!) ||
    (cls.outer !== undefined && isA(cls.outer, member!.owner!));
}

function remedy(accesses: Access[], owner: Class): string {
  for (const access of accesses) {
    const door = publicDoor(owner, access);
    if (door) {
      return `use ${owner.name}'s public \`${door.name}\` (${place(door)}) instead of \`${access.name}\`.`;
    }
  }
  const [{ name, user, member }] = accesses;
  if (member!.kind !== "field" || member!.role === "constant") {
    return `make \`${name}\` public on ${owner.name} (${place(member!)}), as others rely on it.`;
  }
  return `give ${owner.name} (${place(owner)}) a public method for what ${
    user ? `\`${user.name}\`` : "this module"
  } does with \`${name}\`.`;
}

/** A public method that does just what the access does: reads the field, sets it, or calls the method. */
function publicDoor(owner: Class, { member, uses }: Access): Routine | undefined {
  const writes = (bits: number) => (bits & Use.Written) !== 0;
  const serves = (method: Routine, target: Member) =>
    target.kind === "field"
      ? method.shape === (writes(uses) ? "writes-field" : "reads-field")
      : method.shape === "forwards" && method.name.includes(target.name.replace(/^[_#]+/, ""));
  return owner.methods.find((method) =>
    method.visibility === "public" && method.kind !== "constructor" && serves(method, member!) &&
    method.accesses.some((own) =>
      own.member === member && own.receiver === "self" && writes(own.uses) === writes(uses)
    )
  );
}
