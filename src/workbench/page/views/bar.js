// The bar above the views that show a sentence: the sentence, the options, the count and the pager.
/** @import { Address } from "../lib/address.js" */
/** @import { Result } from "../lib/types.js" */
import { Links } from "../draw/figures.js";
import { address, go, sentenceAt } from "../lib/address.js";
import { fill, h } from "../lib/dom.js";
import { download, fileStem } from "../lib/files.js";
import { linking } from "../lib/light.js";
import { askOfParse, cancelParse, parseAgain, sentence } from "../lib/sentence.js";
import { session, watching } from "../lib/session.js";
import { button, checkbox, iconButton, labelled, menu, select, textField } from "../lib/widgets.js";
import { counted, duration, grouped, runsRightToLeft } from "../lib/words.js";
import { openSaved, saved } from "./saved.js";

export const sentenceField = textField("Sentence", { class: "sentence", placeholder: "Type a sentence" });
const options = h("div.options");
const summary = h("div.summary");

/** @param {SubmitEvent} event */
function submit(event) {
  event.preventDefault();
  parseAgain();
  const typed = sentenceField.value.trim();
  go(typed === address.s ? {} : sentenceAt(typed));
}

const cancel = button("Cancel", cancelParse, { class: "cancel" });
const form = h("form", { onsubmit: submit }, sentenceField, h("button.primary", {}, "Parse"), options);
export const bar = h(
  "div.bar",
  {},
  form,
  h("div.status", {}, summary, h("div.working", {}, h("span.spinner"), "Parsing", cancel)),
);

/** @param {Partial<Address>} changes */
function setOption(changes) {
  go({ ...sentenceAt(sentenceField.value.trim()), ...changes });
}

function drawOptions() {
  const { info } = session;
  if (!info) return;
  /** @param {string} label @param {"tokenizer" | "tagging"} name @param {string[]} values */
  const choice = (label, name, values) =>
    labelled(
      label,
      select(label, [["", "default"], ...values.map(pair)], address[name], (value) =>
        setOption({ [name]: value }),
      ),
    );
  const rank = h("input", {
    type: "number",
    min: 0,
    placeholder: "no bound",
    value: address.k,
    "data-focus": "k",
  });
  // Tab ends the change, and must move the focus before the options are drawn again.
  rank.addEventListener(
    "change",
    () => rank.reportValidity() && window.setTimeout(() => setOption({ k: rank.value })),
  );
  const axioms = [...new Set([info.axiom, ...info.axioms, address.axiom])].filter(Boolean).sort();
  const set = [address.k, address.tokenizer, address.tagging, address.filters, address.fragments].filter(
    Boolean,
  ).length;
  const wasOpen = options.querySelector("details")?.open ?? false;
  const more = menu(set > 0 ? `Options (${set})` : "Options", [
    choice("Tokenizer", "tokenizer", ["standard", "whitespace"]),
    info.has_trees && labelled("Most pending arguments (k)", rank),
    info.has_tagger && choice("Tagger", "tagging", ["on", "off", "retry"]),
    info.has_trees &&
      checkbox("Span and polarity filters", address.filters !== "off", (on) =>
        setOption({ filters: on ? "" : "off" }),
      ),
    info.has_trees &&
      checkbox("Fragments if there is no parse", address.fragments === "on", (on) =>
        setOption({ fragments: on ? "on" : "" }),
      ),
  ]);
  more.open = wasOpen;
  const pickAxiom = (/** @type {string} */ axiom) => setOption({ axiom: axiom === info.axiom ? "" : axiom });
  fill(
    options,
    labelled(
      "Axiom",
      select(
        "Axiom",
        [...(info.axiom ? [] : [pair("")]), ...axioms.map(pair)],
        address.axiom || info.axiom,
        pickAxiom,
      ),
    ),
    more,
  );
}

/** @param {string} value @returns {[string, string]} */
const pair = (value) => [value, value];

/** Goes so many parses on from the one that the address asks for, or to that one. @param {bigint} by @param {bigint} [from] */
export function turnPage(by, from) {
  const { result } = sentence;
  if (!result || result.parses.length === 0 || saved.parses.length > 0) return;
  const last = BigInt(result.last);
  const wanted =
    (from ?? BigInt(sentence.running && /^\d+$/.test(address.parse) ? address.parse : result.number)) + by;
  go({ parse: String(wanted < 1n ? 1n : wanted > last ? last : wanted) }, "replace");
}

/** @param {bigint} last */
function randomUpTo(last) {
  const digits = Array.from({ length: String(last).length + 6 }, () => Math.floor(10 * Math.random()));
  return (BigInt(digits.join("")) % last) + 1n;
}

/** @param {Result} result */
function pager({ number, last }) {
  const field = textField("Number of the parse", {
    value: grouped(number),
    inputmode: "numeric",
    dir: "ltr",
  });
  field.style.width = `${Math.min(26, grouped(last).length) + 3}ch`;
  field.addEventListener("change", () => turnPage(0n, BigInt(field.value.replace(/\D/g, "") || number)));
  return h(
    "div.pager",
    { role: "group", "aria-label": "Parses" },
    iconButton("first", "First parse", () => turnPage(0n, 1n), { "aria-disabled": String(number === "1") }),
    iconButton("previous", "Previous parse", () => turnPage(-1n), {
      "aria-disabled": String(number === "1"),
    }),
    field,
    iconButton("next", "Next parse", () => turnPage(1n), { "aria-disabled": String(number === last) }),
    iconButton("last", "Last parse", () => turnPage(0n, BigInt(last)), {
      "aria-disabled": String(number === last),
    }),
    iconButton("random", "Random parse", () => turnPage(0n, randomUpTo(BigInt(last)))),
  );
}

/** @param {string[]} tokens @param {Links} links @param {string[]} [unknown] */
export function tokenStrip(tokens, links, unknown = []) {
  const chips = tokens.map((text, at) =>
    h(
      "bdi.token",
      { tabindex: 0, class: unknown.includes(text) && "unknown", ...linking(links.ofToken(at + 1)) },
      text,
    ),
  );
  return h("div.tokens", { dir: runsRightToLeft(tokens) ? "rtl" : "ltr" }, chips);
}

/** @param {Result} result */
function countText({ count, total, limit }) {
  if (limit) return "Stopped";
  if (count !== total)
    return `${count === "inf" ? "Infinitely many" : grouped(count)} of ${counted(total, "parse")}`;
  return count === "0" ? "No parse" : counted(count, "parse");
}

function drawSummary() {
  const { result } = sentence;
  const open = button("Open XML", openSaved, { class: "quiet" });
  if (!result) return fill(summary, h("div.tools", {}, open));
  const [parse] = result.parses;
  const save = async () => download(`${fileStem(result.sentence)}.xml`, (await askOfParse("xml", {})).text);
  fill(
    summary,
    h("strong.count", { role: "status", class: parse ? "good" : "bad" }, countText(result)),
    result.narrowed_by &&
      h(
        "span.badge.warning",
        { title: "The whole grammar may have further parses" },
        `narrowed by ${result.narrowed_by.join(" and ")}`,
      ),
    parse && result.last !== "1" && pager(result),
    tokenStrip(
      result.tokens,
      new Links(session.info?.has_trees ? parse?.derivation : undefined),
      result.unknown_words,
    ),
    h(
      "div.tools",
      {},
      h("span.note", {}, duration(result.phases.reduce((sum, phase) => sum + phase.seconds, 0))),
      parse && session.info?.has_trees && button("Save as XML", save, { class: "quiet" }),
      open,
    ),
  );
}

const sentenceChanged = watching(() => [address.s, address.grammar]);
const optionsChanged = watching(() => [
  session.info,
  address.axiom,
  address.k,
  address.tokenizer,
  address.tagging,
  address.filters,
  address.fragments,
]);
const resultChanged = watching(() => [sentence.result]);

export function showBar() {
  if (sentenceChanged()) sentenceField.value = address.s;
  if (optionsChanged()) drawOptions();
  if (resultChanged()) drawSummary();
  summary.hidden = saved.parses.length > 0;
}
