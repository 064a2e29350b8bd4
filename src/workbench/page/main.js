// The page's frame: the choice of grammar and view, the theme, the keys, and what must be said above any view.
import { shrinkCards } from "./draw/cards.js";
import { address, go, grammarAt, onAddress } from "./lib/address.js";
import { around, debounced, fill, h, keepingFocus } from "./lib/dom.js";
import { startLighting } from "./lib/light.js";
import { cancelParse, followSentence, sentence } from "./lib/sentence.js";
import { followAddress, isEdited, overriddenFiles, session, startSession, watching } from "./lib/session.js";
import { button, closeMenus, iconButton, link, placeholder, select } from "./lib/widgets.js";
import { baseName, capitalised } from "./lib/words.js";
import { bar, sentenceField, showBar, turnPage } from "./views/bar.js";
import { combineView } from "./views/combine.js";
import { editView } from "./views/edit.js";
import { grammarView } from "./views/grammar.js";
import { parseView } from "./views/parse.js";
import { closeSaved } from "./views/saved.js";
import { stepsView } from "./views/steps.js";
import { suiteView } from "./views/suite.js";

const VIEWS = [
  { name: "parse", ...parseView, hasSentence: true, needsTrees: false },
  { name: "steps", ...stepsView, hasSentence: true, needsTrees: true },
  { name: "grammar", ...grammarView, hasSentence: false, needsTrees: true },
  { name: "combine", ...combineView, hasSentence: false, needsTrees: true },
  { name: "edit", ...editView, hasSentence: true, needsTrees: true },
  { name: "suite", ...suiteView, hasSentence: false, needsTrees: false },
];

const part = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const help = /** @type {HTMLDialogElement} */ (part("help"));
const tabs = VIEWS.map(({ name }) => link({ view: name }, capitalised(name)));
const waiting = h("div");

/** Its folder says more than `grammar.xml` does. @param {string} path */
function grammarName(path) {
  return /\/grammar\.[^/]*$/.test(path) ? path.split("/").slice(-2).join("/") : baseName(path);
}

const chooserChanged = watching(() => [session.info]);

function drawChooser() {
  const { info } = session;
  if (!chooserChanged() || !info) return;
  const names = /** @type {[string, string][]} */ ([
    ["", grammarName(info.served)],
    ...info.bundled.map((name) => [name, name]),
  ]);
  const edited =
    isEdited(session.drafts) &&
    link({ view: "edit" }, "edited", { class: "badge", title: "The page has changes that the files do not" });
  fill(
    part("grammar"),
    select("Grammar", names, address.grammar, (name) => go(grammarAt(name))),
    edited,
  );
}

const noticesChanged = watching(() => [session.info, session.failure, address.view]);

function drawNotices() {
  if (!noticesChanged()) return;
  const { failure, diskError, editError, info } = session;
  const notice = (/** @type {string} */ text, detail = "") =>
    h("div.notice", {}, h("strong", {}, text), detail && h("pre", {}, detail));
  fill(
    part("notices"),
    failure && [
      notice(capitalised(failure)),
      !info && address.grammar && button("Open the served grammar", () => go(grammarAt(""))),
    ],
    diskError &&
      notice("The files on disk have a mistake. The last good grammar is still in use.", diskError),
    editError &&
      address.view !== "edit" &&
      notice("Your edits have a mistake. The last good grammar is still in use.", editError),
    overriddenFiles().map((file) =>
      notice(
        `${baseName(file)} has changed on disk, but the page's edit of it is in use. Revert it in the Edit view to take the file.`,
      ),
    ),
  );
}

/** Only a parse that takes a noticeable time shows that it is running. */
const showParsingSoon = debounced(() => document.body.classList.toggle("parsing", sentence.running), 300);

function draw() {
  followAddress();
  const { info } = session;
  const view =
    VIEWS.find(
      ({ name, needsTrees }) => name === address.view && (!needsTrees || info?.has_trees !== false),
    ) ?? VIEWS[0];
  if (info && view.hasSentence) followSentence(redraw);
  document.title = [address.s, "tulipa"].filter(Boolean).join(" – ");
  VIEWS.forEach((each, at) => {
    tabs[at].setAttribute("aria-current", each === view ? "page" : "false");
    tabs[at].hidden = each.needsTrees && info?.has_trees === false;
    each.element.hidden = each !== view || !info;
  });
  bar.hidden = !view.hasSentence;
  if (sentence.running) showParsingSoon();
  else document.body.classList.remove("parsing");
  fill(waiting, !info && !session.failure && placeholder("Loading the grammar…"));
  drawChooser();
  drawNotices();
  showBar();
  if (info) view.show();
}

function redraw() {
  keepingFocus(draw);
}

/** @param {string} theme `light`, `dark`, or nothing for the system's */
function setTheme(theme) {
  document.documentElement.style.colorScheme = theme;
  localStorage.setItem("theme", theme);
}

function switchTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const other = (document.documentElement.style.colorScheme || system) === "dark" ? "light" : "dark";
  setTheme(other === system ? "" : other);
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const typing = around(event.target, "input, textarea, select");
  if (event.key === "Escape") {
    const busy = document.querySelector("details.menu[open]") || shrinkCards();
    closeMenus(null);
    if (!busy && sentence.running) cancelParse();
    else if (!busy) typing?.blur();
  }
  // Many keyboards need AltGr or Option for the brackets.
  const commanded =
    event.metaKey || (event.ctrlKey && !event.altKey) || (event.altKey && /\d/.test(event.key));
  if (typing || commanded || event.defaultPrevented || help.open) return;
  const view = VIEWS[Number(event.key) - 1];
  if (view) go({ view: view.name });
  else if (event.key === "[" || event.key === "]") turnPage(event.key === "]" ? 1n : -1n);
  else if (event.key === "?") help.showModal();
  else if (event.key === "/")
    [...document.querySelectorAll("input")].find((input) => input.checkVisibility())?.select();
  else return;
  event.preventDefault();
}

setTheme(localStorage.getItem("theme") ?? "");
fill(part("views"), tabs);
fill(
  part("settings"),
  iconButton("theme", "Light or dark", switchTheme),
  iconButton("help", "Keys", () => help.showModal()),
);
fill(
  part("main"),
  bar,
  waiting,
  VIEWS.map((view) => view.element),
);
document.addEventListener("keydown", onKey);
document.addEventListener("click", (event) => closeMenus(event.target));
window.addEventListener("redraw", redraw);
onAddress(() => {
  closeSaved();
  redraw();
});
startLighting();
startSession(redraw);
redraw();
if (!address.s) sentenceField.focus();
