// What the page shows is in its address, so that it can be bookmarked and the Back button works.
//
//     #s=John+loves+Mary&parse=2&view=steps

/** Each is left out of the address while it has this value. */
const DEFAULTS = {
  view: "parse",
  grammar: "",
  s: "",
  axiom: "",
  k: "",
  tokenizer: "",
  filters: "",
  tagging: "",
  fragments: "",
  choices: "",
  parse: "1",
  list: "trees",
  tree: "",
  occurrence: "0",
  family: "",
  lemma: "",
  finding: "",
  file: "",
  line: "",
};

/** @typedef {typeof DEFAULTS} Address */

function read() {
  return { ...DEFAULTS, ...Object.fromEntries(new URLSearchParams(location.hash.slice(1))) };
}

/** @type {Readonly<Address>} */
export let address = read();

/** The link to the present address with some changes. @param {Partial<Address>} changes */
export function linkTo(changes) {
  const all = { ...address, ...changes };
  const names = /** @type {(keyof Address)[]} */ (Object.keys(DEFAULTS));
  return `#${new URLSearchParams(names.filter((name) => all[name] !== DEFAULTS[name]).map((name) => [name, all[name]]))}`;
}

/** @param {Partial<Address>} changes @param {"push" | "replace"} [how] whether Back returns to the present one */
export function go(changes, how = "push") {
  const link = linkTo(changes);
  history[how === "push" && link !== location.hash ? "pushState" : "replaceState"](null, "", link);
  window.dispatchEvent(new PopStateEvent("popstate"));
}

/** Shows a sentence from its first parse. @param {string} s @returns {Partial<Address>} */
export function sentenceAt(s) {
  return { s, choices: "", parse: "1" };
}

/** Shows a grammar with nothing chosen in it. @param {string} grammar @returns {Address} */
export function grammarAt(grammar) {
  return { ...DEFAULTS, view: address.view, grammar };
}

/** @param {() => void} listener */
export function onAddress(listener) {
  window.addEventListener("popstate", () => {
    address = read();
    listener();
  });
}
