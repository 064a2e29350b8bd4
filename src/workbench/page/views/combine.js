// The Combine view: the user puts anchored trees on a table, and substitutes and adjoins them by hand.
/** @import { Pose } from "../draw/viewport.js" */
/** @import { Clash, Step, TreeNode, TupleEntry } from "../lib/types.js" */
import { treeCard } from "../draw/cards.js";
import { describeClash, markClashes } from "../draw/clashes.js";
import { Links, treeFigure, variablesIn } from "../draw/figures.js";
import { literalList } from "../draw/meaning.js";
import { nodesOf } from "../draw/tree.js";
import { newPose } from "../draw/viewport.js";
import { address } from "../lib/address.js";
import { Latest, messageOf } from "../lib/api.js";
import { fill, h, keepingFocus } from "../lib/dom.js";
import { LongList } from "../lib/long_list.js";
import { ask, session, watching } from "../lib/session.js";
import {
  button,
  iconButton,
  longName,
  placeholder,
  problem,
  textField,
  toast,
  word,
} from "../lib/widgets.js";
import { capitalised, counted, matcher } from "../lib/words.js";
import { kindOf } from "./tuple_list.js";

/** @typedef {{tuple: number, tree: number, copy: number, address?: string, children: Use[]}} Use a derivation, as the server takes it */
/** @typedef {{derivation: Step, derived: TreeNode, auxiliary: boolean, sites: string[], semantics: string[], unifies: boolean, clashes: Clash[]}} Built */
/** @typedef {{root: Use, closed: boolean, built: Built, looming: Clash[], pose: Pose}} Piece
 *   what stands on the table, with the clashes that finishing it would bring */
/** @typedef {TupleEntry & {token?: number, index: number}} Offer */

let words = { sentence: "", tokens: /** @type {string[]} */ ([]), offers: /** @type {Offer[]} */ ([]) };
/** @type {Piece[][]} Every state of the table so far. */
let history = [[]];
/** @type {Piece | null} */
let held = null;
let copies = 0;
let work = Promise.resolve();

const pieces = () => history[history.length - 1];

/** Changes take their turns, so that each starts from the one before. @param {() => Promise<Piece[] | undefined>} make */
function change(make) {
  work = work.then(async () => {
    try {
      const table = await make();
      if (table) history.push(table);
    } catch (error) {
      toast(capitalised(messageOf(error)));
    }
    keepingFocus(drawTable);
  });
}

/** @param {Use} root @param {boolean} [closed] @returns {Promise<Piece>} */
async function build(root, closed = false) {
  const combine = (/** @type {boolean} */ closed) =>
    ask("combine", { sentence: words.sentence, derivation: root, closed });
  const [built, finished] = await Promise.all([combine(closed), closed ? null : combine(true)]);
  return { root, closed, built, looming: finished?.clashes ?? [], pose: newPose() };
}

/** @param {Offer} offer */
function putDown({ index, trees }) {
  const copy = ++copies;
  change(async () => {
    const added = await Promise.all(
      Array.from({ length: trees }, (_, tree) => build({ tuple: index, tree, copy, children: [] })),
    );
    held = pieces().length > 0 && trees === 1 ? added[0] : null;
    return [...pieces(), ...added];
  });
}

/** @param {Piece} guest @param {Piece} host @param {string} place */
function attach(guest, host, place) {
  change(async () => {
    if (!pieces().includes(guest) || !pieces().includes(host)) return undefined;
    const [step, at] = place.split(":");
    const root = structuredClone(host.root);
    const { children } = nodesOf(root)[Number(step)];
    children.push({ ...guest.root, address: at });
    children.sort((a, b) => String(a.address).localeCompare(String(b.address), "en", { numeric: true }));
    const joined = await build(root);
    held = null;
    return pieces().flatMap((piece) => (piece === guest ? [] : piece === host ? [joined] : [piece]));
  });
}

/** @param {Piece} piece @param {() => Promise<Piece[]>} make */
function replace(piece, make) {
  change(async () => {
    const others = await make();
    held = null;
    return pieces().flatMap((each) => (each === piece ? others : [each]));
  });
}

function undo() {
  change(async () => {
    if (history.length > 1) history.pop();
    held = null;
    return undefined;
  });
}

/** @param {Piece | null} piece */
function hold(piece) {
  held = piece;
  keepingFocus(drawTable);
}

/** @param {string} a @param {string} b */
function labelsOverlap(a, b) {
  return a === "_" || b === "_" || a.split("|").some((category) => b.split("|").includes(category));
}

/** What keeps a piece whose features unify from being a derivation of the grammar. @param {Piece} piece */
function shortcomings({ root, built }) {
  const uses = nodesOf(root);
  const steps = nodesOf(built.derivation);
  const parents = new Map(uses.flatMap((use) => use.children.map((child) => [child, use])));
  const open = nodesOf(built.derived).filter((node) => node.kind === "substitution").length;
  const faults = open > 0 ? [`${counted(open, "substitution node")} open`] : [];
  uses.forEach((use, at) => {
    const missing = words.offers[use.tuple].trees - uses.filter((other) => other.copy === use.copy).length;
    if (use.tree === 0 && missing > 0)
      faults.push(`${counted(missing, "argument")} of ${steps[at].tree} pending`);
    // An argument adjoins to its head, or along a chain of adjunctions at roots.
    let link = use;
    const isHead = (/** @type {Use | undefined} */ other) => other?.copy === use.copy && other.tree === 0;
    while (!isHead(parents.get(link)) && link.address === "0") link = parents.get(link) ?? link;
    const mayStillReach = link === root && built.auxiliary && !uses.some(isHead);
    if (use.tree > 0 && !isHead(parents.get(link)) && !mayStillReach)
      faults.push(`the argument ${steps[at].tree} does not reach its head`);
  });
  return faults;
}

/** @param {Piece} piece */
function verdict(piece) {
  const { built, closed } = piece;
  if (!built.unifies)
    return built.clashes.length > 0 ? built.clashes.map(describeClash) : problem("The features clash.");
  const faults = shortcomings(piece);
  const state = closed
    ? faults.length > 0
      ? "Top and bottom unify"
      : "Complete: top and bottom unify"
    : "The features unify";
  const uses = nodesOf(piece.root);
  const hasItsHeads = uses.every((use) => uses.some((other) => other.copy === use.copy && other.tree === 0));
  const looming = piece.looming.flatMap((clash) => clash.conflicts.map(({ path }) => path.join(".")));
  const shown = closed || piece.root.children.length > 0;
  return [
    (shown || faults.length > 0) &&
      h("p", { role: "status" }, shown && h("strong.good", {}, `${state}. `), capitalised(faults.join("; "))),
    looming.length > 0 &&
      h(
        "p.warning",
        {},
        `Unless something adjoins, Finish will find a clash of ${[...new Set(looming)].join(", ")}.`,
      ),
    built.semantics.length > 0 && hasItsHeads && literalList(built),
  ];
}

/** @param {Piece} piece */
function pieceFigure(piece) {
  const { derived, derivation, sites, semantics, clashes } = piece.built;
  const figure = treeFigure(derived, {
    links: new Links(derivation),
    open: !piece.closed,
    others: variablesIn(semantics),
  });
  if (clashes.length > 0) markClashes(figure, clashes);
  const guest = held;
  if (!guest || guest === piece) return figure;
  for (const node of nodesOf(figure)) {
    const { place } = node;
    if (!place) continue;
    const takes = guest.built.auxiliary ? sites.includes(place) : node.mark === "substitution";
    if (takes && labelsOverlap(node.label, guest.built.derived.label)) node.accent = "target";
    // Elsewhere the server says why not.
    node.action = () => attach(guest, piece, place);
  }
  return figure;
}

/** @param {Piece} piece @param {number} at */
function drawPiece(piece, at) {
  const { built, root, closed } = piece;
  const focus = (/** @type {string} */ name) => ({ "data-focus": `${name} ${at}` });
  const tools = [
    pieces().length > 1 &&
      button(built.auxiliary ? "Adjoin…" : "Substitute…", () => hold(held === piece ? null : piece), {
        "aria-pressed": String(held === piece),
        ...focus("hold"),
      }),
    button("Finish", () => replace(piece, async () => [await build(root, !closed)]), {
      class: "quiet",
      "aria-pressed": String(closed),
      title: "Unify top and bottom wherever nothing has adjoined",
      ...focus("finish"),
    }),
    iconButton("close", "Take off the table", () => replace(piece, async () => []), focus("remove")),
  ];
  const { token } = built.derivation;
  const made = treeCard(built.derivation.tree, pieceFigure(piece), {
    tools,
    pose: piece.pose,
    group: `piece ${root.copy} ${root.tree}`,
    note: token && word(words.tokens[token - 1]),
  });
  made.append(h("div.verdict", {}, verdict(piece)));
  made.classList.toggle("held", held === piece);
  made.classList.toggle("large", nodesOf(built.derived).length > 12 || !built.unifies);
  made.dataset.scope = "";
  return made;
}

const table = h("div.table");
const advice = h("p", { role: "status" });
const undoButton = button("Undo", undo);
const clear = button("Clear", () => change(async () => []));

function drawTable() {
  if (held && !pieces().includes(held)) held = null;
  const help =
    "Type some words on the left, and click the trees that they anchor. Then substitute and adjoin them, and see their features unify or clash.";
  fill(
    table,
    pieces().length > 0 ? pieces().map(drawPiece) : placeholder("Combine trees by hand", h("p", {}, help)),
  );
  const name = h("bdi.name", {}, held?.built.derivation.tree);
  const operation = held?.built.auxiliary ? "adjoin" : "substitute";
  if (!held) fill(advice, pieces().length > 1 ? "Pick a tree up with its Substitute or Adjoin button." : "");
  else if (table.querySelector(".target"))
    fill(advice, `Click a marked node to ${operation} `, name, " there.");
  else fill(advice, "No node on the table takes ", name, ". Pick up another tree, or add one.");
  undoButton.disabled = history.length === 1;
  clear.disabled = pieces().length === 0;
}

/** @type {LongList<Offer>} */
const list = new LongList(
  "Anchored trees",
  (offer) => [
    offer.token ? word(words.tokens[offer.token - 1]) : null,
    longName(offer.name),
    h("small", {}, kindOf(offer)),
  ],
  putDown,
  { follows: false },
);
const size = h("p.note", { role: "status" });
const search = textField("Search the anchored trees", {
  type: "search",
  placeholder: "Word, name, auxiliary, root:np",
  oninput: showOffers,
  onkeydown: list.onKey,
});
const field = textField("Words", { placeholder: "Some words" });
const anchoring = new Latest((message) => fill(size, capitalised(message)));

function showOffers() {
  const matches = matcher(search.value);
  const found = words.offers.filter((offer) =>
    matches(
      `${words.tokens[(offer.token ?? 0) - 1] ?? ""} ${offer.name} ${kindOf(offer)} root:${offer.root}`,
    ),
  );
  list.show(
    found.sort((a, b) => (a.token ?? Infinity) - (b.token ?? Infinity) || 0),
    () => false,
  );
  const idle = words.tokens.filter((_, at) => !words.offers.some((offer) => offer.token === at + 1));
  fill(
    size,
    counted(found.length, "anchored tree"),
    idle.length > 0 && ["; none for ", word(idle.join(", "))],
  );
}

function anchor() {
  const sentence = field.value;
  return anchoring.run(async (signal) => {
    /** @type {{tokens: string[], tuples: TupleEntry[]}} */
    const { tokens, tuples } = await ask("anchor", { sentence }, signal);
    await work;
    // A piece names its trees by their places among these.
    words = { sentence, tokens, offers: tuples.map((tuple, index) => ({ ...tuple, index })) };
    history = [[]];
    showOffers();
    drawTable();
  });
}

/** @param {SubmitEvent} event */
function onsubmit(event) {
  event.preventDefault();
  void anchor();
}

/** @param {KeyboardEvent} event */
function onkeydown(event) {
  if (event.key === "Escape" && held) hold(null);
  if (event.key === "z" && (event.ctrlKey || event.metaKey) && !(event.target instanceof HTMLInputElement))
    undo();
}

const element = h(
  "div.browser.combine-view",
  { onkeydown },
  h("aside", {}, h("form", { onsubmit }, field, h("button", {}, "Anchor")), search, size, list.element),
  h(
    "div.detail",
    { tabindex: -1 },
    h("div.toolbar", {}, advice, h("div.tools", {}, undoButton, clear)),
    table,
  ),
);

const grammarChanged = watching(() => [session.revision]);
const sentenceChanged = watching(() => [address.s, address.grammar]);

function show() {
  const otherSentence = sentenceChanged();
  if (otherSentence) field.value = address.s;
  if (grammarChanged() || otherSentence) void anchor();
}

export const combineView = { element, show };
