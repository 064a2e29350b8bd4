// What the selection's filters removed, word by word, and what each phase of the parser took.
/** @import { Result, TupleName } from "../lib/types.js" */
import { messageOf } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { askOfParse } from "../lib/sentence.js";
import { card, inBatches, link, problem, word } from "../lib/widgets.js";
import { capitalised, counted, duration, grouped } from "../lib/words.js";
import { tupleAt } from "./tuple_list.js";

/** @typedef {TupleName & {token?: number}} Anchored */
/** @typedef {{filters: {name: string, left: number, removed: Anchored[]}[], kept: Anchored[]}} Filtering */

/** @type {Record<string, string>} */
const REASONS = {
  "span filter": "The words on one side of their anchor cannot give them what they need there.",
  "polarity filter": "No choice of trees with them supplies just the categories that it needs.",
  anchoring: "Their features contradict the word's or its entry's.",
};

/** @param {string} title @param {string | undefined} reason @param {Anchored[]} tuples @param {string[]} tokens @param {number} total */
function drawGroup(title, reason, tuples, tokens, total) {
  const bar = h("span.meter");
  bar.style.setProperty("--share", `${(100 * tuples.length) / total || 0}%`);
  const details = h(
    "details.filter",
    {},
    h("summary", {}, h("span", {}, title), bar, h("span.share", {}, grouped(tuples.length))),
  );
  const drawNames = (/** @type {Anchored[]} */ batch) =>
    batch.map(({ name, occurrence }) =>
      link({ view: "grammar", ...tupleAt({ name, occurrence }) }, name, { class: "name" }),
    );
  const unfold = () => {
    const rows = [...Map.groupBy(tuples, (tuple) => tuple.token ?? 0)].sort((a, b) => a[0] - b[0]);
    const drawn = rows.flatMap(([token, all]) => [
      h("dt", {}, token ? word(tokens[token - 1]) : "no anchor"),
      inBatches(h("dd"), all, 30, drawNames),
    ]);
    details.append(h("p.note", {}, tuples.length > 0 ? reason : "None."), h("dl", {}, drawn));
  };
  details.addEventListener("toggle", unfold, { once: true });
  return details;
}

/** @param {Filtering} filtering @param {string[]} tokens */
function drawFilters({ filters, kept }, tokens) {
  const total = filters[0]?.left ?? 0;
  return [
    h("p", {}, `The words select ${counted(total, "anchored tuple")}.`),
    ...filters
      .slice(1)
      .map(({ name, removed }) =>
        drawGroup(
          `Removed by ${name.endsWith("filter") ? "the " : ""}${name}`,
          REASONS[name],
          removed,
          tokens,
          total,
        ),
      ),
    drawGroup("Left for the parser", undefined, kept, tokens, total),
  ];
}

/** @param {Result} result */
export function filtersCard({ tokens, phases }) {
  const filters = h("div.body");
  askOfParse("filters", {}).then(
    (filtering) => fill(filters, drawFilters(filtering, tokens)),
    (error) => fill(filters, problem(messageOf(error))),
  );
  const rows = phases.map(({ name, seconds, sizes }) => {
    const made = Object.entries(sizes).map(([unit, size]) => `${grouped(size)} ${unit}`);
    return h(
      "tr",
      {},
      h("th", {}, capitalised(name)),
      h("td.number", {}, duration(seconds)),
      h("td.note", {}, made.join(", ")),
    );
  });
  return h(
    "div.pipeline",
    {},
    card("Filters", filters),
    card("Phases", h("div.body", {}, h("table", {}, rows))),
  );
}
