import { repeat, testRule } from "../support/model.ts";

const body = (lines) => lines.map((line) => `  ${line}\n`).join("");
const model = (name, ...lines) =>
  `import json\nfrom django.db import models as m\nclass ${name}(m.Model):\n${body(lines)}`;
const record = (name, ...lines) =>
  `from dataclasses import dataclass\n@dataclass\nclass ${name}:\n${body(lines)}`;

testRule("bool-should-be-timestamp", {
  fires: {
    "a stored event": [model("A", "is_paid = m.BooleanField()"), {
      symbol: "A.is_paid",
      severity: "warning",
      fix: /`paid_at`/,
    }],
    "a record's event, as info": [record("A", "deleted: bool"), { severity: "info" }],
  },
  spares: {
    "a state": model("A", "is_active = m.BooleanField()"),
    "an option": model("A", "force_sent = m.BooleanField()"),
    "a class of options": record("MailFilter", "sent: bool"),
    "a mode": record("A", "read: bool"),
    "a timestamp beside it": model("A", "verified = m.BooleanField()", "verification_date = m.DateField()"),
    "private state": record("A", "_sent: bool"),
    "a service that awaits": "class A:\n  closed: bool\n  async def run(self): await go()",
    "a service of many methods": `class A:\n  closed: bool\n  ${repeat(6, "def m{i}(self): go({i})", 2)}`,
  },
});

const compared = (name) => `def f(self): return self.${name} in ("new", "open", "done")`;

testRule("stringly-typed-field", {
  fires: {
    "decoded JSON": [model("A", "prefs = m.TextField()", "def f(self): return json.loads(self.prefs)"), {
      symbol: "A.prefs",
      severity: "warning",
      fix: /JSONField/,
    }],
    "a split list": [record("A", "tags: str", "def f(self): return self.tags.split(',')"), {
      fix: /list\[str\]/,
    }],
    "fixed words": [record("Order", "state: str", compared("state")), { fix: /enum OrderState/ }],
    "a name that says CSV": [record("A", "ids_csv: str"), { message: /holds a list/ }],
  },
  spares: {
    "choices": model("A", "state = m.CharField(choices=STATES)", compared("state")),
    "a name": record("A", "name: str", compared("name")),
    "a compound key": record("A", "key: str", "def f(self): return self.key.split('|')"),
    "a field about JSON": record("A", "json_path: str"),
  },
});

testRule("missing-semantic-type", {
  fires: {
    "an email": [model("A", "email = m.CharField()"), {
      symbol: "A.email",
      severity: "info",
      fix: /EmailField/,
    }],
    "a URL": [record("A", "website: str"), { message: /a URL/ }],
    "money in a float": [record("A", "price: float"), { fix: /Decimal/ }],
  },
  spares: {
    "the right type": model("A", "email = m.EmailField()"),
    "whole cents": record("A", "price: int"),
    "choices": model("A", "email = m.CharField(choices=SENDERS)"),
    "private state": record("A", "_email: str"),
    "a URL in unbounded text": model("A", "url = m.TextField()"),
    "a client's URL": "class A:\n  def __init__(self, url):\n    self.url: str = url",
  },
});

testRule("misnamed-field", {
  fires: {
    "a question that is a string": [record("A", "is_paid: str"), {
      symbol: "A.is_paid",
      severity: "warning",
      message: /`str`/,
    }],
    "a moment that is a boolean": [record("A", "paid_at: bool"), { fix: /`is_paid`/ }],
    "a count that is a list": [record("A", "entry_count: list[str]"), { fix: /`entries`/ }],
    "an email from a username": [record("A", "email: str", "def f(self, username): self.email = username"), {
      message: /`username`/,
    }],
  },
  spares: {
    "a table of answers": record("A", "is_on: dict[str, int]"),
    "a cache of answers": record("A", "is_installed_cache: set[str]"),
    "counts by key": record("A", "word_count: dict[str, int]"),
  },
});

const box = (...lines) =>
  `class Box:\n  w: int\n  def __init__(self, w):\n    self.w = w\n    ${lines.join("\n  ")}`;

testRule("derived-field-not-property", {
  fires: {
    "a computed field": [box("self.area = self.w * self.w"), {
      symbol: "Box.area",
      severity: "info",
      fix: /property/,
    }],
    "a computed column": [
      model(
        "A",
        "net = m.IntegerField()",
        "gross = m.IntegerField()",
        "def save(self): self.gross = self.net * 2",
      ),
      { symbol: "A.gross" },
    ],
  },
  spares: {
    "a private cache": box("self._area = self.w * self.w"),
    "a lazy cache": box(
      "self.area = None",
      "def f(self):",
      "  if self.area is None: self.area = self.w * self.w",
    ),
    "a later snapshot": box("pass", "def f(self): self.area = self.w * self.w"),
  },
});

const FIELDS = ["name: str", "street: str", "town: str", "vat: str"];
const twins = (a, b, fields = FIELDS) => record(a, ...fields) + record(b, ...fields);
const schemas = record("Client", ...FIELDS) + "class B: pass\nclass C: pass\n";
const user = model("User", ...["a", "b", "c"].map((name) => `${name} = m.CharField()`));

testRule("merge-candidates", {
  fires: {
    "two models alike": [twins("Client", "Customer"), {
      symbol: "Client",
      severity: "warning",
      message: /4 fields in common with Customer/,
    }],
    "a copy in another package": [{
      "a/m.py": record("Client", ...FIELDS),
      "b/m.py": record("Client", ...FIELDS),
    }, { fix: /b\/m.py/ }],
    "a thin one-to-one": [user + model("Profile", "user = m.OneToOneField(User)", "bio = m.TextField()"), {
      symbol: "Profile",
      fix: /move `bio` into User/,
    }],
  },
  spares: {
    "variants": twins("ClientCreate", "ClientUpdate"),
    "three fields": twins("A", "B", FIELDS.slice(1)),
    "a model and its schema": record("A", ...FIELDS) +
      model("B", ...FIELDS.map((field) => field.replace(": str", " = m.CharField()"))),
    "mirrored modules": { "client/m.py": schemas, "server/m.py": schemas },
    "different inheritances": record("P", "x: int", "y: int") + twins("A(P)", "B"),
    "records of callbacks": twins(
      "A",
      "B",
      FIELDS.map((field) => field.replace(": str", ": Callable[[], str]")),
    ),
    "objects of different types": "class X: pass\nclass Y: pass\n" + record("A", "a: X", "b: X", ...FIELDS) +
      record("B", "a: Y", "b: Y", ...FIELDS),
  },
});

testRule("missing-junction-model", {
  fires: {
    "data for each link": [
      model("Team", "members = m.ManyToManyField('User')", "member_roles = m.JSONField()"),
      { symbol: "Team.members", severity: "warning", fix: /TeamMember with a `role`/ },
    ],
  },
  spares: {
    "a through model": model(
      "Team",
      "members = m.ManyToManyField('User', through='M')",
      "member_roles = m.JSONField()",
    ),
    "one value for all links": model(
      "Team",
      "members = m.ManyToManyField('User')",
      "member_limit = m.IntegerField()",
    ),
  },
});
