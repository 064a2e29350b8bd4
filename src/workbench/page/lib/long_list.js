// A list to choose from that has elements only for the rows in sight, so that its length costs nothing.
/** @import { Child } from "./dom.js" */
import { fill, h } from "./dom.js";

const ROW_HEIGHT = 30;
let lists = 0;

/** @template Item */
export class LongList {
  /** @type {Item[]} */
  #items = [];
  #chosen = -1;
  #rows = h("div.rows");
  #id = `list${++lists}`;
  #draw;
  #choose;
  #follows;

  /** @param {string} label @param {(item: Item) => Child} draw @param {(item: Item) => void} choose
   * @param {{follows?: boolean}} [how] whether the arrow keys choose too, or only Enter does */
  constructor(label, draw, choose, { follows = true } = {}) {
    this.#follows = follows;
    this.#draw = draw;
    this.#choose = choose;
    const listeners = { onscroll: () => this.#paint(), onkeydown: this.onKey };
    this.element = h(
      "div.long-list",
      { role: "listbox", tabindex: 0, "aria-label": label, ...listeners },
      this.#rows,
    );
    new ResizeObserver(() => this.#reveal()).observe(this.element);
  }

  /** @param {Item[]} items @param {(item: Item) => boolean} isChosen */
  show(items, isChosen) {
    this.#items = items;
    this.#chosen = items.findIndex(isChosen);
    this.#rows.style.height = `${items.length * ROW_HEIGHT}px`;
    this.#reveal();
  }

  /** A search field may pass its keys on, so that the arrows work while typing. @param {KeyboardEvent} event */
  onKey = (event) => {
    const page = Math.floor(this.element.clientHeight / ROW_HEIGHT);
    const ends = event.target === this.element ? { Home: -Infinity, End: Infinity } : {};
    /** @type {Record<string, number | undefined>} */
    const moves = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Enter: 0, ...ends };
    const move = moves[event.key];
    if (move === undefined || this.#items.length === 0) return;
    event.preventDefault();
    this.#pick(
      Math.max(0, Math.min(this.#items.length - 1, this.#chosen + move)),
      this.#follows || move === 0,
    );
  };

  /** @param {number} index @param {boolean} [chooses] */
  #pick(index, chooses = true) {
    this.#chosen = index;
    this.#reveal();
    if (chooses) this.#choose(this.#items[index]);
  }

  #reveal() {
    const top = Math.max(0, this.#chosen) * ROW_HEIGHT;
    const { scrollTop, clientHeight } = this.element;
    const nearest = Math.min(top, Math.max(scrollTop, top + ROW_HEIGHT - clientHeight));
    if (clientHeight > 0)
      this.element.scrollTop =
        Math.abs(nearest - scrollTop) > 2 * ROW_HEIGHT ? top - clientHeight / 2 : nearest;
    this.#paint();
  }

  #paint() {
    const first = Math.max(0, Math.floor(this.element.scrollTop / ROW_HEIGHT) - 8);
    const inSight = this.#items.slice(first, first + Math.ceil(this.element.clientHeight / ROW_HEIGHT) + 16);
    this.#rows.style.paddingTop = `${first * ROW_HEIGHT}px`;
    fill(
      this.#rows,
      inSight.map((item, offset) => this.#row(item, first + offset)),
    );
    this.element.setAttribute("aria-activedescendant", this.#chosen < 0 ? "" : `${this.#id}-${this.#chosen}`);
  }

  /** @param {Item} item @param {number} index */
  #row(item, index) {
    const place = { "aria-posinset": index + 1, "aria-setsize": this.#items.length };
    const state = { id: `${this.#id}-${index}`, "aria-selected": String(index === this.#chosen) };
    return h(
      "div.row",
      { role: "option", onclick: () => this.#pick(index), ...place, ...state },
      this.#draw(item),
    );
  }
}
