// The right side of the Grammar view: one tuple, family or lemma, or the findings of the check.
/** @import { Child } from "../lib/dom.js" */
/** @import { Tuple, TupleEntry, TupleName, Value } from "../lib/types.js" */
import { drawValue } from "../draw/avm.js";
import { thumbnail, treeCard, tupleFigures } from "../draw/cards.js";
import { positionLink } from "../draw/clashes.js";
import { literalList } from "../draw/meaning.js";
import { h } from "../lib/dom.js";
import { ask, session } from "../lib/session.js";
import { card, inBatches, link, longName, placeholder, word } from "../lib/widgets.js";
import { capitalised, counted } from "../lib/words.js";
import { tupleAt } from "./tuple_list.js";

/** @typedef {{lemma: string, form?: string, categories: string[]}} LemmaRow */
/** @typedef {{kind: string, severity: string, title: string, findings: {subject: string, message: string, position?: string}[]}} FindingGroup */
/** @typedef {{category: string, default: boolean, families: string[], tuples: string[], demands: {what: string, value: Value}[], position?: string}} Entry */
/** @typedef {{form: string, category: string, features: string, position?: string}} Form */

/** @param {Child} name @param {...Child} facts */
function heading(name, ...facts) {
  return h("header.title", {}, h("h1", {}, name), ...facts);
}

/** @param {string} family */
const familyLink = (family) => link({ list: "families", family }, family, { class: "name" });

/** The lemmas that select a family or a tuple. @param {object} selected @param {AbortSignal} signal */
async function usersCard(selected, signal) {
  /** @type {{count: number, lemmas: LemmaRow[]}} */
  const { count, lemmas } = await ask("lexicon", selected, signal);
  const draw = (/** @type {LemmaRow[]} */ rows) =>
    rows.map(({ lemma }) => link({ list: "lexicon", lemma }, word(lemma)));
  return (
    count > 0 &&
    card("Selected by", inBatches(h("div.body.names"), lemmas, 40, draw), { note: counted(count, "lemma") })
  );
}

/** @param {Value | undefined} value */
const isEmpty = (value) => typeof value !== "string" && Object.keys(value?.features ?? {}).length === 0;

/** @param {TupleName} name @param {AbortSignal} signal */
export async function drawTuple(name, signal) {
  /** @type {[{tuples: Tuple[]}, HTMLElement | false]} */
  const [
    {
      tuples: [tuple],
    },
    users,
  ] = await Promise.all([ask("trees", { tuples: [name] }, signal), usersCard({ tuple: name }, signal)]);
  const trees = tupleFigures(tuple).map((figure, at) => {
    const role = tuple.trees.length === 1 ? "" : at === 0 ? "head, " : "argument, ";
    const note = role + (tuple.trees[at].auxiliary ? "auxiliary" : "initial");
    return treeCard(tuple.trees[at].name, figure, { note, group: "grammar", room: 44 });
  });
  const edit = link({ view: "edit", ...tupleAt(tuple) }, "Edit", { class: "button" });
  return [
    heading(
      h("bdi", {}, tuple.name),
      tuple.family && h("span", {}, "of the family ", familyLink(tuple.family)),
      positionLink(tuple.position),
      h("div.tools", {}, edit),
    ),
    h("div.tuple-trees", {}, trees),
    h(
      "div.meaning",
      {},
      tuple.semantics.length > 0 && card("Semantics", h("div.body", {}, literalList(tuple))),
      tuple.interface &&
        !isEmpty(tuple.interface) &&
        card("Interface", h("div.body", {}, drawValue(tuple.interface))),
      tuple.frames.length > 0 &&
        card(
          "Frame",
          h(
            "div.body.frame",
            {},
            tuple.frames.map((root) => drawValue(root)),
          ),
        ),
      tuple.trace.length > 0 &&
        card(
          "Metagrammar classes",
          h(
            "div.body.names",
            {},
            tuple.trace.map((part) => h("span.name", {}, part)),
          ),
        ),
      users,
    ),
  ];
}

/** @param {string} family @param {TupleEntry[]} members @param {AbortSignal} signal */
export async function drawFamily(family, members, signal) {
  if (members.length === 0) return placeholder(`The grammar has no family ${family}`);
  const draw = async (/** @type {TupleEntry[]} */ batch) => {
    /** @type {{tuples: Tuple[]}} */
    const { tuples } = await ask("trees", {
      tuples: batch.map(({ name, occurrence }) => ({ name, occurrence })),
    });
    return tuples.map((tuple) => {
      const tile = link(tupleAt(tuple), [thumbnail(tuple), longName(tuple.name)], { class: "tile" });
      tile.style.setProperty("--trees", String(tuple.trees.length));
      return tile;
    });
  };
  const size = counted(members.length, members.some((member) => member.trees > 1) ? "tuple" : "tree");
  return [
    heading(h("bdi", {}, family), h("span", {}, size)),
    inBatches(h("div.tiles"), members, 24, draw),
    await usersCard({ family }, signal),
  ];
}

/** @param {string[]} columns @param {Child[][]} rows */
function table(columns, rows) {
  const head = h(
    "tr",
    {},
    columns.map((column) => h("th", {}, column)),
  );
  return h(
    "div.body",
    {},
    h(
      "table.ruled",
      {},
      head,
      rows.map((cells) =>
        h(
          "tr",
          {},
          cells.map((cell) => h("td", {}, cell)),
        ),
      ),
    ),
  );
}

/** @param {string} lemma @param {AbortSignal} signal */
export async function drawLemma(lemma, signal) {
  /** @type {{entries: Entry[], forms: Form[]}} */
  const { entries, forms } = await ask("lemma", { lemma }, signal);
  const entryRows = entries.map(({ category, families, tuples, demands, position, default: isDefault }) => [
    [category, isDefault && h("span.badge", {}, "default")],
    h(
      "div.names",
      {},
      families.map(familyLink),
      tuples.map((name) => link(tupleAt({ name }), name, { class: "name" })),
    ),
    h(
      "div.names",
      { "data-scope": true },
      demands.map(({ what, value }) => h("span.value", {}, h("span.note", {}, what), drawValue(value))),
    ),
    positionLink(position),
  ]);
  const formRows = forms.map(({ form, category, features, position }) => [
    word(form),
    category,
    h("code", {}, features),
    positionLink(position),
  ]);
  const cards = [
    entries.length > 0 && card("Entries", table(["Category", "Selects", "Demands", ""], entryRows)),
    forms.length > 0 && card("Word forms", table(["Form", "Category", "Features", ""], formRows)),
  ];
  const sizes = `${counted(entries.length, "entry", "entries")}, ${counted(forms.length, "reading")}`;
  return [
    heading(word(lemma), h("span", {}, sizes)),
    entries.length > forms.length ? cards.toReversed() : cards,
  ];
}

/** @param {FindingGroup[]} groups @param {TupleEntry[]} tuples */
export function drawFindings(groups, tuples) {
  const [names, families] = [
    new Set(tuples.map((tuple) => tuple.name)),
    new Set(tuples.map((tuple) => tuple.family)),
  ];
  /** @param {FindingGroup["findings"][0]} finding */
  const draw = ({ subject, message, position }) => {
    const target = names.has(subject)
      ? link(tupleAt({ name: subject }), "show the tree")
      : subject && families.has(subject) && link({ list: "families", family: subject }, "show the family");
    return h("p.finding", {}, h("span", {}, message), target, positionLink(position));
  };
  const cards = groups.map(({ title, severity, findings }) => {
    const note = h("span.badge", { class: severity }, counted(findings.length, severity));
    return card(
      capitalised(title),
      inBatches(h("div.body"), findings, groups.length === 1 ? 200 : 8, (batch) => batch.map(draw)),
      { note },
    );
  });
  const messages = session.info?.messages ?? [];
  return [
    cards.length > 0 ? cards : [placeholder("The check finds nothing")],
    messages.length > 0 &&
      card(
        "From loading",
        h(
          "div.body",
          {},
          messages.map((message) => h("p.finding", {}, message)),
        ),
      ),
  ];
}
