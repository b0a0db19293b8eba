import { repeat, testRule } from "../support/model.ts";

const methods = (count, body = "return self.x") => repeat(count, `def m{i}(self): ${body}`, 2);

const engine = `class Engine:\n  ${methods(11)}\n`;

testRule("excessive-interaction", {
  fires: {
    "eleven methods of a collaborator": [
      `${engine}class Driver:\n  def go(self, e: Engine):\n    ${repeat(11, "e.m{i}()", 4)}`,
      { symbol: "Driver", message: /11 distinct methods of Engine/, fix: /give Engine .* `go`/ },
    ],
  },
  spares: {
    "ten methods, called often": `${engine}class Driver:\n  def go(self, e: Engine):\n    ${
      repeat(10, "e.m{i}(); e.m{i}()", 4)
    }`,
    "inherited methods": `${engine}class Turbo(Engine):\n  def go(self, e: Engine):\n    ${
      repeat(11, "self.m{i}(); e.m{i}()", 4)
    }`,
    "an unknown receiver": `${engine}class Driver:\n  def go(self, e):\n    ${repeat(11, "e.m{i}()", 4)}`,
  },
});
