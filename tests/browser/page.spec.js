// What holds for the whole page: export, the keyboard, themes, writing direction, and words as text.
import { boxOf, expect, test } from "./workbench.js";

test("a tree is exported as SVG, LaTeX and PDF", async ({ page, bench }) => {
  await bench.open({ s: "dass ihn er sieht" });
  const tree = bench.card("Derived tree");
  await bench.node(tree, "np").first().click();
  await tree.getByLabel("Export").click();
  const { "derived-tree.svg": svg } = await bench.downloads(bench.button("SVG"));
  expect(svg).toMatch(/<svg[^]*>sieht</);
  expect([svg.includes(">acc<"), svg.includes(">nom<")]).toEqual([true, false]);
  await bench.card("Derivation tree").getByLabel("Export").click();
  expect((await bench.downloads(bench.button("LaTeX")))["derivation-tree.tex"]).toMatch(
    /\\begin\{forest\}[^]*subject/,
  );
  await bench.card("Dependencies").getByLabel("Export").click();
  expect((await bench.downloads(bench.button("SVG")))["dependencies.svg"]).toContain(">root<");

  await page.evaluate(() => (window.print = () => document.body.setAttribute("data-printing", "")));
  await tree.getByLabel("Export").click();
  await bench.button("PDF or print").click();
  await expect(page.locator("body")).toHaveAttribute("data-printing");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("body > :visible")).toHaveClass(["printed"]);
  expect(String(await page.pdf()).match(/\/Type \/Page\b/g)).toHaveLength(1);
});

test("a parse is saved as XML and opened again, with any grammar", async ({ page, bench }) => {
  await bench.open({ s: "dass er ihn und Max und Max sieht", parse: "2" });
  await expect(bench.count).toHaveText("2 parses");
  const outline = (/** @type {string} */ card) =>
    bench
      .card(card)
      .getByRole("treeitem")
      .evaluateAll((all) => all.map((node) => `${node.ariaLevel} ${node.firstChild?.textContent}`));
  const shown = async () => [
    await outline("Derivation tree"),
    await outline("Derived tree"),
    await bench.card("Semantics").textContent(),
  ];
  const before = await shown();
  const [xml] = Object.values(await bench.downloads(bench.button("Save as XML")));

  await bench.field("Grammar").selectOption("english");
  await bench.upload(bench.button("Open XML"), "kept.xml", Buffer.from(xml));
  await expect(page.locator(".saved")).toContainText("kept.xml");
  expect(await shown()).toEqual(before);
  await bench.button("Close").click();
  await bench.upload(bench.button("Open XML"), "other.xml", Buffer.from("<grammar/>"));
  await expect(page.locator(".toast")).toContainText("other.xml is no saved parse");
});

test("the keyboard is enough", async ({ page, bench }) => {
  await bench.open();
  const { keyboard } = page;
  const focused = page.locator(":focus");
  await expect(bench.field("Sentence")).toBeFocused();
  await keyboard.type("dass Max er sieht");
  await keyboard.press("Enter");
  await expect(bench.count).toHaveText("1 parse");
  const top = bench.node("Derived tree", "s");
  for (
    let presses = 0;
    presses < 40 && !(await top.evaluate((node) => node === document.activeElement));
    presses += 1
  ) {
    await keyboard.press("Tab");
  }
  for (const key of ["ArrowDown", "ArrowRight", "ArrowDown", "Enter"]) await keyboard.press(key);
  await expect(focused).toHaveText("np");
  await expect(focused).toHaveAttribute("aria-expanded", "true");
  await expect(page.locator(".token.lit")).toHaveText("Max");

  await keyboard.press("/");
  await keyboard.type("dass Max Max sieht");
  await keyboard.press("Enter");
  await expect(bench.count).toHaveText("2 parses");
  await keyboard.press("Escape");
  await keyboard.press("]");
  await expect(bench.field("Number of the parse")).toHaveValue("2");
  await keyboard.press("3");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("clause");
  for (const key of ["/", "ArrowDown"]) await keyboard.press(key);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("transitive");
  for (const key of ["Escape", "?"]) await keyboard.press(key);
  await expect(page.getByRole("dialog", { name: "Keys" })).toBeVisible();
});

test("the theme follows the system, and can be switched for good", async ({ page, bench }) => {
  const isDark = () =>
    page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)) < 64);
  await bench.open();
  expect(await isDark()).toBe(false);
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await isDark()).toBe(true);
  await bench.button("Light or dark").click();
  await page.reload();
  expect(await isDark()).toBe(false);
});

test("right-to-left words run from right to left", async ({ page, bench }) => {
  const words = ["كتب", "الولد", "الدرس"];
  await bench.open({ s: words.join(" ") }, "arabic.tag");
  await expect(bench.count).toHaveText("1 parse");
  for (const part of [page.locator(".tokens"), bench.card("Derived tree"), bench.card("Dependencies")]) {
    const places = async () =>
      Promise.all(words.map(async (word) => (await boxOf(part.getByText(word, { exact: true }))).x));
    await expect
      .poll(async () => (await places()).map((x, at, all) => at === 0 || x < all[at - 1]))
      .toEqual([true, true, true]);
  }
  const literal = bench.card("Semantics").getByRole("listitem").first();
  expect((await boxOf(literal.getByText("?1"))).x).toBeLessThan((await boxOf(literal.getByText("?2"))).x);
});

test("a word that looks like markup stays text in every view", async ({ page, bench }) => {
  const word = String.raw`<img/src=x>&\%_{`;
  await bench.open({ s: `dass er ${word} sieht`, tokenizer: "whitespace", list: "lexicon", lemma: word });
  await expect(bench.node("Derived tree", word)).toBeVisible();
  await bench.card("Derived tree").getByLabel("Export").click();
  expect(Object.values(await bench.downloads(bench.button("SVG")))[0]).toContain("&lt;img/src=x&gt;&amp;");
  for (const view of ["Steps", "Grammar", "Edit"]) {
    await bench.view(view);
    await expect(page.locator("main > :visible:not(.bar)").getByText(word).first()).toBeVisible();
  }
  await expect(page.locator("main img")).toHaveCount(0);
});
