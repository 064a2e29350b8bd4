// The Steps view: a derivation one operation at a time, its RCG clauses, and what each filter removed.
/** @import { Parse, Result, Step, TreeNode, Tuple } from "../lib/types.js" */
import { treeCard } from "../draw/cards.js";
import { Links, treeFigure, wordsOf } from "../draw/figures.js";
import { nodesOf } from "../draw/tree.js";
import { Latest } from "../lib/api.js";
import { fill, h, keepingFocus } from "../lib/dom.js";
import { download, fileStem } from "../lib/files.js";
import { linking } from "../lib/light.js";
import { askOfParse, sentence } from "../lib/sentence.js";
import { session, watching } from "../lib/session.js";
import { button, card, iconButton, link, longName, placeholder, problem, word } from "../lib/widgets.js";
import { filtersCard } from "./filters.js";
import { obstacle } from "./parse.js";

/** @typedef {{derived: TreeNode, tree?: TreeNode, clauses: string[]}} Stage the state after one step */

const element = h("div.steps-view");
const stage = h("div.stage-cards");
const asking = new Latest((message) => fill(stage, problem(message)));

/** @param {Step} step @param {Links} links @param {string[]} tokens */
function describe(step, links, tokens) {
  const parent = links.steps.find((other) => other.children.includes(step));
  const verb = { substitution: "Substitute", adjunction: "Adjoin", none: "Start with" }[
    step.operation ?? "none"
  ];
  const site =
    parent &&
    h(
      "small",
      {},
      ` at ${step.address === "0" ? "the root" : `node ${step.address}`} of step ${parent.step + 1}`,
    );
  return [h("div", {}, `${verb} `, word(wordsOf(step, tokens)), site), longName(step.tree)];
}

/** The arguments whose head is in the tree after this step, and which are not yet.
 * @param {number} index @param {Links} links @param {string[]} tokens */
function pendingCard(index, links, tokens) {
  const pending = links.steps.filter(
    (step) => step.head !== undefined && step.head <= index && step.step > index,
  );
  const items = pending.map((step) =>
    h(
      "li.literal",
      linking(links.ofStep(step.step)),
      h("bdi.name", {}, step.tree),
      " ",
      word(wordsOf(step, tokens)),
    ),
  );
  const none = links.steps.some((step) => step.head !== undefined)
    ? "None."
    : "None: no tuple of this parse has argument trees.";
  return card(
    "Pending arguments",
    h("div.body", {}, items.length > 0 ? h("ul.literals", {}, items) : h("p.note", {}, none)),
    { kind: "pending" },
  );
}

/** `<a,{}>([_X][b],[Eps])` as the paper sets it: ⟨a,{}⟩(X b, ε). @param {string} text */
function calls(text) {
  return text.split(/(\(\[.*?\]\)(?= |$)|^\[Eps\]$)/).map((part, at) => {
    if (at % 2 === 0) return part.replace(/^( ?)<(.*)>$/, "$1⟨$2⟩");
    return h(
      "b",
      {},
      part
        .replaceAll("[Eps]", "ε")
        .replaceAll("][", "] [")
        .replace(/\[_?(.+?)\]/g, "$1")
        .replaceAll(",", ", "),
    );
  });
}

/** @param {string[]} clauses @param {string} sentenceText */
function clausesCard(clauses, sentenceText) {
  const save = async () => download(`${fileStem(sentenceText)}.rcg`, (await askOfParse("rcg", {})).text);
  const lines = clauses.map((clause) => {
    const [head, ...body] = clause.split(" --> ").map(calls);
    return h("li", {}, head, " → ", body);
  });
  const tools = button("Save the sentence's RCG", save, { class: "quiet" });
  return card("RCG clauses", h("ul.body.clauses", { tabindex: 0 }, lines), {
    tools,
    kind: "used",
    note: "used by this step",
  });
}

/** @param {Stage} state @param {number} index @param {Links} links @param {Result} result */
function drawStage({ derived, tree, clauses }, index, links, { tokens, sentence: text }) {
  const figure = treeFigure(derived, { links, open: tree !== undefined });
  const next = links.steps[index + 1];
  const site = next && `${links.steps.findIndex((step) => step.children.includes(next))}:${next.address}`;
  for (const node of nodesOf(figure)) {
    if (node.is?.includes(`s${index}`)) node.accent = "new";
    if (site && node.place === site) node.accent = `${node.accent ?? ""} next`;
  }
  const legend =
    tree && h("span.legend", {}, h("b.new"), "this step", next && [h("b.next"), "where the next one goes"]);
  const added =
    tree &&
    treeCard(links.steps[index].tree, treeFigure(tree, { links, step: index, open: true }), {
      group: "added",
      kind: "added",
      note: "before unification",
    });
  // Its variables have numbers of their own.
  if (added) added.dataset.scope = "";
  return [
    treeCard("Tree so far", figure, { kind: "so-far", note: legend }),
    added ??
      card(
        "The last step",
        h(
          "p.body",
          {},
          "Wherever nothing has adjoined, a node's top unifies with its bottom. The root then unifies with the axiom.",
        ),
        { kind: "added" },
      ),
    pendingCard(index, links, tokens),
    clausesCard(clauses, text),
  ];
}

/** @param {Parse} parse @param {Result} result */
function drawSteps(parse, result) {
  const links = new Links(parse.derivation);
  let current = 0;
  const goTo = (/** @type {number} */ wanted) => {
    const index = (current = Math.max(0, Math.min(links.steps.length, wanted)));
    items.forEach((item, at) => {
      item.setAttribute("aria-current", at === index ? "step" : "false");
      item.classList.toggle("later", at > index);
      item.tabIndex = at === index ? 0 : -1;
    });
    items[index].scrollIntoView({ block: "nearest" });
    if (list.contains(document.activeElement)) items[index].focus();
    return asking.run(async (signal) => {
      const state = await askOfParse("step", { step: index }, signal);
      keepingFocus(() => fill(stage, drawStage(state, index, links, result)));
    });
  };
  const texts = [
    ...links.steps.map((step) => describe(step, links, result.tokens)),
    [h("span", {}, "Unify top and bottom")],
  ];
  const items = texts.map((text, at) =>
    h(
      "button.step",
      { type: "button", onclick: () => goTo(at), ...linking(links.ofStep(at)) },
      h("b", {}, at + 1),
      h("div", {}, text),
    ),
  );
  const onkeydown = (/** @type {KeyboardEvent} */ event) => {
    const move = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1, Home: -Infinity, End: Infinity }[
      event.key
    ];
    if (!move) return;
    event.preventDefault();
    void goTo(current + move);
  };
  const list = h("div.step-list", { onkeydown }, items);
  const tools = [
    iconButton("previous", "Previous step", () => goTo(current - 1)),
    iconButton("next", "Next step", () => goTo(current + 1)),
  ];
  void goTo(0);
  return h("div.walk", {}, card("Derivation", list, { tools }), stage);
}

const isOutdated = watching(() => [sentence.result, sentence.error, !sentence.result && session.info]);

function show() {
  if (!isOutdated()) return;
  const { result } = sentence;
  const blocked = obstacle();
  if (blocked || !result) return fill(element, blocked);
  const [parse] = result.parses;
  const none = placeholder(
    "There is no derivation to walk through",
    h("p", {}, link({ view: "parse" }, "See why there is no parse")),
  );
  fill(element, parse ? drawSteps(parse, result) : none, filtersCard(result));
}

export const stepsView = { element, show };
