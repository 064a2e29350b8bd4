// Pointing at a thing, or moving the focus to it, lights it up wherever it is shown.
//
// An element is `data-is` some keys, and `data-lights` others: `t3` is a token, `s2` a step of the derivation,
// `h2` the tuple whose head that step is, `v1` a variable and `g1` a coreference tag. Keys hold within the
// nearest `data-scope`.
import { around } from "./dom.js";

/** @type {Element[]} */
let lit = [];

/** @param {EventTarget | null} target */
function light(target) {
  for (const element of lit) element.classList.remove("lit", "kin");
  lit = [];
  const source = around(target, "[data-lights]");
  const scope = around(source, "[data-scope]") ?? document.body;
  for (const key of source?.dataset.lights?.split(" ").filter(Boolean) ?? []) {
    for (const element of scope.querySelectorAll(`[data-is~="${CSS.escape(key)}"]`)) {
      if ((around(element, "[data-scope]") ?? document.body) !== scope) continue;
      element.classList.add(key.startsWith("h") ? "kin" : "lit");
      lit.push(element);
    }
  }
}

export function startLighting() {
  document.addEventListener("pointerover", (event) => light(event.target));
  document.addEventListener("focusin", (event) => light(event.target));
}

/** @typedef {{is?: string[], lights?: string[], colour?: string}} Linked */

/** The attributes of an element that takes part. @param {Linked} linked */
export function linking({ is, lights, colour }) {
  return { "data-is": is?.join(" "), "data-lights": lights?.join(" "), "data-colour": colour };
}
