/** Tells which framework a class belongs to, from its ancestry, its decorators and how it declares fields. */
import { type Declarations, type Declared, keyword, lastName } from "../../../model/declarations.ts";
import { nestedClass, ownField } from "../../../model/hierarchy.ts";
import type { Class, ClassKind, Framework } from "../../../model/types.ts";
import { declaresDjangoField } from "./django.ts";
import { declaresColumn, isMapped } from "./sqlalchemy.ts";

/** Patterns leave the middle of a name open, since a framework's own source names its classes in full. */
const BASES: [Framework, RegExp][] = [
  ["enum", /^(?:enum\.(?!.*(?:Meta|Type)$)|django\.db\.models\..*Choices$)|\.(?:Str|Int)Enum$/],
  ["named-tuple", /^(?:typing(?:_extensions)?\.NamedTuple|collections\.namedtuple\(\))/],
  ["typed-dict", /^(?:typing|typing_extensions|mypy_extensions)\.TypedDict/],
  [
    "django",
    /^django\.(?:contrib\.gis\.)?db\.models\.(?:base\.)?Model$|^django\.contrib\.auth\..*Abstract\w*User$/,
  ],
  ["sqlalchemy", /^sqlalchemy\..*(?:DeclarativeBase\w*|declarative_base\(\))$|^flask_sqlalchemy\..*\.Model$/],
  [
    "pydantic",
    /^(?:pydantic(?:_settings)?\..*(?:Base|Root|Generic)(?:Model|Settings)|sqlmodel\..*SQLModel)$/,
  ],
];

const DECORATORS: [Framework, RegExp][] = [
  ["dataclass", /^(?:dataclasses|pydantic\.(?:v1\.)?dataclasses)\.dataclass$/],
  ["attrs", /^attrs?\.(?:s|attrs|define|frozen|mutable|dataclass)$/],
];

const KINDS: Partial<Record<Framework, ClassKind>> = {
  django: "entity",
  sqlalchemy: "entity",
  enum: "enum",
  protocol: "interface",
  plain: "plain",
};

const EXCEPTION =
  /(?:Error|Exception|Warning|Exit|Interrupt|StopIteration|\.error|\.Invalid|\.Http404|NotFound)$|\.(?:exc|exceptions|errors)\.[A-Z]/;

/** Reads a class whose ancestors have been read. */
export function readClass(cls: Class, declarations: Declarations, forced: Framework | undefined): void {
  const decorator = declarations.decorators(cls).find(({ name }) =>
    DECORATORS.some(([, is]) => is.test(name))
  );
  cls.framework = frameworkOf(cls, declarations, forced) ?? recordFrameworkOf(cls, decorator, forced) ??
    "plain";
  cls.kind = isException(cls) ? "exception" : KINDS[cls.framework] ?? "record";
  cls.abstract = cls.kind === "interface" || isDeclaredAbstract(cls, declarations);
  if (cls.kind !== "record") return;
  cls.frozen = isFrozen(cls, decorator) || isConfiguredFrozen(cls, declarations);
  cls.comparesByValue = flagOf(decorator, "eq") !== "false" && flagOf(decorator, "cmp") !== "false";
}

function flagOf(decorator: Declared | undefined, name: string): string | undefined {
  return decorator && keyword(decorator, name)?.text;
}

function isFrozen({ framework, bases }: Class, decorator: Declared | undefined): boolean {
  return framework === "named-tuple" || flagOf(decorator, "frozen") === "true" ||
    decorator?.name.endsWith(".frozen") || bases.some((base) => base.frozen);
}

function isException({ bases, hasUnknownBase, name, libraryBases }: Class): boolean {
  return bases.some((base) => base.kind === "exception") ||
    (hasUnknownBase && /(?:Error|Exception|Warning)$/.test(name)) ||
    libraryBases.some((name) => EXCEPTION.test(name));
}

/** The framework of a record that no library base gives away. */
function recordFrameworkOf(
  { bases, fields }: Class,
  decorator: Declared | undefined,
  forced: Framework | undefined,
): Framework | undefined {
  if (decorator) return DECORATORS.find(([, pattern]) => pattern.test(decorator.name))![0];
  const inherited = bases.find((base) => base.kind === "record");
  if (inherited) return inherited.framework;
  const isForced = forced === "pydantic" &&
    fields.some(({ origin, annotation }) => origin === "body" && annotation);
  return isForced ? forced : undefined;
}

function frameworkOf(
  cls: Class,
  declarations: Declarations,
  forced: Framework | undefined,
): Framework | undefined {
  if (cls.libraryBases.some((name) => /^typing(?:_extensions)?\.Protocol$/.test(name))) return "protocol";
  const declared = cls.fields.filter((field) => declarations.isCall(field));
  const isForced = (forced === "django" || forced === "sqlalchemy") &&
    (declared.some((field) => DECLARES[forced](declarations.initial(field), { strict: false })) ||
      (forced === "sqlalchemy" && cls.fields.some((field) => isMapped(field, { strict: false }))));
  if (isForced) return forced;

  const inherited = cls.bases.find((base) => BASES.some(([framework]) => framework === base.framework));
  if (inherited) return inherited.framework;
  const names = cls.libraryBases.concat(
    cls.bases.filter(isFrameworkSource).map((base) => base.qualifiedName),
  );
  const named = BASES.find(([, pattern]) => names.some((name) => pattern.test(name)));
  if (named) return named[0];
  if (cls.fields.some((field) => isMapped(field, { strict: true }))) return "sqlalchemy";
  // A base from an unknown library, or none at all, as on a mixin: the fields give the framework away.
  return (["django", "sqlalchemy"] as const).find((framework) =>
    (framework === "sqlalchemy" || cls.hasUnknownBase) &&
    declared.some((field) => DECLARES[framework](declarations.initial(field), { strict: true }))
  );
}

/** Whether a class may be one of the bases above, met in a copy of the framework's own source. */
function isFrameworkSource({ module }: Class): boolean {
  return /^(?:enum|django|sqlalchemy|pydantic|sqlmodel)/.test(module.name);
}

const DECLARES = { django: declaresDjangoField, sqlalchemy: declaresColumn };

function setting(cls: Class | undefined, name: string, declarations: Declarations): Declared | undefined {
  const field = ownField(cls, name);
  return field && declarations.initial(field);
}

function isDeclaredAbstract(cls: Class, declarations: Declarations): boolean {
  return cls.libraryBases.includes("abc.ABC") || lastName(cls.metaclass) === "ABCMeta" ||
    setting(cls, "__abstract__", declarations)?.text === "true" ||
    setting(nestedClass(cls, "Meta"), "abstract", declarations)?.text === "true";
}

function isConfiguredFrozen(cls: Class, declarations: Declarations): boolean {
  const config = setting(cls, "model_config", declarations);
  return (config ? keyword(config, "frozen") : setting(nestedClass(cls, "Config"), "frozen", declarations))
    ?.text === "true";
}
