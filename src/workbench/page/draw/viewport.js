// A window on a drawing that pans and zooms. Until the user moves it, it keeps the whole drawing in sight.
import { around, h } from "../lib/dom.js";

const MARGIN = 14;
const LARGEST_FIT = 1.15;
const READABLE = 0.8;

/** @typedef {ReturnType<typeof newPose>} Pose */
export const newPose = () => ({ x: 0, y: 0, scale: 1, moved: false });

export class Viewport {
  #size = { width: 1, height: 1 };
  #dragged = false;
  #stage;
  #pose;

  /** @param {HTMLElement} stage @param {() => void} onResize also runs when the window first comes into sight
   * @param {Pose} [pose] that of a window which this one replaces */
  constructor(stage, onResize, pose = newPose()) {
    this.#pose = pose;
    this.#stage = stage;
    this.element = h("div.viewport", {}, stage);
    new ResizeObserver(() => this.element.clientWidth > 0 && onResize()).observe(this.element);
  }

  /** Lets the mouse and the keys move it. */
  makeMovable() {
    const { element } = this;
    element.classList.add("movable");
    element.addEventListener("pointerdown", (event) => this.#drag(event));
    element.addEventListener("wheel", (event) => this.#onWheel(event), { passive: false });
    element.addEventListener("keydown", (event) => this.#onKey(event));
    element.addEventListener("dblclick", (event) => around(event.target, ".node") || this.fit());
    element.addEventListener("click", (event) => this.#dragged && event.stopPropagation(), { capture: true });
  }

  /** @param {{width: number, height: number}} size of the drawing */
  hold(size) {
    this.#size = size;
    if (this.#pose.moved) this.#apply();
    else this.fit();
  }

  fit() {
    const { clientWidth, clientHeight } = this.element;
    const { width, height } = this.#size;
    this.#pose.scale = Math.min(
      LARGEST_FIT,
      (clientWidth - 2 * MARGIN) / width,
      (clientHeight - 2 * MARGIN) / height,
    );
    this.#pose.x = (clientWidth - width * this.#pose.scale) / 2;
    this.#pose.y = (clientHeight - height * this.#pose.scale) / 2;
    this.#pose.moved = false;
    this.#apply();
  }

  /** @param {number} factor @param {number} [x] @param {number} [y] the point of the window that stays put */
  zoom(factor, x = this.element.clientWidth / 2, y = this.element.clientHeight / 2) {
    const change =
      Math.max(Math.min(0.05, this.#pose.scale), Math.min(4, this.#pose.scale * factor)) / this.#pose.scale;
    this.#pose.scale *= change;
    this.#pan((x - this.#pose.x) * (1 - change), (y - this.#pose.y) * (1 - change));
  }

  /** Brings a part of the drawing into sight. @param {HTMLElement} part @param {boolean} [readable] and close enough */
  reveal(part, readable = false) {
    const closer = readable && this.#pose.scale < READABLE;
    if (closer) this.zoom(READABLE / this.#pose.scale);
    const frame = this.element.getBoundingClientRect();
    const box = part.getBoundingClientRect();
    const inSight =
      box.left >= frame.left &&
      box.right <= frame.right &&
      box.top >= frame.top &&
      box.bottom <= frame.bottom;
    if (inSight && !closer) return;
    const dy = Math.max(frame.top + MARGIN - box.top, (frame.top + frame.bottom - box.top - box.bottom) / 2);
    this.#pan((frame.left + frame.right - box.left - box.right) / 2, dy);
  }

  /** @param {number} dx @param {number} dy */
  #pan(dx, dy) {
    this.#pose.x += dx;
    this.#pose.y += dy;
    this.#pose.moved = true;
    this.#apply();
  }

  #apply() {
    this.#stage.style.transform = `translate(${Math.round(this.#pose.x)}px, ${Math.round(this.#pose.y)}px) scale(${this.#pose.scale})`;
  }

  /** @param {PointerEvent} start */
  #drag(start) {
    if (start.button !== 0) return;
    const listening = new AbortController();
    let last = start;
    this.#dragged = false;
    const move = (/** @type {PointerEvent} */ event) => {
      this.#dragged ||= Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) > 4;
      if (!this.#dragged) return;
      this.#pan(event.clientX - last.clientX, event.clientY - last.clientY);
      last = event;
    };
    window.addEventListener("pointermove", move, { signal: listening.signal });
    for (const end of ["pointerup", "pointercancel"]) {
      window.addEventListener(end, () => listening.abort(), { signal: listening.signal });
    }
  }

  /** A plain wheel scrolls the page, unless the user has moved the drawing. A pinch comes with `ctrlKey`.
   * @param {WheelEvent} event */
  #onWheel(event) {
    const zooms = event.ctrlKey || event.metaKey;
    if (!zooms && !this.#pose.moved) return;
    event.preventDefault();
    const frame = this.element.getBoundingClientRect();
    const factor = Math.exp(-Math.max(-30, Math.min(30, event.deltaY)) / 120);
    if (zooms) this.zoom(factor, event.clientX - frame.left, event.clientY - frame.top);
    else this.#pan(-event.deltaX, -event.deltaY);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const way = { ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] }[
      event.key
    ];
    if (way && event.shiftKey) this.#pan(way[0], way[1]);
    else if (event.key === "+" || event.key === "=") this.zoom(1.25);
    else if (event.key === "-") this.zoom(0.8);
    else if (event.key === "0") this.fit();
    else return;
    event.preventDefault();
  }
}
