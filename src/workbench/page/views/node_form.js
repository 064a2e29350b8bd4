// The form for one node of a tree that is being edited: its label, its place in the tree and its features.
/** @import { NodeKind } from "../lib/types.js" */
/** @import { Outline, OutlineNode } from "../lib/outline.js" */
import { nodesOf } from "../draw/tree.js";
import { h } from "../lib/dom.js";
import { nameText, newNode, splitFeature } from "../lib/outline.js";
import { button, iconButton, labelled, select, textField } from "../lib/widgets.js";

/** Is told that the outline has changed, and of the node to select if the form must be made anew.
 * @typedef {(selected?: OutlineNode) => void} Changed */

/** @type {[NodeKind, string][]} */
const KINDS = [
  ["inner", "plain"],
  ["substitution", "substitution ↓"],
  ["foot", "foot ∗"],
  ["anchor", "anchor ◇"],
  ["coanchor", "co-anchor"],
  ["word", "word"],
];

/** @param {OutlineNode} node @param {"top" | "bottom"} side @param {Changed} changed */
function featureRows(node, side, changed) {
  const rows = h("div.feature-rows");
  const read = () => {
    const pairs = [...rows.children].map((row) =>
      [...row.querySelectorAll("input")].map((input) => input.value.trim()),
    );
    node[side] = pairs
      .filter(([name, value]) => name || value)
      .map(([name, value]) => (name ? `${nameText(name)}=${value || "?"}` : value));
    changed();
  };
  const addRow = (name = "", value = "") => {
    const remove = () => {
      row.remove();
      add.focus();
      read();
    };
    const nameField = textField(`Feature of the ${side}`, {
      value: name,
      placeholder: "feature",
      oninput: read,
    });
    const valueField = textField(`Value in the ${side}`, {
      value,
      placeholder: "nom|acc, ?x, […]",
      oninput: read,
    });
    const row = h("div", {}, nameField, valueField, iconButton("close", "Remove the feature", remove));
    rows.append(row);
    return nameField;
  };
  for (const part of node[side]) addRow(...splitFeature(part));
  const add = iconButton("plus", `Add a feature to the ${side}`, () => addRow().focus());
  return h("fieldset", {}, h("legend", {}, side === "top" ? "Top" : "Bottom", add), rows);
}

/** @param {Outline} outline @param {OutlineNode} node @param {Changed} changed */
function shapeButtons(outline, node, changed) {
  const tree = outline.trees.find(({ root }) => nodesOf(root).includes(node)) ?? outline.trees[0];
  const parent = nodesOf(tree.root).find((other) => other.children.includes(node));
  const siblings = parent?.children ?? [];
  const at = siblings.indexOf(node);
  /** @param {string} label @param {boolean} possible @param {() => OutlineNode} action */
  const tool = (label, possible, action) => button(label, () => changed(action()), { disabled: !possible });
  const insert = (/** @type {OutlineNode[]} */ nodes, /** @type {number} */ place) => {
    nodes.splice(place, 0, newNode("substitution", "x"));
    return nodes[place];
  };
  const move = (/** @type {number} */ by) => {
    siblings.splice(at + by, 0, ...siblings.splice(at, 1));
    return node;
  };
  const addChild = () => {
    node.kind = "inner";
    return insert(node.children, node.children.length);
  };
  const addParent = () => {
    const above = { ...newNode("inner", node.kind === "word" ? "x" : node.label), children: [node] };
    if (parent) siblings[at] = above;
    else tree.root = above;
    return above;
  };
  const addArgument = () => {
    const { label } = outline.trees[0].root;
    const root = {
      ...newNode("inner", label),
      children: [newNode("substitution", "x"), newNode("foot", label)],
    };
    outline.trees.push({ name: `${outline.name}_argument${outline.trees.length}`, root });
    return root.children[0];
  };
  const remove = (/** @type {OutlineNode[]} */ ...heirs) => {
    if (parent) siblings.splice(at, 1, ...heirs);
    else outline.trees.splice(outline.trees.indexOf(tree), 1);
    return parent ?? outline.trees[0].root;
  };
  return h(
    "div.buttons",
    {},
    tool("Add child", node.kind !== "word", addChild),
    tool("Add parent", true, addParent),
    tool("Add sibling", at >= 0, () => insert(siblings, at + 1)),
    tool("Move left", at > 0, () => move(-1)),
    tool("Move right", at >= 0 && at < siblings.length - 1, () => move(1)),
    tool("Delete", at >= 0 || tree !== outline.trees[0], () => remove()),
    tool("Delete, keep children", at >= 0 && node.children.length > 0, () => remove(...node.children)),
    tool("Add argument tree", true, addArgument),
  );
}

/** @param {Outline} outline @param {OutlineNode} node @param {Changed} changed */
export function nodeForm(outline, node, changed) {
  /** @param {string} label @param {"label" | "name"} property */
  const text = (label, property) => {
    const field = textField(label, { value: node[property] });
    field.addEventListener("input", () => {
      node[property] = field.value.trim();
      changed();
    });
    return labelled(label, field);
  };
  const adjoinable = ["inner", "anchor", "coanchor"].includes(node.kind);
  const setKind = (/** @type {string} */ kind) => {
    Object.assign(
      node,
      { kind, constraint: "" },
      kind === "substitution" && { top: [...node.top, ...node.bottom], bottom: [] },
    );
    changed(node);
  };
  const setConstraint = (/** @type {string} */ constraint) => {
    node.constraint = constraint;
    changed();
  };
  const constraints = /** @type {[string, string][]} */ ([
    ["", "allowed"],
    ["NA", "forbidden (NA)"],
    ["OA", "obligatory (OA)"],
  ]);
  return [
    h(
      "div.node-fields",
      {},
      text(node.kind === "word" ? "Word" : "Category", "label"),
      labelled(
        "Kind",
        select("Kind", node.children.length > 0 ? KINDS.slice(0, 1) : KINDS, node.kind, setKind),
      ),
      text("Name", "name"),
      adjoinable && labelled("Adjunction", select("Adjunction", constraints, node.constraint, setConstraint)),
    ),
    shapeButtons(outline, node, changed),
    featureRows(node, "top", changed),
    node.kind !== "substitution" && featureRows(node, "bottom", changed),
  ];
}
