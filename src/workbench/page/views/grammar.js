// The Grammar view: a list of trees, families, lemmas or findings on the left, and the chosen one on the right.
/** @import { Child } from "../lib/dom.js" */
/** @import { TupleEntry } from "../lib/types.js" */
/** @import { FindingGroup, LemmaRow } from "./grammar_details.js" */
import { address, go } from "../lib/address.js";
import { Latest } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { LongList } from "../lib/long_list.js";
import { ask, session, tupleIndex, watching } from "../lib/session.js";
import { link, longName, placeholder, problem, textField, word } from "../lib/widgets.js";
import { counted, grouped, matcher } from "../lib/words.js";
import { drawFamily, drawFindings, drawLemma, drawTuple } from "./grammar_details.js";
import { addressedTuple, findTuples, sameTuple, tupleAt, tupleList } from "./tuple_list.js";

/**
 * One of the four lists.
 * @typedef {object} Shelf
 * @property {string} title
 * @property {string} hint
 * @property {{element: HTMLElement, onKey: (event: KeyboardEvent) => void}} list
 * @property {(search: string, signal: AbortSignal) => Promise<string>} search fills the list, and says how long it is
 * @property {(signal: AbortSignal) => Promise<Child>} detail
 */

/** @param {number} shown @param {number} all @param {string} noun @param {string} [plural] */
const some = (shown, all, noun, plural) =>
  (shown === all ? "" : `${grouped(shown)} of `) + counted(all, noun, plural);

/** @returns {Shelf} */
function treeShelf() {
  const list = tupleList();
  return {
    title: "Trees",
    hint: "Name, family, auxiliary, root:np",
    list,
    async search(search) {
      const all = await tupleIndex();
      const found = findTuples(all, search);
      if (!address.tree && found.length > 0) go(tupleAt(found[0]), "replace");
      list.show(found, (tuple) => sameTuple(tuple, addressedTuple()));
      return some(found.length, all.length, all.some((tuple) => tuple.trees > 1) ? "tuple" : "tree");
    },
    detail: async (signal) => address.tree && drawTuple(addressedTuple(), signal),
  };
}

/** @returns {Shelf} */
function familyShelf() {
  const families = async () =>
    Map.groupBy(
      (await tupleIndex()).filter((tuple) => tuple.family),
      (tuple) => tuple.family,
    );
  /** @type {LongList<[string, TupleEntry[]]>} */
  const list = new LongList(
    "Families",
    ([name, members]) => [longName(name), h("small", {}, members.length)],
    ([family]) => go({ family }, "replace"),
  );
  return {
    title: "Families",
    hint: "Name",
    list,
    async search(search) {
      const all = await families();
      const matches = matcher(search);
      const found = [...all].filter(([name]) => matches(name)).sort((a, b) => (a[0] < b[0] ? -1 : 1));
      if (!address.family && found.length > 0) go({ family: found[0][0] }, "replace");
      list.show(found, ([name]) => name === address.family);
      return some(found.length, all.size, "family", "families");
    },
    detail: async (signal) =>
      address.family && drawFamily(address.family, (await families()).get(address.family) ?? [], signal),
  };
}

/** @returns {Shelf} */
function lexiconShelf() {
  /** @type {LongList<LemmaRow>} */
  const list = new LongList(
    "Lemmas",
    ({ lemma, form, categories }) => [
      word(lemma),
      form && h("span.note", {}, word(form)),
      h("small", {}, categories.join(", ")),
    ],
    ({ lemma }) => go({ lemma }, "replace"),
  );
  return {
    title: "Lexicon",
    hint: "A lemma or a word form",
    list,
    async search(search, signal) {
      /** @type {{count: number, lemmas: LemmaRow[]}} */
      const { count, lemmas } = await ask("lexicon", { search }, signal);
      if (!address.lemma && lemmas.length > 0) go({ lemma: lemmas[0].lemma }, "replace");
      list.show(lemmas, ({ lemma }) => lemma === address.lemma);
      return (lemmas.length < count ? "the first " : "") + some(lemmas.length, count, "lemma");
    },
    detail: async (signal) => address.lemma && drawLemma(address.lemma, signal),
  };
}

/** @returns {Shelf} */
function findingShelf() {
  /** @type {Promise<{errors: number, warnings: number, groups: FindingGroup[]}>} */
  let report;
  const isOutdated = watching(() => [session.revision]);
  const run = async () => (await ask("check", {})).check;
  const check = () => (report = isOutdated() ? run() : report.catch(run));
  /** @param {FindingGroup[]} groups @param {string} search */
  const narrowed = (groups, search) => {
    const matches = matcher(search);
    const all = groups.map((group) => ({
      ...group,
      findings: group.findings.filter(({ message }) => matches(`${group.title} ${message}`)),
    }));
    return all.filter((group) => group.findings.length > 0);
  };
  /** @type {LongList<FindingGroup>} */
  const list = new LongList(
    "Findings",
    ({ severity, title, findings }) => [
      h("span.dot", { class: severity }),
      h("bdi", { title }, title),
      h("small", {}, grouped(findings.length)),
    ],
    ({ kind }) => go({ finding: kind }, "replace"),
  );
  return {
    title: "Check",
    hint: "Words of a finding",
    list,
    async search(search) {
      const { errors, warnings, groups } = await check();
      list.show(narrowed(groups, search), ({ kind }) => kind === address.finding);
      return `${counted(errors, "error")}, ${counted(warnings, "warning")}`;
    },
    async detail() {
      const groups = narrowed((await check()).groups, field.value);
      const one = groups.filter(({ kind }) => kind === address.finding);
      return drawFindings(one.length > 0 ? one : groups, await tupleIndex());
    },
  };
}

/** @type {Record<string, Shelf>} */
const shelves = {
  trees: treeShelf(),
  families: familyShelf(),
  lexicon: lexiconShelf(),
  check: findingShelf(),
};
const shelf = () => (Object.hasOwn(shelves, address.list) ? shelves[address.list] : shelves.trees);

const field = textField("Search", {
  type: "search",
  oninput: show,
  onkeydown: (event) => shelf().list.onKey(event),
});
const tabs = h(
  "nav.segments",
  { "aria-label": "Lists" },
  Object.entries(shelves).map(([list, { title }]) => link({ list }, title)),
);
const size = h("p.note", { role: "status" });
const detail = h("div.detail", { "data-scope": true });
const lists = Object.values(shelves).map(({ list }) => list.element);
const element = h("div.browser", {}, h("aside", {}, tabs, field, size, lists), detail);

const searching = new Latest((message) => fill(size, message));
const showing = new Latest((message) => fill(detail, problem(message)));
const shelfChanged = watching(() => [shelf(), address.grammar]);
const listChanged = watching(() => [
  shelf(),
  field.value,
  session.revision,
  address.tree,
  address.occurrence,
  address.family,
]);
const detailChanged = watching(() => [
  shelf(),
  session.revision,
  address.tree,
  address.occurrence,
  address.family,
  address.lemma,
  address.finding,
  shelf() === shelves.check && field.value,
]);

function show() {
  const current = shelf();
  if (shelfChanged()) {
    field.value = current === shelves.lexicon ? address.lemma : "";
    field.placeholder = current.hint;
    Object.values(shelves).forEach((each, at) => {
      each.list.element.hidden = each !== current;
      tabs.children[at].setAttribute("aria-current", String(each === current));
    });
    fill(detail);
  }
  if (listChanged())
    void searching.run(async (signal) => fill(size, await current.search(field.value, signal)));
  if (!detailChanged()) return;
  void showing.run(async (signal) => {
    const drawn = await current.detail(signal);
    signal.throwIfAborted();
    fill(detail, drawn || placeholder("Nothing is chosen"));
    detail.scrollTop = 0;
  });
}

export const grammarView = { element, show };
