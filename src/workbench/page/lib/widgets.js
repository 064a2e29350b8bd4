// The controls that several views share.
/** @import { Attributes, Child } from "./dom.js" */
/** @import { Address } from "./address.js" */
import { go, linkTo } from "./address.js";
import { messageOf } from "./api.js";
import { around, fill, h, svg } from "./dom.js";

const ICONS = {
  first: "M4 3v10M12 3 7 8l5 5",
  previous: "M10.5 3l-5 5 5 5",
  next: "M5.5 3l5 5-5 5",
  last: "M12 3v10M4 3l5 5-5 5",
  random: "M2.5 2.5h11v11h-11zM5.5 5.5h.1M8 8h.1M10.5 10.5h.1",
  plus: "M8 3v10M3 8h10",
  minus: "M3 8h10",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  enlarge: "M9.5 2.5h4v4M13.5 2.5 9 7M6.5 13.5h-4v-4M2.5 13.5 7 9",
  download: "M8 2.5v8M4.5 7 8 10.5 11.5 7M3 13.5h10",
  book: "M8 4.5C6.5 3.2 4.5 3 2 3v9.5c2.5 0 4.5.2 6 1.5 1.5-1.3 3.5-1.5 6-1.5V3c-2.5 0-4.5.2-6 1.5V14",
  close: "M4 4l8 8M12 4l-8 8",
  theme: "M13.5 9.5A5.8 5.8 0 1 1 6.5 2.5a4.7 4.7 0 0 0 7 7z",
  help: "M5.5 5.8a2.5 2.5 0 1 1 3.7 2.2C8.4 8.5 8 9 8 10M8 13h.01",
};

/** @param {keyof ICONS} name */
export function icon(name) {
  return svg("svg.icon", { viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path", { d: ICONS[name] }));
}

const toasts = h("div.toasts", { role: "alert" });
document.body.append(toasts);

/** Tells of a failure that belongs to no one place. @param {string} message */
export function toast(message) {
  /** @type {HTMLElement} */
  const shown = h("div.toast", { onclick: () => shown.remove() }, message);
  fill(toasts, shown);
  window.setTimeout(() => shown.remove(), 8000);
}

/** An event listener whose failure the user gets to see. @param {(event: any) => unknown} action */
export function reporting(action) {
  return async (/** @type {Event} */ event) => {
    try {
      await action(event);
    } catch (error) {
      toast(messageOf(error));
    }
  };
}

/** @param {string} label @param {(event: MouseEvent) => unknown} action @param {Attributes} [attributes] */
export function button(label, action, attributes = {}) {
  return h(
    "button",
    { type: "button", "data-focus": label, onclick: reporting(action), ...attributes },
    label,
  );
}

/** @param {keyof ICONS} name @param {string} label @param {(event: MouseEvent) => unknown} action
 * @param {Attributes} [attributes] */
export function iconButton(name, label, action, attributes = {}) {
  const made = button(label, action, { class: "tool", title: label, "aria-label": label, ...attributes });
  fill(made, icon(name));
  return made;
}

/** A link within the page. It keeps whatever else the address holds when it is followed.
 * @param {Partial<Address>} changes @param {Child} content @param {Attributes} [attributes] */
export function link(changes, content, attributes = {}) {
  const onclick = (/** @type {MouseEvent} */ event) => {
    made.href = linkTo(changes);
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(changes);
  };
  const made = h("a", { href: linkTo(changes), onclick, ...attributes }, content);
  return made;
}

/** A button that folds out a panel. @param {Child} face @param {Child} content @param {Attributes} [attributes] */
export function menu(face, content, attributes = {}) {
  return h("details.menu", {}, h("summary", attributes, face), h("div.popup", {}, content));
}

/** Closes every menu but the one that is being used, which a button in it closes too. @param {EventTarget | null} target */
export function closeMenus(target) {
  const used = around(target, ".popup button") ? null : around(target, "details.menu");
  for (const open of document.querySelectorAll("details.menu[open]")) {
    if (open === used) continue;
    if (open.contains(document.activeElement)) open.querySelector("summary")?.focus();
    open.removeAttribute("open");
  }
}

/** @param {string} label @param {[value: string, text: string][]} options @param {string} chosen
 * @param {(value: string) => unknown} action */
export function select(label, options, chosen, action) {
  /** @type {HTMLSelectElement} */
  const made = h(
    "select",
    { "aria-label": label, "data-focus": label, onchange: reporting(() => action(made.value)) },
    options.map(([value, text]) => h("option", { value, selected: value === chosen }, text)),
  );
  return made;
}

/** @param {string} label @param {boolean} checked @param {(checked: boolean) => unknown} action */
export function checkbox(label, checked, action) {
  /** @type {HTMLInputElement} */
  const box = h("input", {
    type: "checkbox",
    checked,
    "data-focus": label,
    onchange: () => action(box.checked),
  });
  return h("label.check", {}, box, label);
}

/** A field for names and words, which the browser must not correct. @param {string} label @param {Attributes} [attributes] */
export function textField(label, attributes = {}) {
  const plain = { spellcheck: "false", autocomplete: "off", autocapitalize: "off", dir: "auto" };
  return h("input", { type: "text", "aria-label": label, "data-focus": label, ...plain, ...attributes });
}

/** @param {string} label @param {Child} control */
export function labelled(label, control) {
  return h("label.field", {}, h("span", {}, label), control);
}

/** @param {string} title @param {Child} body @param {{tools?: Child, note?: Child, kind?: string}} [parts] */
export function card(title, body, { tools, note, kind } = {}) {
  const header = h(
    "header",
    {},
    h("h2", { title }, title),
    h("span.note", {}, note),
    h("div.tools", {}, tools),
  );
  return h("section.card", { "aria-label": title, class: kind }, header, body);
}

/** What stands in place of a view that has nothing to show. @param {string} title @param {...Child} text */
export function placeholder(title, ...text) {
  return h("div.placeholder", {}, h("h2", {}, title), ...text);
}

/** @param {string} message */
export function problem(message) {
  return h("pre.problem", { role: "alert" }, message);
}

/** A word of the language, in its own direction. @param {string} text */
export function word(text) {
  return h("bdi.word", {}, text);
}

/** A name that loses its middle if it does not fit, since like names differ at either end. @param {string} name */
export function longName(name) {
  const letters = [...name];
  const cut = letters.length > 24 ? letters.length - 12 : letters.length;
  return h(
    "bdi.long-name",
    { title: name },
    h("span", {}, letters.slice(0, cut).join("")),
    letters.slice(cut).join(""),
  );
}

/** The first few of many, and a button for the next ones.
 * @template Item @param {HTMLElement} parent @param {Item[]} items @param {number} batch
 * @param {(items: Item[]) => HTMLElement[] | Promise<HTMLElement[]>} draw */
export function inBatches(parent, items, batch, draw) {
  let shown = 0;
  const showMore = reporting(async () => {
    const drawn = await draw(items.slice(shown, (shown += batch)));
    more.before(...drawn);
    more.textContent = `Show more (${items.length - shown} left)`;
    more.hidden = shown >= items.length;
  });
  const more = h("button.more", { type: "button", hidden: true, onclick: showMore });
  parent.append(more);
  void showMore(new Event("click"));
  return parent;
}
