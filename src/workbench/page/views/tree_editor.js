// Edits one tuple, with the mouse or as text. Its text is what counts; the drawing and the form follow from it.
/** @import { Figure } from "../draw/tree.js" */
/** @import { Pose } from "../draw/viewport.js" */
/** @import { Outline, OutlineNode } from "../lib/outline.js" */
import { treeCard } from "../draw/cards.js";
import { markOf } from "../draw/figures.js";
import { nodesOf } from "../draw/tree.js";
import { newPose } from "../draw/viewport.js";
import { fill, h, keepingFocus } from "../lib/dom.js";
import { readOutline, splitFeature, unquoted, writeOutline } from "../lib/outline.js";
import { TextEditor } from "../lib/text_editor.js";
import { card, placeholder } from "../lib/widgets.js";
import { nodeForm } from "./node_form.js";

/** @param {string[]} parts */
function matrixOf(parts) {
  const pairs = parts.map(splitFeature).map(([name, value]) => (name ? [name, value] : [value, ""]));
  return parts.length > 0 ? { features: Object.fromEntries(pairs) } : undefined;
}

export class TreeEditor {
  /** @type {Outline | null} */
  #outline = null;
  /** Among the nodes of all its trees, in pre-order. */
  #selected = 0;
  #canvas = h("div.canvas");
  #form = h("div.body.node-form");
  /** @type {Pose[]} By tree: a change does not move the drawing. */
  #poses = [];
  #onChange;

  /** @param {(text: string, typed: boolean) => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
    this.text = new TextEditor("Text of the tree", (text) => {
      this.#read(text);
      onChange(text, true);
    });
    this.element = h(
      "div.tree-editor",
      {},
      this.#canvas,
      card("Text", this.text.element, { note: "in the .tag notation" }),
    );
    this.form = card("Node", this.#form, { kind: "node-card" });
  }

  /** @param {string} text @param {boolean} isAnother than the tuple before */
  show(text, isAnother) {
    if (isAnother) [this.#selected, this.#poses] = [0, []];
    if (!isAnother && text === this.text.area.value) return;
    this.text.setText(text);
    this.#read(text);
  }

  #nodes() {
    return this.#outline?.trees.flatMap(({ root }) => nodesOf(root)) ?? [];
  }

  /** @param {string} text */
  #read(text) {
    this.#outline = readOutline(text);
    this.#select(this.#nodes()[this.#selected] ?? this.#nodes()[0]);
  }

  /** @param {OutlineNode | undefined} node */
  #select(node) {
    this.#selected = node ? this.#nodes().indexOf(node) : this.#selected;
    keepingFocus(() => {
      this.#draw();
      fill(this.#form, this.#outline && node && nodeForm(this.#outline, node, this.#changed));
    });
  }

  /** @param {OutlineNode} [selected] */
  #changed = (selected) => {
    if (!this.#outline) return;
    const text = writeOutline(this.#outline);
    this.text.setText(text);
    if (selected) this.#select(selected);
    else this.#draw();
    this.#onChange(text, !selected);
  };

  #draw() {
    const selected = this.#nodes()[this.#selected];
    /** @param {OutlineNode} node @returns {Figure} */
    const convert = (node) => ({
      label: node.kind === "word" ? node.label : unquoted(node.label),
      style: node.kind === "word" ? "word" : "category",
      mark: markOf(node),
      subscript: node.constraint,
      top: matrixOf(node.top),
      bottom: matrixOf(node.bottom),
      open: node.kind !== "substitution",
      accent: node === selected ? "selected" : undefined,
      action: () => this.#select(node),
      children:
        node.kind === "inner" && node.children.length === 0
          ? [{ label: "ε", style: "word", children: [] }]
          : node.children.map(convert),
    });
    const cards = this.#outline?.trees.map(({ name, root }, at) => {
      return treeCard(name, convert(root), {
        group: "editor",
        room: 28,
        pose: (this.#poses[at] ??= newPose()),
      });
    });
    const why = this.text.area.value.trim()
      ? "The text below is not a whole tree yet"
      : "This tree is removed from the grammar";
    fill(this.#canvas, cards ?? placeholder(why));
  }
}
