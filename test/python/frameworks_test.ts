import assert from "node:assert/strict";
import { modelOf } from "../support/model.ts";

const classOf = (source, options?) =>
  modelOf(source, options).modules.flatMap(({ classes }) => classes).find(({ name }) => name === "A");
const typed = "  name: str\n  done: bool\n  size: int";
const django = (from) =>
  `  name = ${from}CharField()\n  done = ${from}BooleanField()\n  size = ${from}IntegerField()`;
const columns = (from) =>
  `  name = ${from}Column("n", ${from}String(9))\n  done = ${from}Column(${from}Boolean)\n  size = ${from}Column(${from}Sequence("s"), ${from}Integer)`;
const mapped = "  name: Mapped[str | None]\n  done: Mapped[bool]\n  size: Mapped[int]";
const DJANGO = "from django.db import models\n";
const ALCHEMY =
  "import sqlalchemy as sa\nfrom sqlalchemy.orm import DeclarativeBase, Mapped, relationship\nclass Base(DeclarativeBase): pass\n";

const SHAPES = {
  "Django": ["django entity", `${DJANGO}class A(models.Model):\n${django("models.")}`],
  "Django under a library's base": [
    "django entity",
    `${DJANGO}import lib\nclass A(lib.Node):\n${django("models.")}`,
  ],
  "Column": ["sqlalchemy entity", `${ALCHEMY}class A(Base):\n${columns("sa.")}`],
  "Column on a mixin": ["sqlalchemy entity", `${ALCHEMY}class A:\n${columns("sa.")}`],
  "Flask-SQLAlchemy": [
    "sqlalchemy entity",
    `from flask_sqlalchemy import SQLAlchemy\ndb = SQLAlchemy()\nclass A(db.Model):\n${columns("db.")}`,
  ],
  "Mapped": ["sqlalchemy entity", `${ALCHEMY}class A(Base):\n${mapped}`],
  "Mapped under a library's base": [
    "sqlalchemy entity",
    `${ALCHEMY}import lib\nclass A(lib.Base):\n${mapped}`,
  ],
  "Pydantic": [
    "pydantic record",
    `from pydantic import BaseModel as M\nclass B(M): pass\nclass A(B):\n${typed}`,
  ],
  "a dataclass": [
    "dataclass record",
    `from dataclasses import dataclass\n@dataclass(slots=True)\nclass A:\n${typed}`,
  ],
  "attrs": ["attrs record", `import attrs\n@attrs.define\nclass A:\n${typed}`],
  "NamedTuple": ["named-tuple record", `import typing\nclass A(typing.NamedTuple):\n${typed}`],
  "TypedDict": ["typed-dict record", `import typing\nclass A(typing.TypedDict):\n${typed}`],
  "Protocol": ["protocol interface", `import typing\nclass A(typing.Protocol):\n${typed}`],
  "a plain class": ["plain plain", `class A:\n${typed}`],
  "a constructor": [
    "plain plain",
    "class A:\n  def __init__(self, name: str):\n    self.name = name\n    self.done = False\n    self.size = 0",
  ],
  "forced Django": ["django entity", `import orm\nclass A(orm.Model):\n${django("orm.")}`, "django"],
  "forced SQLAlchemy": [
    "sqlalchemy entity",
    `import orm\nclass A(orm.Model):\n${columns("orm.")}`,
    "sqlalchemy",
  ],
  "forced SQLAlchemy with Mapped": [
    "sqlalchemy entity",
    `from orm import Model, Mapped\nclass A(Model):\n${mapped}`,
    "sqlalchemy",
  ],
  "forced Pydantic": ["pydantic record", `import lib\nclass A(lib.Schema):\n${typed}`, "pydantic"],
};

for (const [name, [expected, source, framework]] of Object.entries(SHAPES)) {
  Deno.test(`fields have one shape in ${name}`, () => {
    const cls = classOf(source, { framework });
    assert.equal(`${cls.framework} ${cls.kind}`, expected);
    assert.deepEqual(cls.fields.map(({ name, category, role }) => `${name} ${category} ${role}`), [
      "name string instance",
      "done boolean instance",
      "size integer instance",
    ]);
    assert.ok(cls.fields.every(({ stored }) => stored === (cls.kind === "entity")));
  });
}

Deno.test("a Django form is no model", () => {
  assert.equal(
    classOf(`from django import forms\nclass A(forms.Form):\n${django("forms.")}`).framework,
    "plain",
  );
});

Deno.test("a protocol's implementation is no protocol", () => {
  assert.equal(classOf("import typing\nclass P(typing.Protocol): pass\nclass A(P): pass").kind, "plain");
});

Deno.test("forcing Pydantic leaves other frameworks' classes alone", () => {
  for (const name of ["a dataclass", "NamedTuple", "Mapped"]) {
    const [expected, source] = SHAPES[name];
    assert.equal(classOf(source, { framework: "pydantic" }).framework, expected.split(" ")[0]);
  }
});

Deno.test("an enum's members are constants", () => {
  const cls = classOf("import enum\nclass A(str, enum.Enum):\n  red = 'r'");
  assert.deepEqual([cls.kind, cls.fields[0].role], ["enum", "constant"]);
});

Deno.test("a frozen record keeps its settings apart from its state", () => {
  const cls = classOf(
    "import attr, typing\n@attr.s(frozen=True)\nclass A:\n  x = attr.ib()\n  y: typing.ClassVar[int] = 1",
  );
  assert.deepEqual([cls.frozen, ...cls.fields.map(({ role }) => role)], [true, "instance", "setting"]);
});

const links = (source) =>
  classOf(source).fields.map(({ relation }) =>
    `${relation.kind} ${relation.target?.name ?? relation.targetName}`
  );

Deno.test("Django relations have a kind and a target", () => {
  assert.deepEqual(
    links(
      `${DJANGO}class B(models.Model): pass\nclass A(models.Model):\n  a = models.ForeignKey("self")\n  b = models.OneToOneField(to=B)\n  c = models.ManyToManyField("B")`,
    ),
    ["many-to-one A", "one-to-one B", "many-to-many B"],
  );
});

Deno.test("SQLAlchemy relations have a kind and a target", () => {
  assert.deepEqual(
    links(
      `${ALCHEMY}class B(Base): pass\nclass A(Base):\n  a_id = sa.Column(sa.ForeignKey("b.id"))\n  a = relationship(B)\n  b = relationship("B", uselist=False)\n  c: Mapped[list["B"]] = relationship()\n  d = relationship("B", secondary="ab")`,
    ),
    ["key b", "many-to-one B", "one-to-one B", "one-to-many B", "many-to-many B"],
  );
});
