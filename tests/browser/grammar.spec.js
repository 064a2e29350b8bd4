// The Grammar, Combine and Suite views.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./workbench.js";

test("tuples, families, the lexicon and the findings lead to each other", async ({ page, bench }) => {
  await bench.open({ view: "grammar" });
  await bench.field("Search").fill("trans");
  await page.getByRole("option", { name: "transitive" }).click();
  await expect(page.getByRole("tree")).toHaveCount(3);
  await expect(bench.card("object")).toContainText("caseacc");
  await page.getByRole("link", { name: "verbs" }).click();
  await expect(page.locator(".tile")).toHaveCount(1);
  await bench.card("Selected by").getByRole("link", { name: "sehen" }).click();
  await expect(bench.card("Word forms").getByRole("row", { name: /sieht/ })).toContainText("num=sg");
  await bench.field("Search").fill("SIEH");
  await expect(bench.field("Lemmas").getByRole("option")).toHaveText([/^sehensieht/]);

  await page.getByRole("link", { name: "Check" }).click();
  const finding = page.locator(".finding", { hasText: "unused" }).first();
  await finding.getByRole("link", { name: /small\.tag:\d+/ }).click();
  const text = bench.field("Text of the file");
  await expect(text).toBeFocused();
  expect(
    await text.evaluate((/** @type {HTMLTextAreaElement} */ area) => area.value.slice(area.selectionStart)),
  ).toMatch(/^tree unused/);
});

test("of 9,045 trees only those in sight are drawn", async ({ page, bench }) => {
  const trees = Array.from({ length: 9045 }, (_, at) => `tree t${at}: s { word 'w${at}' }`);
  writeFileSync(join(bench.folder, "large.tag"), trees.join("\n"));
  await bench.open({ view: "grammar" }, "large.tag");
  await expect(page.getByText("9,045 trees")).toBeVisible();
  expect(await bench.field("Trees").getByRole("option").count()).toBeLessThan(60);
  await bench.field("Trees").press("End");
  await expect(bench.node("t9044", "w9044")).toBeVisible();
  await bench.field("Search").fill("t451");
  await expect(page.getByText("11 of 9,045 trees")).toBeVisible();
});

test("trees are combined by hand, with a clash, an undo and a whole derivation", async ({ page, bench }) => {
  await bench.open({ view: "combine", s: "er ihn sieht" });
  const take = (/** @type {RegExp} */ name) => page.getByRole("option", { name }).click();
  const verdict = (/** @type {string} */ card) => bench.card(card).locator(".verdict");
  await take(/transitive/);
  await expect(verdict("transitive")).toContainText("2 arguments of transitive pending");
  await take(/ihn/);
  await expect(page.locator(".target")).toHaveCount(2);
  await bench.node("subject", "vp").first().click();
  await expect(page.locator(".toast")).toContainText("an initial tree goes only to a substitution node");
  await bench.node("subject", "np").click();
  await expect(verdict("subject")).toContainText("Finish will find a clash of case");
  await bench.button("Finish", bench.card("subject")).click();
  await expect(verdict("subject").locator(".traced > .atom")).toHaveText(["nom", "acc"]);
  await expect(bench.card("subject").locator(".clash")).toContainText("case: nom ≠ acc");

  await bench.button("Undo").click();
  await bench.button("Undo").click();
  await bench.button("Substitute…", bench.card("noun")).click();
  await bench.node("object", "np").click();
  await expect(verdict("object")).toContainText("The features unify");
  await take(/^er/);
  await expect(bench.card("noun")).toHaveClass(/held/);
  await bench.node("subject", "np").click();
  await expect(bench.card("noun")).toHaveCount(0);
  for (const argument of ["subject", "object"]) {
    await bench.button("Adjoin…", bench.card(argument)).click();
    await bench.card("transitive").locator(".target .label").click();
    await expect(bench.card(argument)).toHaveCount(0);
  }
  await bench.button("Finish").click();
  await expect(verdict("transitive")).toContainText("Complete");
  await expect(bench.card("transitive").locator(".word-node")).toHaveText(["ihn", "er", "sieht"]);
  await expect(verdict("transitive")).toContainText("sehen(?1, ?2)");
});

test("a suite runs with progress, and each failure leads to its cause", async ({ page, bench }) => {
  await bench.open({ view: "suite" });
  await expect(bench.field("Text of the suite")).toHaveValue(/# Scrambling/);
  await bench.button("Run").click();
  await expect(page.getByText("5 sentences: 2 failed")).toBeVisible();
  await expect(page.getByRole("progressbar")).toHaveJSProperty("position", 1);
  await expect(bench.card("Phenomena").locator("summary")).toHaveText(["Scrambling2 / 2", "Case1 / 3"]);
  await bench.card("Failures").getByRole("link", { name: "dass ihn ihn sieht" }).click();
  await expect(bench.card("Why there is no parse")).toContainText("case clashes");
  await page.goBack();
  await bench.card("Failures").getByRole("link", { name: "dass Max ihn sieht" }).click();
  await expect(bench.count).toHaveText("1 parse");

  await bench.view("Suite");
  await bench.upload(bench.button("Open"), "mine.txt", Buffer.from("\ufeffer | cuont=1\r\n", "utf16le"));
  await expect(bench.field("Text of the suite")).toHaveValue(/^er \|/);
  await bench.button("Run").click();
  await expect(page.locator(".results .problem")).toContainText(/mine\.txt:1:/i);
});

test("a long run shows how far it is, and stops", async ({ page, bench }) => {
  await bench.open({ view: "suite" }, "slow.tag");
  await expect(bench.field("Text of the suite")).toHaveValue(/# Scrambling/);
  await bench.field("Text of the suite").fill(`a\n${"a ".repeat(161)}`);
  await bench.button("Run").click();
  await expect(page.getByText("1 of 2 sentences: none failed")).toBeVisible();
  await bench.button("Stop").click();
  await expect(bench.card("Phenomena")).toContainText("1 / 1");
});
