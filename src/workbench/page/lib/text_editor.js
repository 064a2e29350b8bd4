// A text area with line numbers, which can mark one line.
import { h } from "./dom.js";

export class TextEditor {
  #numbers = h("pre.line-numbers", { "aria-hidden": "true" });
  #marker = h("div.line-marker", { hidden: true });
  #lines = 0;
  #marked = 0;

  /** @param {string} label @param {(text: string) => void} onInput */
  constructor(label, onInput) {
    const oninput = () => {
      this.#align();
      onInput(this.area.value);
    };
    const plain = { spellcheck: "false", autocapitalize: "off", wrap: "off" };
    this.area = h("textarea", { "aria-label": label, oninput, onscroll: () => this.#align(), ...plain });
    this.element = h("div.text-editor", {}, this.#marker, this.#numbers, this.area);
  }

  /** Leaves the cursor alone if the text is the same. @param {string} text */
  setText(text) {
    if (this.area.value !== text) this.area.value = text;
    this.#align();
  }

  /** @param {number} line from 1; 0 for none @param {boolean} faulty */
  mark(line, faulty) {
    this.#marked = line;
    this.#marker.hidden = line === 0;
    this.#marker.classList.toggle("faulty", faulty);
    this.#align();
  }

  /** Puts the cursor at the start of a line. @param {number} line */
  goTo(line) {
    const { area } = this;
    const offset = area.value
      .split("\n")
      .slice(0, line - 1)
      .reduce((sum, text) => sum + text.length + 1, 0);
    area.focus();
    area.setSelectionRange(offset, offset);
    area.scrollTop = (line - 1) * parseFloat(getComputedStyle(area).lineHeight) - area.clientHeight / 3;
  }

  #align() {
    const lines = this.area.value.split("\n").length;
    if (lines !== this.#lines)
      this.#numbers.textContent = Array.from({ length: lines }, (_, at) => at + 1).join("\n");
    this.#lines = lines;
    this.element.style.setProperty("--scrolled", `${this.area.scrollTop}px`);
    this.element.style.setProperty("--marked", String(this.#marked - 1));
  }
}
