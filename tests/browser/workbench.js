// What every browser test gets: a server of its own on a copy of grammars/, and ways to find things on the page.
// A test also fails if the page throws, breaks its content security policy or asks another host for anything.
/** @import { Locator, Page } from "@playwright/test" */
import { test as base, expect } from "@playwright/test";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root, startServer } from "./programs.js";

export { expect };

class Workbench {
  folder = mkdtempSync(join(tmpdir(), "tulipa browser "));
  /** @type {{address: string, stop: () => Promise<void>} | undefined} */
  server;

  /** @param {Page} page */
  constructor(page) {
    this.page = page;
    this.count = page.locator(".count");
    cpSync(join(root, "tests/browser/grammars"), this.folder, { recursive: true });
  }

  /** @param {Record<string, string>} [address] @param {string} [grammar] a file of grammars/ */
  async open(address = {}, grammar = "small.tag") {
    this.server ??= await startServer("-g", join(this.folder, grammar));
    await this.page.goto(`${this.server.address}#${new URLSearchParams(address)}`);
  }

  /** @param {string} sentence */
  async parse(sentence) {
    await this.field("Sentence").fill(sentence);
    await this.page.keyboard.press("Enter");
  }

  /** @param {string} name */
  view(name) {
    return this.page.getByRole("navigation", { name: "Views" }).getByRole("link", { name }).click();
  }

  /** @param {string} name */
  card(name) {
    return this.page.getByRole("region", { name, exact: true });
  }

  /** @param {string} name */
  field(name) {
    return this.page.getByLabel(name, { exact: true }).filter({ visible: true });
  }

  /** @param {string} name @param {Page | Locator} [within] */
  button(name, within = this.page) {
    return within.getByRole("button", { name, exact: true });
  }

  /** The nodes with that label. @param {string | Locator} card @param {string} label */
  node(card, label) {
    const text = this.page.locator("bdi:first-child").getByText(label, { exact: true });
    return (typeof card === "string" ? this.card(card) : card).getByRole("treeitem").filter({ has: text });
  }

  /** By name, the texts of the files that a click downloads. @param {Locator} control */
  async downloads(control, count = 1) {
    /** @type {Record<string, string>} */
    const files = {};
    const keep = async (/** @type {import("@playwright/test").Download} */ download) => {
      files[download.suggestedFilename()] = readFileSync(await download.path(), "utf8");
    };
    this.page.on("download", keep);
    await control.click();
    await expect.poll(() => Object.keys(files).length).toBe(count);
    this.page.off("download", keep);
    return files;
  }

  /** Answers the file chooser that a click opens. @param {Locator} control @param {string} name @param {Buffer} buffer */
  async upload(control, name, buffer) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), control.click()]);
    await chooser.setFiles({ name, buffer, mimeType: "application/octet-stream" });
  }
}

/** @type {import("@playwright/test").Fixtures<{bench: Workbench}, {}, {page: Page}>} */
const fixtures = {
  bench: async ({ page }, use) => {
    const bench = new Workbench(page);
    /** @type {string[]} */
    const faults = [];
    page.on("pageerror", (error) => faults.push(String(error.stack)));
    page.on(
      "console",
      (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()),
    );
    page.on(
      "request",
      (request) => request.url().includes(String(bench.server?.address)) || faults.push(request.url()),
    );
    await use(bench);
    await page.close();
    await bench.server?.stop();
    rmSync(bench.folder, { recursive: true });
    expect(faults).toEqual([]);
  },
};

export const test = base.extend(fixtures);

/** Where an element is on the screen. @param {Locator} locator */
export async function boxOf(locator) {
  const box = await locator.boundingBox();
  if (!box) throw new Error(`${locator} is not shown`);
  return box;
}
