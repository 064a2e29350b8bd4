// The searchable list of a grammar's tuples, which the Grammar and Edit views both have.
/** @import { TupleEntry, TupleName } from "../lib/types.js" */
import { address, go } from "../lib/address.js";
import { h } from "../lib/dom.js";
import { LongList } from "../lib/long_list.js";
import { session } from "../lib/session.js";
import { longName } from "../lib/widgets.js";
import { matcher } from "../lib/words.js";

/** @returns {TupleName} */
export function addressedTuple() {
  return { name: address.tree, occurrence: Number(address.occurrence) || 0 };
}

/** @param {TupleName} a @param {TupleName} b */
export function sameTuple(a, b) {
  return a.name === b.name && (a.occurrence ?? 0) === (b.occurrence ?? 0);
}

/** @param {TupleName} tuple */
export function tupleAt({ name, occurrence = 0 }) {
  return { list: "trees", tree: name, occurrence: String(occurrence), file: "", line: "" };
}

/** @param {TupleEntry} tuple */
export function kindOf({ trees, auxiliary }) {
  return trees > 1 ? `tuple of ${trees}` : auxiliary ? "auxiliary" : "initial";
}

/** @param {TupleEntry[]} tuples @param {string} search */
export function findTuples(tuples, search) {
  const matches = matcher(search);
  return tuples.filter((tuple) =>
    matches(`${tuple.name} ${tuple.family} ${kindOf(tuple)} root:${tuple.root}`),
  );
}

export function tupleList() {
  const draw = (/** @type {TupleEntry} */ tuple) => [
    longName(tuple.name),
    session.drafts.trees.some((edit) => sameTuple(edit, tuple)) && h("span.badge", {}, "edited"),
    h("small", {}, kindOf(tuple)),
  ];
  return new LongList("Trees", draw, (tuple) => go(tupleAt(tuple), "replace"));
}
