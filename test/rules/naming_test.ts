import { repeat, testRule } from "../support/model.ts";

testRule("class-name", {
  fires: {
    "snake case": ["class order_line: pass", {
      symbol: "order_line",
      severity: "warning",
      fix: /`OrderLine`/,
    }],
    "camel case": ["class orderLine: pass", { fix: /`OrderLine`/ }],
    "an underscore": [{ "order_line.py": "class Order_line: pass" }, { fix: /`OrderLine`/ }],
  },
  spares: {
    "a leading underscore": "class _Order: pass",
    "a context manager": "class atomic:\n  def __enter__(self): pass",
    "a nested class": "class A:\n  class params: pass",
    "a registered class": "class A:\n  def __init_subclass__(cls): pass\nclass csv(A): pass",
    "a C type": "import ctypes\nclass point_t(ctypes.Structure): pass",
    "a sentinel": "class NOT_GIVEN: pass",
    "a brand": "class iOSView: pass",
    "a variant named for its module": { "sqlite.py": "class Dialect_sqlite: pass" },
    "a family of functions": `class Function: pass\n${repeat(3, "class f{i}(Function): pass")}`,
  },
});

testRule("method-name", {
  fires: {
    "a method": ["class A:\n  def printAll(self): go()", {
      symbol: "A.printAll",
      severity: "warning",
      fix: /`print_all`/,
    }],
    "a capitalized action": ["def CalculateTotal(a): return sum(a)", { fix: /`calculate_total`/ }],
    "only the first of its line": [
      "class A:\n  def doIt(self): go()\nclass B(A):\n  def doIt(self): stop()",
      { symbol: "A.doIt" },
    ],
  },
  spares: {
    "dictated names":
      "class A:\n  def setUp(self): go()\n  def visit_Name(self): go()\n  def isEnabledFor(self): go()",
    "an unknown base": "import qt\nclass A(qt.Widget):\n  def paintEvent(self): go()",
    "a factory": "import db\ndef LongText(): return db.Text(9)",
    "a constant": "def SET_NULL(field): field.clear()",
    "an acronym": "def hsv_to_RGB(c): go()",
    "a format letter": "class A:\n  def Y(self): go()",
  },
});

const answers = (name) => `def ${name}(x): return x.n > 0`;

testRule("predicate-name", {
  fires: {
    "a check": [answers("check_stock"), {
      symbol: "check_stock",
      severity: "info",
      fix: /`check_stock` as the question/,
    }],
    "a validation": [answers("_validate_host"), { fix: /`_is_valid_host`/ }],
    "a check of an adjective": [answers("check_modified"), { fix: /`is_modified`/ }],
  },
  spares: {
    "questions": ["is_open", "exists", "matches", "expired", "accept_request"].map(answers).join("\n"),
    "a conversion": answers("parse_flag"),
    "a command": answers("delete"),
    "an effect": "def check(x):\n  x.seen = True\n  return x.n > 0",
    "a decorated function": `@hook\n${answers("check_stock")}`,
    "a property": "class A:\n  @property\n  def stock(self): return self.n > 0",
    "a possible override": "import lib\nclass A(lib.B):\n  def check(self): return self.n > 0",
  },
});

const timed = (name, field) => `from datetime import datetime\nclass ${name}:\n  ${field}: datetime\n`;
const linked = (name, field) =>
  `from django.db import models\nclass ${name}(models.Model):\n  ${field} = models.ForeignKey("User")\n`;

testRule("inconsistent-naming", {
  fires: {
    "two spellings of a time": [timed("A", "date_created") + timed("B", "created_at"), {
      symbol: "A.date_created",
      severity: "warning",
      fix: /to `created_at`/,
    }],
    "a stray from the majority, anywhere": [{
      "a/m.py": timed("A", "created") + timed("B", "created"),
      "b/m.py": timed("C", "created_on"),
    }, { symbol: "C.created_on" }],
    "two names for one role": [linked("A", "created_by") + linked("B", "creator"), {
      fix: /to `created_by`/,
    }],
  },
  spares: {
    "different roles": linked("A", "sender") + linked("B", "recipient"),
    "spellings side by side": timed("A", "created_at") + "  date_created: datetime\n",
    "a private class": timed("_A", "created") + timed("B", "created_at"),
    "unrelated records": { "a/m.py": timed("A", "last_update"), "b/m.py": timed("B", "modified_at") },
  },
});
