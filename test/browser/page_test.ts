import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "npm:playwright-core@1.66.1";
import { formatReport, formatTrend, scan, trend } from "../../mod.ts";
import { CHECKOUT, CYCLE, project } from "../support/disk.ts";
import { repository } from "../support/repository.ts";

const executablePath = Deno.env.get("CHROMIUM") ??
  Deno.env.get("PATH").split(delimiter).map((folder) => join(folder, "chromium")).find(existsSync);
assert.ok(executablePath, "Install Chromium, or set CHROMIUM to its path.");

/** Runs `use` on a page of this HTML, and fails on any console error or any request but the page's own. */
async function withPage(html, use) {
  using p = project({ "report.html": html });
  const url = pathToFileURL(p.path("report.html")).href;
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-background-networking", "--disable-component-update"],
  });
  try {
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
    page.setDefaultTimeout(15_000);
    const faults = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "request",
      (request) => request.url().startsWith(url) || faults.push(`requested ${request.url()}`),
    );
    await page.goto(url);
    await use(page);
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
  }
}

const test = (name, fn) => Deno.test({ name, fn, sanitizeOps: false, sanitizeResources: false });
const tab = async (page, name) => {
  await page.getByRole("navigation", { name: "Views" }).getByRole("link", { name }).click();
  await page.locator("header [aria-current]", { hasText: name }).waitFor();
};
const report = await scan(`${CHECKOUT}fixtures/shop`, { severity: "info", history: false });
const shop = await formatReport(report, "html");

test("the overview leads to findings, which filter and search, and a link keeps the state", () =>
  withPage(shop, async (page) => {
    const cards = page.locator(".finding");
    assert.equal(await cards.count(), 10);
    await tab(page, "findings");
    assert.equal(await cards.count(), report.findings.length);
    await page.getByLabel("severity").selectOption("critical");
    assert.equal(await cards.count(), report.summary.critical);
    await page.getByLabel("Search").fill("customers ACCOUNT");
    await page.reload();
    await page.locator(".finding pre").waitFor();
    assert.equal(await cards.count(), 1);
    assert.match(await cards.innerText(), /god-class[^]*class Account[^]*Part 1/);
  }));

test("the map zooms by keyboard, and back by its breadcrumbs", () =>
  withPage(shop, async (page) => {
    await tab(page, "map");
    await page.getByRole("link", { name: /^shop\/orders: score/ }).press("Enter");
    await page.locator(".crumbs strong", { hasText: "orders" }).waitFor();
    assert.equal(await page.getByRole("link", { name: /^shop\/cart/ }).count(), 0);
    await page.locator(".crumbs a").last().click();
    await page.getByRole("link", { name: /^shop\/cart\/coupons\.py/ }).click();
    await page.locator(".finding", { hasText: "shotgun-surgery" }).waitFor();
  }));

test("a click on an edge, or on a cell of the matrix, lists its imports", () =>
  withPage(shop, async (page) => {
    await tab(page, "dependencies");
    await page.getByRole("link", { name: "catalog imports cart: 1, in a cycle, has imports to cut" }).locator(
      "text",
    ).click();
    await page.locator("#imports li").waitFor();
    assert.match(
      await page.locator("#imports").innerText(),
      /catalog\/sales\.py:4\s+→\s+cart\/coupons\.py\s+✂ cut/,
    );
    await page.getByRole("link", { name: "matrix" }).click();
    await page.locator(".matrix").getByRole("link", { name: /^cart imports catalog/ }).click();
    await page.locator("#imports h2", { hasText: "cart → catalog" }).waitFor();
    assert.equal(await page.locator("#imports li").count(), 2);
  }));

test("clusters and splits are drawn, in light and in dark", () =>
  withPage(shop, async (page) => {
    await tab(page, "refactorings");
    assert.equal(await page.locator(".cluster .box").count(), 5);
    assert.match(await page.locator(".split").innerText(), /address[^]*newsletter/);
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await page.getByRole("button", { name: /light and dark/ }).click();
    assert.notEqual(await background(), light);
  }));

test("names and source stay text, and violations and churn are shown", async () => {
  const folder = `<img src=x onerror="document.title='owned'">`;
  using r = repository({
    "plumbline.toml":
      '[[layers]]\nname = "top"\npaths = ["web"]\n[[layers]]\nname = "rest"\npaths = ["*img*"]\n',
    "web/app.py": "",
    [`${folder}/a.py`]:
      "import web.app\ndef doIt(): return '</script><script>document.title=\"owned\"</script><!--'\n",
  });
  await withPage(await formatReport(await scan(r.root), "html"), async (page) => {
    await page.locator(".finding", { hasText: "method-name" }).locator("summary").click();
    assert.match(await page.locator("pre").innerText(), /<\/script><script>/);
    await tab(page, "dependencies");
    assert.equal(await page.locator(".edge.violation").count(), 1);
    assert.deepEqual((await page.locator(".node").allTextContents()).sort(), [folder, "web"]);
    await tab(page, "map");
    await page.getByRole("link", { name: "churn" }).click();
    await page.getByText("Changes for each file").waitFor();
    assert.deepEqual([await page.locator("img").count(), (await page.title()).includes("owned")], [0, false]);
  });
});

test("the trend is a chart that marks the worst commit", async () => {
  using r = repository({ "a.py": "" });
  r.commit(CYCLE, "Tangle <b>them</b>");
  await withPage(await formatTrend(await trend(r.root), "html"), async (page) => {
    assert.deepEqual([
      await page.locator("svg.critical circle").count(),
      await page.locator("svg.critical .worst").count(),
    ], [2, 1]);
    assert.match(await page.locator(".lead").innerText(), /Tangle <b>them<\/b>/);
  });
});
