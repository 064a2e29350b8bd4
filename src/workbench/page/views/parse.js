// The Parse view: one parse of the sentence in all its forms, or why there is none.
/** @import { Instance, Parse } from "../lib/types.js" */
import { dependencyCard } from "../draw/arcs.js";
import { treeCard } from "../draw/cards.js";
import {
  Links,
  clauseFigure,
  derivationFigure,
  treeFigure,
  valuesIn,
  variablesIn,
  wordsOf,
} from "../draw/figures.js";
import { meaningCards } from "../draw/meaning.js";
import { go, sentenceAt } from "../lib/address.js";
import { fill, h } from "../lib/dom.js";
import { chosen, sentence } from "../lib/sentence.js";
import { session, watching } from "../lib/session.js";
import { button, iconButton, link, placeholder, problem, word } from "../lib/widgets.js";
import { baseName, capitalised, counted } from "../lib/words.js";
import { tokenStrip } from "./bar.js";
import { choicesCard, showChoices } from "./choices.js";
import { ExplanationView } from "./explanation.js";
import { saved } from "./saved.js";
import { tupleAt } from "./tuple_list.js";

const content = h("div.content");
const element = h("div.parse-view", {}, content, choicesCard);
const explanation = new ExplanationView();
/** @type {IntersectionObserver | undefined} */
let scrolling;

/** In the order of their words, with the values that they have in this parse.
 * @param {Parse} parse @param {string[]} tokens @param {Links} links */
function elementaryCards({ elementary = [], derived, semantics = [] }, tokens, links) {
  const others = [...valuesIn(derived), ...variablesIn(semantics)];
  const steps = links.steps.toSorted((a, b) => (a.token ?? 0) - (b.token ?? 0));
  return steps.map((step) => {
    const figure = treeFigure(elementary[step.step], { links, step: step.step, others });
    const tools = iconButton("book", "Show in the grammar", () =>
      go({ view: "grammar", ...tupleAt({ name: step.tuple ?? step.tree }) }),
    );
    const note = step.head !== undefined && word(wordsOf(step, tokens));
    return treeCard(step.tree, figure, { note, tools, group: `step ${step.step}` });
  });
}

/** @param {Parse} parse @param {string[]} tokens */
export function derivedCard({ derivation, derived, semantics = [], frame }, tokens) {
  const others = [...variablesIn(semantics), ...(frame?.roots ?? [])];
  const figure = treeFigure(derived, { links: new Links(derivation), others });
  return treeCard("Derived tree", figure, {
    kind: "derived",
    note: tokens.length > 0 && "click a node for its features",
  });
}

/** @param {Parse} parse @param {string[]} tokens */
function drawParse(parse, tokens) {
  const links = new Links(parse.derivation);
  const legend = h("span.legend", {}, h("i.substitution"), "substitution", h("i"), "adjunction");
  const derivation = treeCard("Derivation tree", derivationFigure(parse.derivation, tokens, links), {
    note: legend,
  });
  const elementary = h("div.elementary");
  // These are mostly below the fold, and would double the time that a parse takes to draw.
  scrolling?.disconnect();
  scrolling = new IntersectionObserver((entries, observer) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    observer.disconnect();
    fill(elementary, elementaryCards(parse, tokens, links));
  });
  scrolling.observe(elementary);
  return [
    h("div.trees", {}, derivation, derivedCard(parse, tokens)),
    h(
      "div.meaning",
      {},
      meaningCards(parse, links),
      parse.dependencies && tokens.length > 0 && dependencyCard(parse.dependencies, links),
    ),
    parse.elementary &&
      h("section", { "aria-label": "Elementary trees" }, h("h2.heading", {}, "Elementary trees"), elementary),
  ];
}

/** A parse with an RCG, an LCFRS or a CFG. @param {Parse} parse @param {string[]} tokens */
function drawClauseParse({ derivation, derived }, tokens) {
  const instances = clauseFigure(/** @type {Instance} */ (/** @type {unknown} */ (derivation)), tokens);
  return [
    h("div.trees", {}, treeCard("Derivation tree", instances), treeCard("Derived tree", treeFigure(derived))),
  ];
}

/** @param {number} index */
function showSaved(index) {
  const { parse, tokens } = saved.parses[index];
  const turn = (/** @type {number} */ by) =>
    showSaved((index + by + saved.parses.length) % saved.parses.length);
  const notice = h(
    "div.saved",
    {},
    h("strong", {}, saved.name),
    h("span.note", {}, `saved parse ${index + 1} of ${saved.parses.length}`),
    saved.parses.length > 1 && [
      iconButton("previous", "Previous saved parse", () => turn(-1)),
      iconButton("next", "Next saved parse", () => turn(1)),
    ],
    tokenStrip(tokens, new Links(parse.derivation)),
    h(
      "div.tools",
      {},
      button("Parse it with this grammar", () => go(sentenceAt(saved.sentence))),
      button("Close", () => go({})),
    ),
  );
  fill(content, notice, drawParse(parse, tokens));
}

function welcome() {
  const { path = "", sizes = {}, examples = [] } = session.info ?? {};
  const facts = Object.entries(sizes)
    .filter(([, size]) => size > 0)
    .map(([noun, size]) => counted(size, noun.replace(/ies$/, "y").replace(/s$/, ""), noun));
  return placeholder(
    baseName(path),
    h("p", {}, facts.join(" · ")),
    h(
      "p",
      {},
      examples.length > 0
        ? "Type a sentence above, or try one from the grammar's suite:"
        : "Type a sentence above.",
    ),
    h(
      "ul.examples",
      {},
      examples.map((example) => h("li", {}, link(sentenceAt(example), word(example)))),
    ),
  );
}

/** What stands in any view of the sentence while it has neither a parse nor an explanation; else null. */
export function obstacle() {
  const { result, error, running } = sentence;
  if (error) return problem(capitalised(error));
  if (!result) return running ? h("div") : welcome();
  return result.limit ? problem(`The parser stopped: ${result.limit}.`) : null;
}

const isOutdated = watching(() => [
  sentence.result,
  sentence.error,
  saved.parses,
  !sentence.result && sentence.running,
  !sentence.result && session.info,
]);

function show() {
  if (!isOutdated()) return;
  const { result } = sentence;
  const ambiguous = result && (chosen().length > 0 || !["0", "1", "?"].includes(result.total));
  choicesCard.hidden =
    !ambiguous || result.total === "0" || saved.parses.length > 0 || !session.info?.has_trees;
  if (!choicesCard.hidden) showChoices();
  explanation.show(null);
  if (saved.parses.length > 0) return showSaved(0);
  const blocked = obstacle();
  if (blocked || !result) return fill(content, blocked);
  const [parse] = result.parses;
  if (parse) fill(content, (session.info?.has_trees ? drawParse : drawClauseParse)(parse, result.tokens));
  else
    fill(
      content,
      result.total === "0" ? explanation.show(result) : placeholder("No parse makes all these choices"),
    );
}

export const parseView = { element, show };
