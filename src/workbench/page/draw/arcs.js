// Dependencies as arcs above the words. An arc stands higher than all that it spans or crosses.
/** @import { Dependency } from "../lib/types.js" */
/** @import { Links } from "./figures.js" */
import { fill, h, svg } from "../lib/dom.js";
import { linking } from "../lib/light.js";
import { runsRightToLeft } from "../lib/words.js";
import { drawingCard, exportMenu } from "./cards.js";
import { Viewport } from "./viewport.js";

const LEVEL = 20;
const CORNER = 9;

/** @param {Dependency[]} words */
function arcsOf(words) {
  const arcs = words
    .map(({ head, relation }, to) => ({
      from: head - 1,
      to,
      relation,
      low: Math.min(head - 1, to),
      high: Math.max(head - 1, to),
      level: 1,
    }))
    .filter((arc) => arc.from >= 0)
    .sort((a, b) => a.high - a.low - (b.high - b.low));
  arcs.forEach((arc, index) => {
    for (const other of arcs.slice(0, index)) {
      if (other.low < arc.high && arc.low < other.high) arc.level = Math.max(arc.level, other.level + 1);
    }
  });
  return arcs;
}

/** @param {Dependency[]} words @param {Links} links */
export function dependencyCard(words, links) {
  const arcs = arcsOf(words);
  const floor = (Math.max(0, ...arcs.map((arc) => arc.level)) + 1) * LEVEL + 6;
  const boxes = words.map(({ form, category }, index) =>
    h("div.arc-word", {}, h("bdi.label", linking(links.ofToken(index + 1)), form), h("small", {}, category)),
  );
  const row = h(
    "div.arc-words",
    { dir: runsRightToLeft(words.map((word) => word.form)) ? "rtl" : "ltr" },
    boxes,
  );
  row.style.paddingTop = `${floor + 2}px`;
  const lines = svg("svg.edges", { "aria-hidden": "true" });

  /** @param {number} to @param {string} route @param {number} x @param {number} y @param {string} text */
  const arrow = (to, route, x, y, text) =>
    svg(
      "g.edge",
      linking(links.ofToken(to + 1)),
      svg("path", { d: `${route}V${floor}m-3 -5l3 5l3 -5` }),
      svg("text", { x, y }, text),
    );
  const draw = () => {
    const centres = boxes.map((box) => box.offsetLeft + box.offsetWidth / 2);
    const roots = words.map(
      (word, to) => word.head === 0 && arrow(to, `M${centres[to]} 12`, centres[to], 4, word.relation),
    );
    const drawn = arcs.map(({ from, to, level, relation }) => {
      const way = Math.sign(centres[to] - centres[from]);
      const [start, end, y] = [
        centres[from] + way * Math.max(4, 18 - 4 * level),
        centres[to],
        floor - level * LEVEL,
      ];
      const route = `M${start} ${floor}V${y + CORNER}Q${start} ${y} ${start + way * CORNER} ${y}H${end - way * CORNER}Q${end} ${y} ${end} ${y + CORNER}`;
      return arrow(to, route, (start + end) / 2, y, relation);
    });
    fill(lines, roots, drawn);
    viewport.hold({ width: row.offsetWidth, height: row.offsetHeight });
  };
  const description = words.map(
    (word) => `${word.form}: ${word.relation}${word.head ? ` of ${words[word.head - 1].form}` : ""}`,
  );
  const viewport = new Viewport(
    h("div.stage", { role: "img", "aria-label": description.join("; ") }, lines, row),
    draw,
  );
  viewport.makeMovable();
  viewport.element.tabIndex = 0;
  viewport.element.style.minHeight = `${Math.min(300, floor + 76)}px`;
  return drawingCard(
    "Dependencies",
    viewport,
    exportMenu("Dependencies", () => ({ dependencies: words })),
    { kind: "arcs" },
  );
}
