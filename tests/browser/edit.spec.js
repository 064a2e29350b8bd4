// The Edit view, and changes to the files on disk.
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tulipa } from "./programs.js";
import { expect, test } from "./workbench.js";

test("a tree is changed with the mouse, parsed with at once, and saved in both formats", async ({
  page,
  bench,
}) => {
  const onDisk = readFileSync(join(bench.folder, "small.tag"), "utf8");
  await bench.open({ view: "edit", tree: "transitive", s: "dass er er sieht doch" });
  await expect(bench.count).toHaveText("No parse");
  await bench.node("object", "np").click();
  await expect(bench.field("Feature of the top").first()).toHaveValue("case");
  await bench.field("Value in the top").first().fill("nom");
  await bench.node("transitive", "vp").click();
  await bench.button("Add child").click();
  await bench.field("Kind").selectOption("word");
  await bench.field("Word").fill("doch");
  await page.keyboard.press("Enter");
  await expect(bench.count).toHaveText("2 parses");
  await expect(bench.field("Text of the tree")).toHaveValue(/word 'doch'/);

  await bench.button("Move left").click();
  await expect(bench.count).toHaveText("No parse");
  await bench.button("Undo").click();
  await expect(bench.count).toHaveText("2 parses");
  await page.reload();
  await expect(bench.count).toHaveText("2 parses");

  for (const [format, files] of /** @type {const} */ ([
    [".tag", 1],
    ["XMG XML", 3],
  ])) {
    const folder = join(bench.folder, `saved as ${files}`);
    mkdirSync(folder);
    await page.locator("summary", { hasText: "Save" }).click();
    const saved = await bench.downloads(bench.button(`The whole grammar as ${format}`), files);
    for (const [name, text] of Object.entries(saved)) writeFileSync(join(folder, name), text);
    expect(
      String(execFileSync(tulipa, ["-g", folder, "--quiet", "--count", "-s", "dass er er sieht doch"])),
    ).toMatch(/^2\t/);
  }
  expect(readFileSync(join(bench.folder, "small.tag"), "utf8")).toBe(onDisk);
  await bench.button("Discard all").click();
  await expect(bench.count).toHaveText("No parse");
});

test("a copy of a tree is selected by the same words, and a removed tree by none", async ({
  page,
  bench,
}) => {
  await bench.open({ view: "edit", tree: "clause", s: "dass er ihn sieht" });
  await expect(bench.field("Text of the tree")).toHaveValue(/^tree clause/);
  await page.locator("summary", { hasText: "Copy" }).click();
  await page.getByRole("button", { name: "Make a copy" }).click();
  await expect(bench.count).toHaveText("2 parses");
  await expect(bench.field("Text of the tree")).toHaveValue(/^tree clause_copy/);
  await bench.button("Remove").click();
  await expect(bench.count).toHaveText("1 parse");
});

test("a broken text shows its error and leaves the last good grammar working", async ({ page, bench }) => {
  await bench.open({ view: "edit", s: "dass Anna ihn sieht" });
  await page.getByRole("link", { name: "small.tag" }).click();
  const text = bench.field("Text of the file");
  await expect(text).toHaveValue(/^\/\/ Scrambling/);
  const good = `${await text.inputValue()}word 'Anna': noun\n`;
  await text.fill(good);
  await expect(bench.count).toHaveText("1 parse");
  await text.fill(`${good}word 'Eva': nuon\n`);
  await expect(page.locator(".edit-status")).toContainText(/small\.tag:\d+:13: .*did you mean 'noun'/);
  await bench.parse("dass er Anna sieht");
  await expect(bench.card("Derived tree").locator(".word-node")).toHaveText(["dass", "er", "Anna", "sieht"]);
  await page.locator("summary", { hasText: "Save" }).click();
  expect(await bench.downloads(bench.button("This file, with its comments"))).toEqual({
    "small.tag": `${good}word 'Eva': nuon\n`,
  });

  await page.getByRole("option", { name: "clause" }).click();
  await bench.button("Undo").click();
  await bench.field("Text of the tree").fill("tree clause: s { vp! c+ }");
  await expect(bench.count).toHaveText("No parse");
  await expect(bench.card("clause").getByRole("treeitem")).toHaveText(["s", "vp↓", "c◇"]);
});

test("files that change on disk are loaded again, unless they are broken", async ({ page, bench }) => {
  const file = join(bench.folder, "small.tag");
  await bench.open({ s: "dass Anna ihn sieht" });
  await expect(bench.count).toHaveText("No parse");
  appendFileSync(file, "word 'Anna': noun\n");
  await expect(bench.count).toHaveText("1 parse");
  appendFileSync(file, "tree broken: s {\n");
  await expect(page.locator("#notices")).toContainText(/small\.tag:\d+:\d+/);
  await bench.parse("dass Anna Max sieht");
  await expect(bench.count).toHaveText("2 parses");
  appendFileSync(file, "v+ }\n");
  await expect(page.locator("#notices")).toBeEmpty();
  await bench.server?.stop();
  await expect(page.locator("#notices")).toContainText("The server does not answer");
});
