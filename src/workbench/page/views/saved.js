// Opens parses that were saved as XML, by this page, by the command or by TuLiPA. It needs no grammar.
/** @import { Parse, Step, TreeNode, Value } from "../lib/types.js" */
import { nodesOf } from "../draw/tree.js";
import { go } from "../lib/address.js";
import { chooseFile } from "../lib/files.js";

export const saved = {
  name: "",
  sentence: "",
  /** @type {{parse: Parse, tokens: string[]}[]} None while no file is open. */
  parses: [],
};

/** @param {Element | null | undefined} parent @param {string} name */
const childrenNamed = (parent, name) =>
  [...(parent?.children ?? [])].filter((child) => child.tagName === name);

/** Reads one `<parse>`, and numbers its variables and tags as it meets them. */
class ParseReader {
  /** @type {Map<string, number>} */
  #variables = new Map();
  /** @type {Map<string, number>} */
  #tags = new Map();
  #steps = 0;

  /** @param {Map<string, number>} numbers @param {string} name */
  #number(numbers, name) {
    if (!numbers.has(name)) numbers.set(name, numbers.size + 1);
    return numbers.get(name);
  }

  /** @param {Element | null} element @returns {Value} */
  #value(element) {
    if (!element) return { features: {} };
    const coref = element.getAttribute("coref");
    const tag = coref ? this.#number(this.#tags, coref) : undefined;
    const atoms = (/** @type {Element[]} */ all) =>
      all.map((each) => each.getAttribute("value") ?? each.getAttribute("val") ?? "");
    if (element.tagName === "vAlt") return { tag, atoms: atoms(childrenNamed(element, "sym")) };
    if (element.tagName !== "fs") {
      return (
        element.getAttribute("value") ?? {
          variable: this.#number(this.#variables, element.getAttribute("varname") ?? ""),
        }
      );
    }
    const types = atoms(childrenNamed(childrenNamed(element, "ctype")[0], "type"));
    const features = childrenNamed(element, "f").map((f) => [
      f.getAttribute("name"),
      this.#value(f.firstElementChild),
    ]);
    if (tag && features.length + types.length === 0) return { tag };
    return { tag, types: types.length > 0 ? types : undefined, features: Object.fromEntries(features) };
  }

  /** @param {Value} value @returns {string} */
  #text(value) {
    if (typeof value === "string") return value;
    if (value.variable) return `?${value.variable}`;
    const features = Object.entries(value.features ?? {}).map(
      ([name, part]) => `${name}=${this.#text(part)}`,
    );
    return value.atoms?.join("|") ?? `[${features.join(",")}]`;
  }

  /** @param {Element} element */
  #literal(element) {
    const texts = (/** @type {string} */ name) =>
      childrenNamed(element, name).map((part) => this.#text(this.#value(part.firstElementChild)));
    const label = texts("label")
      .map((text) => `${text}:`)
      .join("");
    return `${label}${element.getAttribute("negated") === "yes" ? "!" : ""}${texts("predicate")}(${texts("arg")})`;
  }

  /** An id is `tree--word3--0`: the tree, its word with that word's position, and a serial number.
   * @param {Element} element @param {string[]} tokens @returns {Step} */
  #step(element, tokens) {
    const id = element.getAttribute("id") ?? "";
    const stem = id.replace(/--\d+$/, "");
    const token = tokens.findIndex((text, at) => stem.endsWith(`--${text}${at + 1}`)) + 1;
    const operation = /** @type {Record<string, Step["operation"]>} */ ({
      adj: "adjunction",
      subst: "substitution",
    });
    return {
      step: this.#steps++,
      tree: token ? stem.slice(0, -`--${tokens[token - 1]}${token}`.length) : id,
      tokens: token ? [token] : [],
      operation: operation[element.getAttribute("op") ?? ""],
      address: element.getAttribute("node") ?? undefined,
      children: childrenNamed(element, "tree").map((child) => this.#step(child, tokens)),
    };
  }

  /** @param {Element} element @returns {TreeNode} */
  #node(element) {
    const top = this.#value(childrenNamed(element, "narg")[0]?.firstElementChild ?? null);
    const category = typeof top === "string" ? top : top.features?.cat;
    const children = childrenNamed(element, "node").map((child) => this.#node(child));
    const label =
      element.getAttribute("value") ??
      (category === undefined ? (children.length > 0 ? "_" : "ε") : this.#text(category));
    if (element.getAttribute("type") === "lex") return { label, kind: "word", children };
    return { label, kind: children.length > 0 ? "inner" : "empty", top, children };
  }

  /** @param {Element} element */
  read(element) {
    const part = (/** @type {string} */ name) => childrenNamed(element, name)[0];
    const [derivation, derived] = [
      part("derivationTree")?.firstElementChild,
      part("derivedTree")?.firstElementChild,
    ];
    if (!derivation || !derived) throw new Error("a <parse> lacks its derivation tree or its derived tree");
    const semantics = childrenNamed(part("semantics"), "literal").map((literal) => this.#literal(literal));
    const constraints = childrenNamed(part("semantics"), "semdominance").map((pair) =>
      [...pair.children].map((side) => this.#text(this.#value(side))).join(" >= "),
    );
    const readings = childrenNamed(part("specified_semantics"), "reading").map(
      (reading) => reading.textContent?.trim() ?? "",
    );
    const roots = childrenNamed(part("frame"), "fs").map((root) => this.#value(root));
    const relations = childrenNamed(part("frame"), "relation").map((relation) => ({
      name: relation.getAttribute("name") ?? "",
      arguments: [...relation.children].map((argument) => this.#value(argument)),
    }));
    const root = this.#node(derived);
    const tokens = nodesOf(root)
      .filter((node) => node.kind === "word")
      .map((node, at) => {
        node.token = at + 1;
        return node.label;
      });
    /** @type {Parse} */
    const parse = { derivation: this.#step(derivation, tokens), derived: root, semantics };
    if (constraints.length > 0)
      Object.assign(parse, { constraints, readings, reading_count: String(readings.length) });
    if (roots.length > 0) parse.frame = { roots, relations };
    return { parse, tokens };
  }
}

export async function openSaved() {
  const file = await chooseFile();
  if (!file) return;
  const xml = new DOMParser().parseFromString(file.text, "application/xml");
  const fault = xml.querySelector("parsererror");
  if (fault)
    throw new Error(
      `${file.name} is not well-formed XML: ${(fault.querySelector("div") ?? fault).textContent}`,
    );
  const root = xml.documentElement;
  if (root.tagName !== "parses")
    throw new Error(`${file.name} is no saved parse: it has <${root.tagName}> in place of <parses>`);
  const parses = childrenNamed(root, "parse").map((parse) => new ParseReader().read(parse));
  if (parses.length === 0) throw new Error(`${file.name} holds no parse`);
  // Going anywhere closes the file, so it is opened afterwards.
  go({ view: "parse" }, "replace");
  Object.assign(saved, { name: file.name, sentence: root.getAttribute("sentence") ?? "", parses });
  window.dispatchEvent(new Event("redraw"));
}

export function closeSaved() {
  if (saved.parses.length > 0) saved.parses = [];
}
