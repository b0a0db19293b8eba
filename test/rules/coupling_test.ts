import { repeat, testRule } from "../support/model.ts";

/** `count` files from templates in which `{i}` counts from 0. */
const files = (count, path, source) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, i) => [path.replaceAll("{i}", i), source.replaceAll("{i}", i)]),
  );

const parts = (count, base = "") => repeat(count, `class P{i}${base}: ...`) + "\n";
const hub = (count, name = "Hub") =>
  `class ${name}:\n  ${repeat(count, "def m{i}(self, p: P{i}): ...", 2)}\n`;

testRule("over-coupled-class", {
  fires: {
    "five classes": [parts(5) + hub(5), { symbol: "Hub", severity: "info", message: /5 other classes/ }],
    "ten, as a warning": [parts(10) + hub(10), { severity: "warning", fix: /behind one collaborator/ }],
  },
  spares: {
    "four classes": parts(4) + hub(4),
    "exceptions": parts(5, "(Exception)") + hub(5),
    "enums": "import enum\n" + parts(5, "(enum.Enum)") + hub(5),
    "typed dictionaries": "import typing\n" + parts(5, "(typing.TypedDict)") + hub(5),
    "private protocols": "import typing\n" +
      (parts(5, "(typing.Protocol)") + hub(5)).replace(/P(\d)/g, "_P$1"),
    "its own subclasses": hub(5) + parts(5, "(Hub)"),
    "common vocabulary": parts(5) + hub(5) + repeat(40, "class U{i}:\n  def f(self, p: P0): ..."),
    "a bare record": `import dataclasses\n${parts(5)}@dataclasses.dataclass\nclass R:\n  ${
      repeat(5, "p{i}: P{i}", 2)
    }`,
    "ORM relations": `from django.db import models\n${parts(5, "(models.Model)")}class R(models.Model):\n  ${
      repeat(5, "p{i} = models.ForeignKey(P{i})", 2)
    }`,
  },
});

const mailer = "class Mailer:\n  def send(self): ...\n";
const signup = (body, method = "run(self)") => `class Signup:\n  def ${method}:\n    ${body}\n`;

testRule("direct-instantiation", {
  fires: {
    "a kept collaborator": [mailer + signup("self._mailer = Mailer()", "__init__(self)"), {
      symbol: "Signup.__init__",
      severity: "info",
      fix: /take `mailer` as a parameter of Signup's constructor/,
    }],
    "one that is called": [mailer + signup("Mailer().send()"), { message: /calls `send` on it/ }],
  },
  spares: {
    "an object passed on": mailer + signup("use(Mailer())"),
    "a factory": mailer + signup("Mailer().send()", "create_mail(self)"),
    "a default": mailer + signup("self.m = m or Mailer()", "__init__(self, m=None)"),
    "a value": mailer + "  def __eq__(self, other): ...\n" + signup("self.m = Mailer()"),
    "a command": (mailer + signup("Mailer().send()")).replaceAll("Mailer", "MailCommand"),
    "an object built from the call's data": mailer + "  def __init__(self, text): ...\n" +
      signup("Mailer(text).send()", "run(self, text)"),
    "a library's subclass": "import lib\nclass Mailer(lib.Base): ...\n" + signup("Mailer().send()"),
    "a class that a library constructs":
      `import lib\n${mailer}class V(lib.View):\n  def get(self): Mailer().send()`,
    "a building block": mailer + repeat(10, "class U{i}:\n  def __init__(self): self.m = Mailer()"),
  },
});

testRule("message-chain", {
  fires: {
    "four hops": ["def f(p):\n  return p.route.depot.manager.phone", {
      symbol: "f",
      severity: "warning",
      fix: /returns `manager.phone`/,
    }],
    "getters": ["def f(p):\n  return p.get_a().get_b().get_c().get_d()", { message: /4 hops \(limit 3\)/ }],
    "two chains, once": ["def f(p):\n  return p.a.b.c.d, p.e.f.g.h.i", { message: /5 hops/ }],
    "a lower limit": ["def f(p):\n  return p.a.b", { message: /2 hops/ }, { max_length: 1 }],
  },
  spares: {
    "a leading self": "class A:\n  def f(self): return self.a.b.c.d",
    "fluent calls": "def f(q):\n  return q.filter(a=1).exclude(b=2).distinct().first()",
    "metadata": "def f(p):\n  return p.remote.model._meta.table",
    "constants": "def f(p):\n  return p.a.b.Kind.OPEN",
    "settings": "def f(p):\n  return p.settings.logging.api.enabled",
    "a library's objects":
      "import lib\nclass A:\n  def __init__(self, api): self.api = api\n  def f(self): return self.api.a.b.c.d",
  },
});

const customer = `class Customer:\n  def tell(self, x): ...\n  def __init__(self):\n    ${
  repeat(5, "self.f{i} = 0", 4)
}\n`;
const invoice = (body, name = "label") => `class Invoice:\n  def ${name}(self, c: Customer):\n    ${body}\n`;
const three = "return c.f0 + c.f1 + c.f2";

testRule("feature-envy", {
  fires: {
    "three members": [customer + invoice(three), {
      symbol: "Invoice.label",
      severity: "info",
      fix: /move it to Customer/,
    }],
    "five, as a warning": [customer + invoice(`${three} + c.f3 + c.f4 + self.n`), {
      severity: "warning",
      fix: /pass `n`/,
    }],
    "a long method": [customer + invoice(`${repeat(30, "g({i})", 4)}\n    ${three}`), { fix: /^extract/ }],
  },
  spares: {
    "a constructor": customer + invoice("self.n = c.f0 + c.f1 + c.f2", "__init__"),
    "copying into its own fields": customer +
      invoice("self.a = c.f0; self.a = c.f1; self.b = c.f2; g(c.f3, c.f4)"),
    "a registry of such objects": customer + invoice(three) + "  known: dict[str, Customer]\n",
    "a mapper": customer + invoice(three, "to_row"),
    "one member of an argument": customer + invoice("return c.f0 + c.f0 * c.f0"),
    "commands": customer + invoice("c.tell(1); c.tell(2); c.tell(3)"),
    "filling in": customer + invoice("d: Customer = g(); d.f0 = 1; d.f1 = 2; d.f2 = 3"),
    "much use of its own class": customer + invoice(`${three} + c.f3 + self.a + self.b + self.c`),
    "a carrier": (customer + invoice(three)).replaceAll("Customer", "MailSettings"),
    "a facade": customer + invoice(three) + "  " + repeat(7, "def m{i}(self, c: Customer): return c.f0", 2),
    "a core class": {
      "core.py": customer,
      ...files(10, "p{i}/use.py", "from core import Customer\n" + invoice(three)),
    },
  },
});

const tank = "class Tank:\n  def __init__(self): self._litres = 0\n";
const gauge = "class Gauge:\n  def read(self, tank): return tank._litres\n";
const library = { "tank.py": tank, ...files(20, "gauge{i}.py", gauge) };

testRule("inappropriate-intimacy", {
  fires: {
    "another module's class": [{ "tank.py": tank, "gauge.py": gauge }, {
      symbol: "Gauge",
      severity: "warning",
      message: "Uses `_litres`, private to Tank.",
    }],
    "one module, as info": [tank + "  def level(self): return self._litres\n" + gauge, {
      severity: "info",
      fix: /public `level`/,
    }],
    "mutual use, as critical": [{
      "tank.py": tank + "  def show(self, gauge): gauge._draw()\n",
      "gauge.py": gauge + "  def _draw(self): ...\n",
    }, { severity: "critical" }],
    "an assignment to an internal name": [{ ...library, "leak.py": "def drain(tank): tank._litres = 0" }, {
      severity: "info",
      message: /^Assigns `_litres`/,
    }],
  },
  spares: {
    "its own class": tank + "  def same(self, other): return other._litres",
    "a subclass": tank + gauge.replace("Gauge", "Gauge(Tank)"),
    "a conventional name": (tank + gauge).replaceAll("_litres", "_meta"),
    "a private class at home": tank.replace("Tank", "_Tank") + gauge,
    "names that are internal to the project": library,
  },
});

const pin = "def pin(lat, lon, alt): ...\n";

testRule("data-clump", {
  fires: {
    "two signatures": [pin + "def zoom(lat, lon, alt, level): ...", {
      symbol: "pin",
      severity: "info",
      fix: /pass that to `pin` and `zoom`/,
    }],
    "five, as a warning, without subsets": [repeat(5, "def f{i}(lat, lon, alt, datum): ..."), {
      severity: "warning",
      message: /`datum` travel together through 5/,
    }],
  },
  spares: {
    "overrides": `class A:\n  def f(self, a, b, c): ...\nclass B(A):\n  def f(self, a, b, c): ...`,
    "asynchronous twins": pin + "async def apin(lat, lon, alt): ...\ndef pin_sync(lat, lon, alt): ...",
    "plumbing": repeat(2, "def f{i}(session, lat, lon): ..."),
    "switches": repeat(2, "def f{i}(lat, force=False, quiet=True): ..."),
    "registered handlers": "import lib\n" + repeat(2, "@lib.handler\ndef f{i}(a, b, c): ..."),
    "a private helper": "def f(a, b, c): _g(a, b, c)\ndef _g(a, b, c): ...",
    "scattered parameters": pin + "def zoom(lat, level, lon, speed, alt): ...",
  },
});

const oven = (base = "") => `class Oven${base}:\n  ${repeat(11, "def m{i}(self): ...", 2)}\n`;
const baker = (count) => `class Baker:\n  def work(self, o: Oven):\n    ${repeat(count, "o.m{i}()", 4)}`;

testRule("excessive-interaction", {
  fires: {
    "inherited methods, under the receiver's name": [
      oven().replace("Oven", "Heater") + "class Oven(Heater): ...\n" + baker(11),
      { symbol: "Baker", severity: "warning", message: /11 distinct methods of Oven/, fix: /`work`/ },
    ],
  },
  spares: {
    "ten methods": oven() + baker(10),
    "an exception's methods": oven("(Exception)") + baker(11),
    "a facade": `${oven()}class Front:\n  ${repeat(11, "def m{i}(self, o: Oven): o.m{i}()", 2)}`,
  },
});

testRule("data-clump", {
  fires: {},
  spares: { "callbacks": "def up_fn(hub, port, on): ...\ndef down_fn(hub, port, on): ...\n" },
});

testRule("inappropriate-intimacy", {
  fires: {},
  spares: {
    "a wrapper that runs as a method":
      "class A:\n  _ready = False\ndef guard(f):\n  def wrapper(self): return self._ready\n",
  },
});
