// The choices that tell a sentence's parses apart. A click keeps the parses that make one.
/** @import { Explanation, Question } from "../lib/types.js" */
import { go } from "../lib/address.js";
import { Latest } from "../lib/api.js";
import { fill, h, keepingFocus } from "../lib/dom.js";
import { linking } from "../lib/light.js";
import { askOfParse, chosen, sentence } from "../lib/sentence.js";
import { session, watching } from "../lib/session.js";
import { button, card, icon, inBatches, problem } from "../lib/widgets.js";
import { capitalised, counted, rounded } from "../lib/words.js";

const made = h("div.made");
const open = h("div.questions");
export const choicesCard = card(
  "Choices",
  h("div.body", { tabindex: -1, "data-focus": "choice" }, made, open),
  { kind: "choices" },
);
const asking = new Latest((message) => fill(open, problem(message)));

/** @param {[string, string][]} choices */
function choose(choices) {
  go({ choices: choices.length > 0 ? JSON.stringify(choices) : "", parse: "1" });
}

/** A word is `"man"@4` in the server's text. @param {string} text */
function worded(text) {
  const parts = text.split(/"([^ ]+)"(?:@(\d+))?/);
  return parts.map((part, at) => part && [part, h("bdi.word", {}, part), h("sub", {}, part)][at % 3]);
}

/** @param {Question} question */
function drawQuestion({ text, token, options }) {
  const total = options.reduce((sum, option) => sum + Number(option.count), 0);
  const drawOption = (/** @type {Question["options"][0]} */ option) => {
    const onclick = () => choose([...chosen(), [option.id, `${capitalised(text)}: ${option.text}`]]);
    const attributes = {
      type: "button",
      "data-focus": "choice",
      onclick,
      title: counted(option.count, "parse"),
    };
    const lights = [`t${token}`, `t${option.host}`];
    const element = h(
      "button.option",
      { ...attributes, ...linking({ lights }) },
      h("span", {}, worded(option.text)),
      h("span.share", {}, rounded(option.count)),
    );
    element.style.setProperty("--share", `${(100 * Number(option.count)) / total || 0}%`);
    return element;
  };
  const element = h(
    "div.question",
    {},
    h("h3", linking({ lights: [`t${token}`] }), worded(capitalised(text))),
  );
  return inBatches(element, options, 5, (batch) => batch.map(drawOption));
}

const isOutdated = watching(() => [session.revision, JSON.stringify(sentence.query), sentence.result?.count]);

export function showChoices() {
  if (!isOutdated()) return;
  const all = chosen();
  const chips = all.map(([id, text]) => {
    const onclick = () => choose(all.filter((other) => other[0] !== id));
    return h(
      "button.chip",
      { type: "button", title: "Take this choice back", "data-focus": "choice", onclick },
      h("span", {}, worded(text)),
      icon("close"),
    );
  });
  fill(
    made,
    chips,
    all.length > 1 && button("Take all back", () => choose([]), { class: "quiet", "data-focus": "choice" }),
  );
  asking.abort();
  const count = sentence.result?.count;
  if (count === "0" || count === "1")
    return fill(
      open,
      h("p.note", {}, count === "1" ? "One parse is left." : "No parse makes all these choices."),
    );
  fill(open, h("p.note", {}, "Counting the choices…"));
  void asking.run(async (signal) => {
    /** @type {Explanation} */
    const { choices, limit } = (await askOfParse("explain", {}, signal)).explanation;
    const nothing =
      choices.length === 0 &&
      h("p.note", {}, limit ?? "These parses differ only in trees that have no word.");
    keepingFocus(() => fill(open, choices.map(drawQuestion), nothing));
  });
}
