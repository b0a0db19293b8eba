import assert from "node:assert/strict";
import { modelOf } from "../support/model.ts";

const classNamed = (model, name) => model.classes.find((cls) => cls.name === name);

Deno.test("symbols resolve through aliases, re-exports and star imports", () => {
  const model = modelOf({
    "kit/__init__.py": "from .base import *\nfrom .other import B as Renamed\n",
    "kit/base.py": "__all__ = ['A']\nclass A: ...\nclass Hidden: ...\n",
    "kit/other.py": "class B: ...\n",
    "main.py": `
      import kit, kit.other as other
      from kit import *
      Alias = kit.Renamed
      class Leaf(A, Alias[int]): ...
      class ByModule(other.B): ...
      class Lost(Hidden): ...
    `,
  });
  assert.deepEqual(classNamed(model, "Leaf").bases.map(({ name }) => name), ["A", "B"]);
  assert.deepEqual(classNamed(model, "ByModule").bases.map(({ name }) => name), ["B"]);
  assert.deepEqual([classNamed(model, "Lost").bases, classNamed(model, "Lost").hasUnknownBase], [[], true]);
});

Deno.test("ancestry follows Python's order, and keeps an unknown base as a fact", () => {
  const model = modelOf(`
    import abc, library
    class Top(abc.ABC): ...
    class Left(Top): ...
    class Right(Top): ...
    class Bottom(Left, Right): ...
    class Mixed(Left, library.Thing): ...
    class Below(Mixed): ...
  `);
  assert.deepEqual(classNamed(model, "Bottom").ancestors.map(({ name }) => name), ["Left", "Right", "Top"]);
  assert.deepEqual(model.classes.filter((cls) => cls.hasUnknownBase).map(({ name }) => name), [
    "Mixed",
    "Below",
  ]);
});

Deno.test("a class that shadows its own base inherits from the earlier binding", () => {
  const model = modelOf({
    "a.py": "class User: ...\n",
    "b.py": "from a import User\nclass User(User): ...\n",
  });
  assert.deepEqual(model.classes[1].bases, [model.classes[0]]);
});

Deno.test("overloads, and a property's getter and setter, are one method", () => {
  const [cls] = modelOf(`
    class A:
        @overload
        def read(self, x: int): ...
        def read(self, x): self.size = x
        @property
        def size(self): return self._size
        @size.setter
        def size(self, value): self._size = value
  `).classes;
  assert.deepEqual(cls.methods.map(({ name, line }) => [name, line]), [["read", 4], ["size", 6]]);
  assert.deepEqual(cls.fields.map(({ name }) => name), ["_size"]);
});

const RECEIVERS = {
  "an annotation": "def f(x: Car): x.go()",
  "a quoted, optional annotation": "def f(x: 'Optional[Car]'): x.go()",
  "a union with None": "def f(x: None | Car): x.go()",
  "a constructor call": "def f():\n  x = Car()\n  y = x\n  y.go()",
  "a field set from a parameter":
    "class B:\n  def __init__(self, c: Car): self.c = c\n  def f(self): self.c.go()",
  "an inherited field":
    "class B:\n  def __init__(self): self.c = Car()\nclass C(B):\n  def f(self): self.c.go()",
  "a return annotation": "def make() -> Car: ...\nasync def f(): (await make()).go()",
  "a returned construction": "def make(): return Car()\ndef f(): make().go()",
  "a property": "class B:\n  @property\n  def c(self) -> Car: ...\n  def f(self): self.c.go()",
  "a loop over a typed list": "def f(xs: list[Car]):\n  for x in xs: x.go()",
  "a comprehension over a typed mapping": "def f(xs: dict[str, Car]): [x.go() for x in xs.values()]",
  "a default for a missing argument": "def f(x=None):\n  if x is None: x = Car()\n  x.go()",
  "a module-level object, in a closure": "car = Car()\ndef f():\n  def g(): car.go()",
  "a Django relation":
    "from django.db import models\nclass B(models.Model):\n  c = models.ForeignKey(Car)\ndef f(): B.objects.filter().first().c.go()",
};

const ownerOfGo = (source) =>
  modelOf(`class Car:\n  def go(self): self._fuel = 0\nclass Van:\n  def go(self): ...\n${source}\n`)
    .modules[0].functions
    .flatMap(({ accesses }) => accesses).findLast(({ name }) => name === "go" || name === "_fuel").owner
    ?.name;

for (const [name, source] of Object.entries(RECEIVERS)) {
  Deno.test(`a receiver's type comes from ${name}`, () => assert.equal(ownerOfGo(source), "Car"));
}

Deno.test("a private member that one class defines identifies its owner", () => {
  assert.equal(ownerOfGo("def f(x): x._fuel"), "Car");
  assert.equal(ownerOfGo("class Bus:\n  _fuel = 1\ndef f(x): x._fuel"), undefined);
});

Deno.test("a receiver that could be either of two classes, or was rebound, is unknown", () => {
  const sources = [
    "def f(x: Car | Van): x.go()",
    "def f(a):\n  x = Car()\n  if a: x = Van()\n  x.go()",
    "def f(other):\n  x = Car()\n  x = other()\n  x.go()",
    "def f(x: Car): return lambda x: x.go()",
  ];
  for (const source of sources) assert.equal(ownerOfGo(source), undefined, source);
});

Deno.test("the import and call graphs hold what was resolved", () => {
  const { importGraph, callGraph } = modelOf({
    "a.py": "from b import Car\ndef main():\n  car = Car()\n  car.go(); car.go()\n",
    "b.py": "class Car:\n  def __init__(self): ...\n  def go(self): ...\n",
  });
  assert.deepEqual(importGraph.getEdgeAttribute("a.py", "b.py", "imports").map(({ names }) => names), [[
    "Car",
  ]]);
  assert.deepEqual(callGraph.outNeighbors("a.py:main"), ["b.py:Car.__init__", "b.py:Car.go"]);
  assert.equal(callGraph.getEdgeAttribute("a.py:main", "b.py:Car.go", "calls"), 2);
});

Deno.test("loops of inheritance and of re-exports end as unknown", () => {
  const model = modelOf({
    "a.py": "from b import B, X\nclass A(B): ...\nclass C(X): ...\n",
    "b.py": "from a import A, X\nclass B(A): ...\n",
  });
  assert.ok(model.classes.every((cls) => cls.hasUnknownBase && !cls.ancestors.includes(cls)));
});

Deno.test("a long chain of aliases does not overflow the stack", () => {
  const chain = Array.from({ length: 20000 }, (_, i) => `a${i + 1} = a${i}`).join("\n");
  assert.equal(modelOf(`class a0: ...\n${chain}\nclass B(a20000): ...\n`).classes.length, 2);
});
