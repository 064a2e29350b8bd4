// A drawing in a frame, with the tools that every drawing has: zooming, enlarging and export.
/** @import { Child } from "../lib/dom.js" */
/** @import { Tuple, Value } from "../lib/types.js" */
/** @import { Figure, Shape } from "./tree.js" */
/** @import { Pose, Viewport } from "./viewport.js" */
import { request } from "../lib/api.js";
import { around, h } from "../lib/dom.js";
import { download, fileStem } from "../lib/files.js";
import { button, card, icon, iconButton, menu } from "../lib/widgets.js";
import { treeFigure, valuesIn, variablesIn } from "./figures.js";
import { TreeView, hasFeatures, nodesOf } from "./tree.js";

/** Where the user has shown or hidden the features, and the card that is enlarged. They outlast a redrawing.
 * @type {Map<string, boolean>} */
const featuresShown = new Map();
let enlargedCard = "";

/** The picture has the features that are unfolded on the page. @param {Figure} figure @returns {Shape & {children: object[]}} */
function shapeOf(figure) {
  const { label, style, mark, subscript, words, operation, address, unfolded, top, bottom, open } = figure;
  const features = unfolded ? { top, bottom, open } : {};
  return {
    label,
    style,
    mark,
    subscript,
    words,
    operation,
    address,
    ...features,
    children: figure.children.map(shapeOf),
  };
}

/** Prints the picture alone; the browser's dialog can save it as PDF. @param {string} svgText */
async function print(svgText) {
  const src = URL.createObjectURL(new Blob([svgText], { type: "image/svg+xml" }));
  const picture = h("img.printed", { src, alt: "" });
  await picture.decode();
  document.querySelector(".printed")?.remove();
  document.body.append(picture);
  const clear = () => {
    picture.remove();
    URL.revokeObjectURL(src);
  };
  window.addEventListener("afterprint", clear, { once: true });
  window.print();
}

/** @param {string} title @param {() => object} describe the fields for the route `picture` */
export function exportMenu(title, describe) {
  const draw = async (/** @type {string} */ format) =>
    (await request("picture", { format, ...describe() })).text;
  const stem = fileStem(title.toLowerCase());
  const items = [
    button("SVG", async () => download(`${stem}.svg`, await draw("svg"))),
    button("LaTeX", async () => download(`${stem}.tex`, await draw("latex"))),
    button("PDF or print", async () => print(await draw("svg"))),
  ];
  return menu(icon("download"), items, { class: "tool", title: "Export", "aria-label": "Export" });
}

/** How many rows high the tree is with its features. @param {Figure} figure @returns {number} */
function rowsDown({ top, bottom, children }) {
  /** @param {Value | undefined} value @returns {number} */
  const rows = (value) =>
    (typeof value === "object" ? Object.values(value.features ?? {}) : []).reduce(
      (sum, part) => sum + Math.max(1, rows(part)),
      0,
    );
  return 2 + rows(top) + rows(bottom) + Math.max(0, ...children.map(rowsDown));
}

/** Returns whether a card was enlarged. */
export function shrinkCards() {
  const enlarged = document.querySelector(".card.enlarged");
  enlarged?.classList.remove("enlarged");
  enlargedCard = "";
  return enlarged !== null;
}

/**
 * @param {string} title @param {Viewport} viewport @param {Child} tools
 * @param {{note?: Child, kind?: string}} [parts]
 */
export function drawingCard(title, viewport, tools, parts = {}) {
  const tool = (/** @type {Parameters<typeof iconButton>} */ ...[name, label, action]) =>
    iconButton(name, label, action, { "data-focus": `${title} ${label}` });
  const enlarge = (/** @type {MouseEvent} */ event) => {
    if (shrinkCards()) return;
    enlargedCard = title;
    around(event.target, ".card")?.classList.add("enlarged");
  };
  const zoom = h(
    "div.zoom",
    {},
    tool("minus", "Zoom out", () => viewport.zoom(0.8)),
    tool("plus", "Zoom in", () => viewport.zoom(1.25)),
    tool("fit", "Fit", () => viewport.fit()),
  );
  const made = card(title, [viewport.element, zoom], {
    ...parts,
    tools: [h("div.tools", {}, tools), tool("enlarge", "Enlarge", enlarge)],
  });
  made.classList.add("drawing");
  made.classList.toggle("enlarged", enlargedCard === title);
  return made;
}

/**
 * @param {string} title @param {Figure} root
 * @param {{note?: Child, kind?: string, tools?: Child, group?: string, room?: number, pose?: Pose}} [parts] cards
 *   of one `group` remember whether features are shown; at first they are, if there is `room` for their rows
 */
export function treeCard(title, root, { group = title, room = -1, pose, ...parts } = {}) {
  const nodes = nodesOf(root);
  const unfolded = featuresShown.get(group) ?? rowsDown(root) <= room;
  if (unfolded) for (const node of nodes) node.unfolded = true;
  const view = new TreeView(title, root, { pose });
  const toggle = () => {
    const show = features.getAttribute("aria-pressed") !== "true";
    featuresShown.set(group, show);
    features.setAttribute("aria-pressed", String(show));
    view.unfoldAll(show);
  };
  const features = button("Features", toggle, {
    class: "quiet",
    "aria-pressed": String(unfolded),
    "data-focus": `${title} features`,
  });
  const tools = [
    h("div.tools", {}, parts.tools),
    nodes.some(hasFeatures) && features,
    exportMenu(title, () => ({ tree: shapeOf(root) })),
  ];
  return drawingCard(title, view.viewport, tools, parts);
}

/** A figure for each tree of a tuple that is in no derivation. @param {Tuple} tuple */
export function tupleFigures(tuple) {
  const beside = [...variablesIn(tuple.semantics), tuple.interface, ...tuple.frames];
  return tuple.trees.map((tree) => {
    const others = [
      ...beside,
      ...tuple.trees.flatMap((other) => (other === tree ? [] : valuesIn(other.root))),
    ];
    return treeFigure(tree.root, { open: true, others });
  });
}

/** A small picture of a tuple's trees, side by side. @param {Tuple} tuple */
export function thumbnail(tuple) {
  return h(
    "div.thumbnail",
    {},
    tupleFigures(tuple).map((figure) => new TreeView(tuple.name, figure, { still: true }).element),
  );
}
