// A `tree` or `tuple` statement of the .tag notation as an outline that the mouse can change, and back.
//
// Only the shape of the trees is read. Values stay text, as the user wrote them, for the server to judge.
/** @import { NodeKind } from "./types.js" */

/**
 * @typedef {object} OutlineNode
 * @property {NodeKind} kind a childless `inner` one is an empty leaf
 * @property {string} label a category as it is written, or a word without its quotes
 * @property {string} name
 * @property {string} constraint `NA`, `OA` or nothing
 * @property {string[]} top its parts, such as `case=nom`
 * @property {string[]} bottom
 * @property {OutlineNode[]} children
 */
/** @typedef {{keyword: string, name: string, face: string, trees: {name: string, root: OutlineNode}[], rest: string}} Outline */

const QUOTED = /'[^'\n]*'|"[^"\n]*"|`(?:[^`]|``)*`/u.source;
const PLAIN = /[\p{L}\p{N}\p{M}_]+/u.source;
const TOKEN = new RegExp(String.raw`//.*|/\*[^]*?\*/|${QUOTED}|\+\+|[?@]?${PLAIN}|\S`, "gu");
const CATEGORY = new RegExp(
  String.raw`^(?:\?|${QUOTED}|\??${PLAIN})(?:\s*[|&]\s*(?:${QUOTED}|\??${PLAIN}))*$`,
  "u",
);
const KEYWORDS = ["tree", "family", "word", "lemma", "tuple", "class", "features", "include", "version"];

/** @type {Partial<Record<NodeKind, string>>} */
const MARKS = { substitution: "!", foot: "*", anchor: "+", coanchor: "++" };

/** @param {string} text */
function quoted(text) {
  const quote = ["'", '"'].find((each) => !text.includes(each)) ?? "`";
  return quote + text.replaceAll(quote, quote + quote) + quote;
}

/** @param {string} text */
export function unquoted(text) {
  return new RegExp(`^(?:${QUOTED})$`, "u").test(text)
    ? text.slice(1, -1).replaceAll(text[0] + text[0], text[0])
    : text;
}

/** In quotes if it needs them. @param {string} name */
export function nameText(name) {
  return new RegExp(`^${PLAIN}$`, "u").test(name) && !KEYWORDS.includes(name) ? name : quoted(name);
}

/** @param {NodeKind} kind @param {string} label @returns {OutlineNode} */
export function newNode(kind, label) {
  return { kind, label, name: "", constraint: "", top: [], bottom: [], children: [] };
}

/** `case=nom` is `["case", "nom"]`; a part such as `?x` has no name. @param {string} part */
export function splitFeature(part) {
  const [, name = "", value = part] =
    new RegExp(String.raw`^(${QUOTED}|[^=[]+?)\s*=\s*([^]*)$`, "u").exec(part) ?? [];
  return [unquoted(name), value];
}

class Reader {
  #at = 0;

  /** @param {string} text */
  constructor(text) {
    this.text = text;
    this.tokens = [...text.matchAll(TOKEN)].filter(([token]) => !/^\/[/*]/.test(token));
  }

  #peek() {
    return this.tokens[this.#at]?.[0];
  }

  #offset() {
    return this.tokens[this.#at]?.index ?? this.text.length;
  }

  /** @param {string} [wanted] */
  #take(wanted) {
    const token = this.#peek();
    if (token === undefined || (wanted && token !== wanted))
      throw new SyntaxError(`expected ${wanted ?? "more"}`);
    this.#at += 1;
    return token;
  }

  /** @param {string} token */
  #skip(token) {
    return this.#peek() === token && Boolean(this.#take());
  }

  /** What stands between a pair of brackets, split at its own commas. @param {string} open */
  #parts(open) {
    const parts = [""];
    if (!this.#skip(open)) return [];
    for (let depth = 1; depth > 0;) {
      const spaced = /\s/.test(this.text[this.#offset() - 1]);
      const token = this.#take();
      depth += "[(".includes(token) ? 1 : "])".includes(token) ? -1 : 0;
      if (token === "," && depth === 1) parts.push("");
      else if (depth > 0) parts[parts.length - 1] += (spaced ? " " : "") + token;
    }
    return parts.map((part) => part.trim()).filter(Boolean);
  }

  /** @returns {OutlineNode} */
  #node() {
    const node = this.#skip("word")
      ? newNode("word", unquoted(this.#take()))
      : newNode("inner", this.#take());
    while (["|", "&"].includes(this.#peek()))
      node.label += this.#peek() === "&" ? ` ${this.#take()} ${this.#take()}` : this.#take() + this.#take();
    if (node.kind !== "word" && !CATEGORY.test(node.label)) throw new SyntaxError("expected a category");
    for (;;) {
      const kind = /** @type {NodeKind[]} */ (Object.keys(MARKS)).find((each) =>
        this.#skip(MARKS[each] ?? ""),
      );
      if (kind) node.kind = kind;
      else if (this.#skip("#")) node.name = unquoted(this.#take());
      else if (this.#peek()?.startsWith("@")) node.constraint = this.#take().slice(1);
      else break;
    }
    node.top = this.#parts("[");
    node.bottom = this.#parts("[");
    if (this.#skip("{")) while (!this.#skip("}")) node.children.push(this.#node());
    return node;
  }

  /** @returns {Outline} */
  outline() {
    const keyword = this.#skip("tuple") ? "tuple" : this.#take("tree");
    const name = unquoted(this.#take());
    const face = this.#parts("(").join(", ");
    this.#take(":");
    const trees = keyword === "tree" ? [{ name, root: this.#node() }] : [];
    if (keyword === "tuple") this.#take("{");
    while (keyword === "tuple" && !this.#skip("}")) {
      const member = unquoted(this.#take());
      this.#take(":");
      trees.push({ name: member, root: this.#node() });
      this.#skip(",");
    }
    if (trees.length === 0) throw new SyntaxError("expected a tree");
    return { keyword, name, face, trees, rest: this.text.slice(this.#offset()).trim() };
  }
}

/** Null if the text is no such statement. @param {string} text */
export function readOutline(text) {
  try {
    return new Reader(text).outline();
  } catch {
    return null;
  }
}

/** @param {OutlineNode} node @param {string} indent @returns {string} */
function nodeText({ kind, label, name, constraint, top, bottom, children }, indent) {
  const category = CATEGORY.test(label) && !KEYWORDS.includes(label) ? label : label ? quoted(label) : "?";
  const features =
    top.length + bottom.length > 0 &&
    `[${top.join(", ")}]${bottom.length > 0 ? `[${bottom.join(", ")}]` : ""}`;
  const below =
    children.length > 0
      ? `{${children.map((child) => nodeText(child, `${indent}  `)).join("")}\n${indent}}`
      : "{}";
  const parts = [
    kind === "word" ? `word ${quoted(label)}` : category + (MARKS[kind] ?? ""),
    constraint && `@${constraint}`,
    name && `#${nameText(name)}`,
    features,
    kind === "inner" && below,
  ];
  return `\n${indent}${parts.filter(Boolean).join(" ")}`;
}

/** @param {Outline} outline */
export function writeOutline({ keyword, name, face, trees, rest }) {
  const alone = keyword === "tree" && trees.length === 1;
  const members = trees.map((tree) => `\n  ${nameText(tree.name)}:${nodeText(tree.root, "    ")}`);
  const body = alone ? nodeText(trees[0].root, "  ") : ` {${members.join(",")}\n}`;
  return `${alone ? "tree" : "tuple"} ${nameText(name)}${face && `(${face})`}:${body}${rest && `\n  ${rest}`}\n`;
}
