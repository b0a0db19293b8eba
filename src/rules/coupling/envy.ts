/** Measures how much a method leans on another class, and tells when that is no fault. */
import { distinct, groupBy, maxBy } from "../../algorithms/collections.ts";
import { Use } from "../../facts/expressions.ts";
import { areKin } from "../../model/hierarchy.ts";
import type { Access, Class, Package, Routine } from "../../model/types.ts";
import { mayOverride } from "../roles.ts";

/** A class with this many methods that use another is its facade or manager by design. */
const FACADE_METHODS = 8;
/** These are made to be read by others. */
const CARRIERS = /(?:Description|Config|Settings|Options|Context|Event|Request|Response)$/;
/** Reading another object is the whole job of these. */
const MAPPING_METHODS =
  /^_*(?:async_)?(?:to|from|as|visit|map|dump|convert|copy|clone|export|(?:de)?seriali[sz]e|(?:un)?marshal|encode|create|build|make|fill|populate)(?![a-z])|_(?:dict|json|payload|context|kwargs|attributes)$|[a-z](?:Json|JSON|Payload|Dto|Props)$/;
const MAPPING_CLASSES =
  /(?:Seriali[sz]er|Mapper|Converter|Adapter|Visitor|Encoder|Exporter|Presenter|Formatter|Renderer|Compiler|Builder|Factory|Proxy|Wrapper)$/;

/** A method beside the other class that it uses most. */
export interface Envy {
  method: Routine;
  envied: Class;
  /** Its accesses to that class. */
  uses: Access[];
  /** How many accesses it makes in all. */
  total: number;
  /** The members of that class that it uses. */
  members: string[];
  /** The members of its own class that it uses. */
  own: string[];
  /** Those of its own that it would have to be passed, if it moved. */
  needed: string[];
}

/** Whether a method uses another class at all, and is free to move. */
export function isCandidate(method: Routine): boolean {
  if (method.kind !== "method" && method.kind !== "getter") return false;
  return !method.overridden && !mayOverride(method) && method.accesses.some(isForeign);
}

/** The class that a method uses most, if that is often enough and a large enough share of what it uses. */
export function envyOf(method: Routine, least: number, threshold: number): Envy | undefined {
  const accesses = destinations(method);
  const foreign = accesses.filter((access) => isForeign(access) && !areKin(access.owner!, method.owner!));
  const most = maxBy(groupBy(foreign, ({ owner }) => owner!), ([, group]) => group.length);
  if (!most) return undefined;
  const [envied, uses] = most;
  if (uses.length < least || uses.length <= threshold * accesses.length) return undefined;
  const members = distinct(uses.map(({ name }) => name));
  const leads = new Set(uses.map(({ via }) => via?.name));
  const own = distinct(accesses.filter(({ receiver }) => receiver === "self").map(({ name }) => name));
  const needed = own.filter((name) => name !== method.name && !leads.has(name));
  return { method, envied, uses, total: accesses.length, members, own, needed };
}

/** Whether using the other class is the job of the method, or of its class. */
export function isByDesign({ method, envied, uses, members }: Envy): boolean {
  return isMapping(method, uses) || !couldTake(envied, method) || isCommanding(uses, members) ||
    isFacade(method.owner!, envied) || isRegistry(method.owner!, envied);
}

/** Whether it only rereads one member of an argument, or needs much of its own class too. */
export function isSlight({ uses, members, needed }: Envy, least: number): boolean {
  if (members.length === 1 && least > 1 && !uses.some(({ via }) => via)) return true;
  return needed.length >= 3 && needed.length * 2 > members.length;
}

function isForeign({ receiver, member }: Access): boolean {
  return receiver === "instance" && member !== undefined;
}

/** A method's accesses, without the hops that only lead to a member of a project class. */
function destinations({ accesses }: Routine): Access[] {
  const passed = new Set(accesses.filter(isForeign).map(({ via }) => via));
  return accesses.filter((access) =>
    !passed.has(access) && access.receiver !== "module" && access.receiver !== "class"
  );
}

function isMapping({ name, owner, accesses }: Routine, uses: Access[]): boolean {
  const copied = accesses.filter(({ receiver, source }) =>
    receiver === "self" && uses.some((use) => use.name === source)
  );
  if (copied.length * 2 > uses.length) return true;
  const handedOn = uses.filter((access) => access.uses & Use.Named && access.uses & Use.Passed);
  const fillsIn = uses.filter((access) => access.uses & Use.Written && access.rootKind === "variable");
  return fillsIn.length * 2 > uses.length || MAPPING_METHODS.test(name) ||
    MAPPING_CLASSES.test(owner!.name) || handedOn.length * 2 > uses.length;
}

/** Telling a collaborator what to do, however often, takes nothing from it. */
function isCommanding(uses: Access[], members: string[]): boolean {
  return members.length <= 2 && uses.every((access) => access.uses & Use.WithArguments);
}

/** A class that keeps such objects by key is there to manage them. */
function isRegistry({ fields }: Class, envied: Class): boolean {
  return fields.some(({ category, holds }) => category === "mapping" && holds === envied);
}

function isFacade({ methods }: Class, envied: Class): boolean {
  return methods.filter(({ accesses }) => accesses.some(({ owner }) => owner === envied)).length >=
    FACADE_METHODS;
}

/** The packages that use the objects of each class. */
export function clientsOf(routines: Routine[]): Map<Class, Set<Package>> {
  const clients = new Map<Class, Set<Package>>();
  for (const { accesses, module } of routines) {
    for (const access of accesses) {
      if (!isForeign(access)) continue;
      const known = clients.get(access.owner!);
      if (known) known.add(module.package);
      else clients.set(access.owner!, new Set([module.package]));
    }
  }
  return clients;
}

/** Whether the method could go there: the class is ours to change, and not one that the method makes. */
function couldTake(envied: Class, method: Routine): boolean {
  return envied.module.judged && envied.kind !== "interface" && envied.kind !== "exception" &&
    !CARRIERS.test(envied.name) && !method.calls.some(({ creates }) => creates === envied);
}
