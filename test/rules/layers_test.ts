import { PRESETS } from "../../src/config/presets.ts";
import { testRule } from "../support/model.ts";

const stack = (changes = {}) =>
  ["api", "services", "models", "utils"].map((name) => ({ name, paths: [`app/${name}/`], ...changes[name] }));
const app = (imports) => ({
  ...Object.fromEntries(["api", "services", "models", "utils"].map((name) => [`app/${name}/m.py`, ""])),
  ...Object.fromEntries(Object.entries(imports).map(([from, source]) => [`app/${from}.py`, source])),
});

testRule("layer-violation", {
  fires: {
    "imports of a higher layer, once for the module": [
      app({ "models/card": "from app.api.m import url\ndef f():\n  import app.api.m\n" }),
      { severity: "critical", line: 1, message: /higher layer api; it may import only utils/, fix: /`url`/ },
      { layers: stack() },
    ],
    "a lower layer outside may_import": [
      app({ "api/a": "import app.models.m\n" }),
      { message: /may import only services/ },
      { layers: stack({ api: { may_import: ["services"] } }) },
    ],
    "a view that uses business, in the mvbc preset": [
      {
        "shop/views/cart.py": "import shop.services, shop.models\n",
        "shop/services.py": "import shop.models\n",
        "shop/models.py": "",
      },
      { path: "shop/views/cart.py" },
      { layers: PRESETS.mvbc },
    ],
    "a layer nested in another's folder": [
      { "app/core/a.py": "import app.web\n", "app/web.py": "" },
      { path: "app/core/a.py" },
      { layers: [{ name: "outer", paths: ["app"] }, { name: "core", paths: ["app\\core\\"] }] },
    ],
  },
  spares: {
    "a project with no layers": app({ "models/card": "import app.api.m\n" }),
    "a test": [app({ "models/test_card": "import app.api.m\n" }), { layers: stack() }],
    "a shared layer outside may_import": [app({ "api/a": "import app.utils.m\n" }), {
      layers: stack({ api: { may_import: [] }, utils: { shared: true } }),
    }],
    "a type-only import, when told to": [app({ "models/card": "if TYPE_CHECKING:\n  import app.api.m\n" }), {
      layers: stack(),
      typeImports: false,
    }],
  },
});

testRule("layer-bypass", {
  fires: {
    "an import that skips a layer": [app({ "api/a": "from app.models.m import Card\n" }), {
      message: /skipping services/,
      fix: /`Card` through services/,
    }, { layers: stack() }],
  },
  spares: {
    "the next layer down, and one upwards": [app({ "services/a": "import app.models.m, app.api.m\n" }), {
      layers: stack(),
    }],
    "a shared layer": [app({ "api/a": "import app.utils.m\n" }), {
      layers: stack({ utils: { shared: true } }),
    }],
    "what may_import allows": [app({ "api/a": "import app.models.m\n" }), {
      layers: stack({ api: { may_import: ["models"] } }),
    }],
  },
});
