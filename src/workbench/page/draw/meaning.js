// A parse's flat semantics, its readings and its frame.
/** @import { Frame, Parse } from "../lib/types.js" */
/** @import { Links } from "./figures.js" */
import { h } from "../lib/dom.js";
import { linking } from "../lib/light.js";
import { card } from "../lib/widgets.js";
import { counted } from "../lib/words.js";
import { drawTag, drawValue, drawVariable } from "./avm.js";
import { exportMenu } from "./cards.js";

/** Names are set apart, so that right-to-left ones do not turn the formula round. @param {string} text */
export function formula(text) {
  const parts = text
    .replaceAll(">=", "≥")
    .split(/([?#]\d+|[(),:&!\s[\]=])/)
    .filter(Boolean);
  const drawn = parts.map((part, at) => {
    if (/^\?\d+$/.test(part)) return drawVariable(Number(part.slice(1)));
    if (/^#\d+$/.test(part)) return drawTag(Number(part.slice(1)), `g${part.slice(1)}`);
    if (part.length === 1 && !/\p{L}/u.test(part))
      return { ",": ", ", ":": ": ", "!": "¬", "&": "∧" }[part] ?? part;
    return h("bdi", { class: parts[at + 1] === "(" && "predicate" }, part);
  });
  for (const part of drawn) if (part instanceof HTMLElement && part.dataset.lights) part.tabIndex = -1;
  return h("span.formula", {}, drawn);
}

/** @param {Pick<Parse, "semantics" | "literals" | "constraints">} parse @param {Links} [links] */
export function literalList({ semantics = [], literals = [], constraints = [] }, links) {
  const items = [
    ...semantics.map((text, at) =>
      h("li.literal", linking(links?.ofStep(literals[at]?.step) ?? {}), formula(text)),
    ),
    ...constraints.map((text) => h("li.constraint", {}, formula(text))),
  ];
  const list = h(
    "ul.literals",
    { tabindex: 0, "aria-label": "Literals; the arrow keys go through their variables" },
    items,
  );
  list.addEventListener("keydown", (event) => {
    const variables = /** @type {HTMLElement[]} */ ([...list.querySelectorAll(".formula [data-lights]")]);
    const move = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (move) variables[variables.findIndex((variable) => variable === event.target) + move]?.focus();
  });
  return list;
}

/** @param {Parse} parse */
function readingsCard({ readings = [], reading_count: count = "0", scope_problem: problem }) {
  const note =
    String(readings.length) === count
      ? counted(count, "reading")
      : `${readings.length} of ${counted(count, "reading")}`;
  const list = h(
    "ol.readings",
    {},
    readings.map((text) => h("li", {}, formula(text))),
  );
  return card("Readings", h("div.body", {}, problem ? h("p.warning", {}, problem) : list), {
    note: !problem && note,
  });
}

/** @param {Frame} frame */
function frameCard({ roots, relations }) {
  const drawn = relations.map(({ name, arguments: values }) => {
    // A structure is spelt out among the matrices.
    const parts = values.map((value) =>
      drawValue(typeof value !== "string" && value.features ? { tag: value.tag } : value),
    );
    return h(
      "p.formula",
      {},
      h("bdi.predicate", {}, name),
      "(",
      parts.flatMap((part, at) => [at > 0 && ", ", part]),
      ")",
    );
  });
  const body = h(
    "div.body.frame",
    {},
    roots.map((root) => drawValue(root)),
    drawn,
  );
  return card("Frame", body, {
    tools: exportMenu("Frame", () => ({ matrices: roots, lines: drawn.map((line) => line.textContent) })),
  });
}

/** Only those that have something to show. @param {Parse} parse @param {Links} links */
export function meaningCards(parse, links) {
  return [
    Boolean(parse.semantics?.length) && card("Semantics", h("div.body", {}, literalList(parse, links))),
    Boolean(parse.constraints || parse.scope_problem) && readingsCard(parse),
    parse.frame && frameCard(parse.frame),
  ];
}
