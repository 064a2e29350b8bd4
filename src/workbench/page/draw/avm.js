// Feature structures as attribute-value matrices, with boxed coreference tags.
/** @import { Value } from "../lib/types.js" */
import { h } from "../lib/dom.js";
import { linking } from "../lib/light.js";

/** The lighting keys of the variables and tags in a value, one for each occurrence.
 * @param {Value | undefined} value @returns {string[]} */
export function keysIn(value) {
  if (value === undefined || typeof value === "string") return [];
  const own = value.variable ? [`v${value.variable}`] : value.tag ? [`g${value.tag}`] : [];
  return [...own, ...Object.values(value.features ?? {}).flatMap(keysIn)];
}

/** The keys that occur more than once. @param {(Value | undefined)[]} values */
export function sharedKeys(values) {
  const seen = new Set();
  return new Set(values.flatMap(keysIn).filter((key) => seen.has(key) || !seen.add(key)));
}

/** Less what says nothing: variables that occur once, and the structures that this leaves empty.
 * @param {Value | undefined} value @param {Set<string>} shared @param {string} [omitted] a feature that is shown elsewhere
 * @returns {Value | undefined} */
export function brief(value, shared, omitted) {
  if (value === undefined || typeof value === "string") return value;
  if (value.variable) return shared.has(`v${value.variable}`) ? value : undefined;
  if (!value.features) return value;
  const kept = Object.entries(value.features).flatMap(([name, part]) => {
    const shown = name === omitted ? undefined : brief(part, shared);
    return shown === undefined ? [] : [[name, shown]];
  });
  return kept.length > 0 || value.tag || value.types
    ? { ...value, features: Object.fromEntries(kept) }
    : undefined;
}

/** @param {number} number */
export function drawVariable(number) {
  return h("span.variable", linking({ is: [`v${number}`], lights: [`v${number}`] }), `?${number}`);
}

/** @param {number} number @param {string} key */
export function drawTag(number, key) {
  return h("span.tag", linking({ is: [key], lights: [key] }), number);
}

/** @param {string[] | undefined} types @param {[name: string, value: HTMLElement, marked?: boolean][]} rows */
export function drawMatrix(types, rows) {
  const cells = rows.flatMap(([name, value, marked]) => [
    h("span.feature", { class: marked && "clashing" }, name),
    value,
  ]);
  return h("span.avm", {}, Boolean(types?.length) && h("span.types", {}, types?.join(" & ")), cells);
}

/** @param {Value} value @param {string[][]} [marked] paths that clash @returns {HTMLElement} */
export function drawValue(value, marked = []) {
  if (typeof value === "string") return h("bdi.atom", {}, value);
  if (value.variable) return drawVariable(value.variable);
  const rows = Object.entries(value.features ?? {}).map(([name, part]) => {
    const below = marked.filter((path) => path[0] === name).map((path) => path.slice(1));
    return /** @type {[string, HTMLElement, boolean]} */ ([name, drawValue(part, below), below.length > 0]);
  });
  return h(
    "span.value",
    {},
    value.tag !== undefined && drawTag(value.tag, `g${value.tag}`),
    value.atoms && h("bdi.atom", {}, value.atoms.join(" | ")),
    value.features && drawMatrix(value.types, rows),
  );
}
