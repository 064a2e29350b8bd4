// Draws a tree: its nodes are HTML, so that they can hold matrices and words of any direction, and its edges SVG.
/** @import { Value } from "../lib/types.js" */
/** @import { Linked } from "../lib/light.js" */
/** @import { Pose } from "./viewport.js" */
/** @import { Box } from "./layout.js" */
import { fill, h, svg } from "../lib/dom.js";
import { linking } from "../lib/light.js";
import { runsRightToLeft } from "../lib/words.js";
import { drawValue, keysIn } from "./avm.js";
import { layOut } from "./layout.js";
import { Viewport } from "./viewport.js";

/**
 * What is drawn of a node. The route `picture` takes the same.
 * @typedef {object} Shape
 * @property {string} label
 * @property {"category" | "word" | "tree"} style
 * @property {"substitution" | "foot" | "anchor" | "coanchor"} [mark]
 * @property {string} [subscript]
 * @property {string} [words] below the label
 * @property {Value} [top]
 * @property {Value} [bottom]
 * @property {boolean} [open] whether top and bottom are distinct
 * @property {"substitution" | "adjunction"} [operation] of the edge from the parent
 * @property {string} [address] likewise
 */
/**
 * @typedef {object} Behaviour
 * @property {Figure[]} children
 * @property {Linked} [edge]
 * @property {string} [hint]
 * @property {string} [place] `step:address` of the elementary node that it stands for
 * @property {string} [accent] a class that makes it stand out
 * @property {string[][]} [clashing] feature paths to mark
 * @property {string[]} [notes] below the label
 * @property {string[]} [traces] colours that run along the edge from the parent
 * @property {boolean} [unfolded]
 * @property {() => void} [action] what a click does, if not to fold the features
 */
/** @typedef {Shape & Linked & Behaviour} Figure */
/** @typedef {Box & {figure: Figure, element: HTMLElement, parent?: Placed, depth: number}} Placed */

/** A derivation this deep has each word beside its tree's name, not below. */
const TALL = 8;
const MARKS = { substitution: "↓", foot: "∗", anchor: "◇", coanchor: "◇" };

/** In pre-order. @template {{children: Tree[]}} Tree @param {Tree} root */
export function nodesOf(root) {
  const all = [];
  for (const agenda = [root]; agenda.length > 0;) {
    const node = /** @type {Tree} */ (agenda.pop());
    all.push(node);
    agenda.push(...node.children.toReversed());
  }
  return all;
}

/** @param {Figure} figure */
export function hasFeatures(figure) {
  return figure.top !== undefined || figure.bottom !== undefined;
}

/** @param {Figure} figure */
function drawFeatures({ top, bottom, open, clashing }) {
  const side = (/** @type {string} */ name, /** @type {Value | undefined} */ value) =>
    value !== undefined &&
    h("div.side", {}, open && h("span.side-name", {}, name), drawValue(value, clashing));
  return h("div.features", {}, side("top", top), side("bot", bottom));
}

export class TreeView {
  /** @type {Placed[]} */
  #nodes = [];
  #edges = svg("svg.edges", { "aria-hidden": "true" });
  #still;
  #name;

  /** @param {string} name @param {Figure} root @param {{still?: boolean, pose?: Pose}} [how] a still tree is only a picture */
  constructor(name, root, { still = false, pose } = {}) {
    this.root = root;
    this.#name = name;
    this.#still = still;
    this.#add(root);
    const role = still ? { "aria-hidden": "true" } : { role: "tree", "aria-label": name };
    const isTall = this.#nodes.some((node) => node.depth >= TALL);
    const stage = h(
      "div.stage",
      { ...role, class: isTall && "tall" },
      this.#edges,
      this.#nodes.map((node) => node.element),
    );
    this.viewport = new Viewport(stage, () => this.#layOut(), pose);
    this.element = this.viewport.element;
    if (!still) this.viewport.makeMovable();
  }

  /** @param {boolean} unfolded */
  unfoldAll(unfolded) {
    for (const node of this.#nodes) this.#unfold(node, unfolded);
    this.#layOut();
    this.viewport.fit();
  }

  /** @param {Figure} figure @param {Placed} [parent] @returns {Placed} */
  #add(figure, parent) {
    const depth = parent ? parent.depth + 1 : 0;
    const element = h("div.node", {
      class: `${figure.style}-node ${figure.accent ?? ""}`,
      "data-place": figure.place,
    });
    /** @type {Placed} */
    const node = { figure, element, parent, depth, children: [], x: 0, y: 0, width: 0, height: 0 };
    fill(
      element,
      this.#label(node),
      figure.notes?.map((note) => h("div.node-note", {}, note)),
    );
    this.#unfold(node, Boolean(figure.unfolded));
    this.#nodes.push(node);
    node.children = figure.children.map((child) => this.#add(child, node));
    return node;
  }

  /** @param {Placed} node */
  #label(node) {
    const { figure } = node;
    const is = [...(figure.is ?? []), ...keysIn(figure.top), ...keysIn(figure.bottom)];
    const control = this.#still
      ? {}
      : {
          role: "treeitem",
          tabindex: node.parent ? -1 : 0,
          title: figure.hint,
          "aria-level": node.depth + 1,
          "data-focus": `${this.#name} ${this.#nodes.length}`,
          onclick: () => this.#activate(node),
          onkeydown: (/** @type {KeyboardEvent} */ event) => this.#onKey(event, node),
        };
    return h(
      "div.label",
      { ...linking({ ...figure, is }), ...control },
      h("bdi", {}, figure.label),
      figure.mark && h("span.mark", {}, MARKS[figure.mark]),
      figure.subscript && h("sub", {}, figure.subscript),
      figure.words && h("bdi.words", {}, figure.words),
    );
  }

  /** @param {Placed} node @param {boolean} unfolded */
  #unfold({ figure, element }, unfolded) {
    if (this.#still || !hasFeatures(figure)) return;
    figure.unfolded = unfolded;
    element.firstElementChild?.setAttribute("aria-expanded", String(unfolded));
    element.querySelector(".features")?.remove();
    if (unfolded) element.append(drawFeatures(figure));
  }

  /** @param {Placed} node */
  #activate(node) {
    if (node.figure.action) return node.figure.action();
    this.#unfold(node, !node.figure.unfolded);
    this.#layOut();
    this.viewport.reveal(node.element, node.figure.unfolded);
  }

  /** @param {KeyboardEvent} event @param {Placed} node */
  #onKey(event, node) {
    if (event.shiftKey || event.ctrlKey || event.altKey || event.metaKey) return;
    const level = this.#nodes.filter((other) => other.depth === node.depth).sort((a, b) => a.x - b.x);
    const at = level.indexOf(node);
    /** @type {Record<string, Box | undefined>} */
    const moves = {
      ArrowUp: node.parent,
      ArrowDown: node.children[0],
      ArrowLeft: level[at - 1],
      ArrowRight: level[at + 1],
    };
    if (event.key === "Enter" || event.key === " ") this.#activate(node);
    else if (event.key in moves) this.#focus(/** @type {Placed} */ (moves[event.key] ?? node));
    else return;
    event.preventDefault();
  }

  /** @param {Placed} target */
  #focus(target) {
    for (const node of this.#nodes)
      node.element.firstElementChild?.setAttribute("tabindex", node === target ? "0" : "-1");
    /** @type {HTMLElement} */ (target.element.firstElementChild).focus({ preventScroll: true });
    this.viewport.reveal(target.element);
  }

  #layOut() {
    for (const node of this.#nodes) {
      node.width = node.element.offsetWidth;
      node.height = node.element.offsetHeight;
    }
    const ordered = this.root.style !== "tree";
    const words = this.#nodes.map(({ figure }) =>
      figure.style === "word" && figure.label !== "ε" ? figure.label : (figure.words ?? ""),
    );
    const style = {
      gap: ordered ? 12 : 18,
      drop: ordered ? 13 : 32,
      ordered,
      mirrored: runsRightToLeft(words),
    };
    const size = layOut(this.#nodes[0], style);
    for (const { element, x, y, width } of this.#nodes) element.style.translate = `${x - width / 2}px ${y}px`;
    fill(
      this.#edges,
      this.#nodes.map((node) => node.parent && drawEdge(node.parent, node)),
    );
    this.viewport.hold(size);
  }
}

/** @param {Placed} from @param {Placed} to */
function drawEdge(from, to) {
  const top = from.y + from.height;
  const { operation, address, edge, traces = [] } = to.figure;
  const middle = { x: from.x + 0.55 * (to.x - from.x), y: top + 0.55 * (to.y - top) };
  const d = `M${from.x} ${top}L${to.x} ${to.y}`;
  return svg(
    "g.edge",
    { class: operation, ...linking(edge ?? {}) },
    svg("path", { d }),
    traces.map((colour, index) =>
      svg("path.trace", { d, "data-colour": colour, class: index > 0 && "over" }),
    ),
    address && svg("text", middle, address),
  );
}
