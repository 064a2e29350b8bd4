// Builds elements. A string child always becomes a text node, so no word or name is ever read as markup.

/** @typedef {Node | string | number | false | null | undefined} Leaf */
/** @typedef {Leaf | Leaf[] | (Leaf | Leaf[])[]} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} Attributes */
/**
 * @template {string} Spec
 * @typedef {HTMLElementTagNameMap[(Spec extends `${infer Tag}.${string}` ? Tag : Spec) & keyof HTMLElementTagNameMap]} Made
 */

/** @param {Element} element @param {...Child} children */
export function fill(element, ...children) {
  const shown = children.flat(2).filter((child) => child || child === 0);
  element.replaceChildren(...shown.map((child) => (child instanceof Node ? child : String(child))));
}

/** @param {Element} element @param {string[]} classes @param {Attributes} attributes @param {Child[]} children */
function furnish(element, classes, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice("on".length), value);
    else if (value !== undefined && value !== false)
      element.setAttribute(name, value === true ? "" : String(value));
  }
  element.classList.add(...classes);
  fill(element, ...children);
}

/**
 * `h("button.quiet", { onclick }, "Undo")`.
 * @template {string} Spec
 * @param {Spec} spec the tag and its classes
 * @param {Attributes} [attributes]
 * @param {...Child} children
 */
export function h(spec, attributes = {}, ...children) {
  const [tag, ...classes] = spec.split(".");
  const element = document.createElement(tag);
  furnish(element, classes, attributes, children);
  return /** @type {Made<Spec>} */ (element);
}

/** Likewise for SVG. @param {string} spec @param {Attributes} [attributes] @param {...Child} children */
export function svg(spec, attributes = {}, ...children) {
  const [tag, ...classes] = spec.split(".");
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  furnish(element, classes, attributes, children);
  return element;
}

/** The nearest element around an event's target. @param {EventTarget | null} target @param {string} selector */
export function around(target, selector) {
  return target instanceof Element ? /** @type {HTMLElement | null} */ (target.closest(selector)) : null;
}

/** Runs `redraw`, and gives the focus back to the element that has taken the focused one's `data-focus`.
 * @param {() => void} redraw */
export function keepingFocus(redraw) {
  const name = around(document.activeElement, "[data-focus]")?.dataset.focus;
  redraw();
  if (name === undefined || document.activeElement !== document.body) return;
  const heirs = /** @type {NodeListOf<HTMLElement>} */ (
    document.querySelectorAll(`[data-focus="${CSS.escape(name)}"]`)
  );
  [...heirs].find((heir) => heir.checkVisibility())?.focus({ preventScroll: true });
}

/** @param {() => unknown} action @param {number} milliseconds */
export function debounced(action, milliseconds) {
  let timer = 0;
  return () => {
    window.clearTimeout(timer);
    timer = window.setTimeout(action, milliseconds);
  };
}
