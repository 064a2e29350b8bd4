// Where the boxes of a tree go. Subtrees stand as close as their outlines allow, and a parent midway between
// its outer children. The server has the same for pictures, but only the browser knows the sizes of its boxes.

/**
 * @typedef {object} Box
 * @property {number} width
 * @property {number} height
 * @property {number} x its centre
 * @property {number} y its top
 * @property {Box[]} children
 */
/** By depth, from the subtree's centre; and the outer edges of its leaves.
 * @typedef {{left: number[], right: number[], firstLeaf: number, lastLeaf: number}} Outline */

/** Sets each child's `x` relative to its parent. @param {Box} box @param {number} gap @param {boolean} ordered
 * @returns {Outline} */
function pack(box, gap, ordered) {
  const half = box.width / 2;
  if (box.children.length === 0) return { left: [-half], right: [half], firstLeaf: -half, lastLeaf: half };
  const [all, ...others] = box.children.map((child) => pack(child, gap, ordered));
  const offsets = [0];
  for (const next of others) {
    let offset = ordered ? all.lastLeaf - next.firstLeaf : -Infinity;
    next.left.forEach((edge, depth) => (offset = Math.max(offset, (all.right[depth] ?? -Infinity) - edge)));
    offset += gap;
    next.left.forEach((edge, depth) => (all.left[depth] ??= edge + offset));
    next.right.forEach((edge, depth) => (all.right[depth] = edge + offset));
    all.lastLeaf = next.lastLeaf + offset;
    offsets.push(offset);
  }
  const middle = offsets[offsets.length - 1] / 2;
  box.children.forEach((child, index) => (child.x = offsets[index] - middle));
  return {
    left: [-half, ...all.left.map((edge) => edge - middle)],
    right: [half, ...all.right.map((edge) => edge - middle)],
    firstLeaf: all.firstLeaf - middle,
    lastLeaf: all.lastLeaf - middle,
  };
}

/**
 * Gives every box its place, and returns the size of the whole.
 * @param {Box} root
 * @param {{gap: number, drop: number, ordered: boolean, mirrored: boolean}} style the leaves of an `ordered`
 *   tree keep their order across depths, so that they read as the sentence
 */
export function layOut(root, { gap, drop, ordered, mirrored }) {
  const outline = pack(root, gap, ordered);
  root.x = -Math.min(...outline.left);
  const width = root.x + Math.max(...outline.right);
  let y = 0;
  let height = 0;
  for (let level = [root]; level.length > 0; level = level.flatMap((box) => box.children)) {
    let reach = 0;
    for (const box of level) {
      for (const child of box.children) {
        reach = Math.max(reach, Math.abs(child.x));
        child.x += box.x;
      }
      if (mirrored) box.x = width - box.x;
      box.y = y;
      height = Math.max(height, y + box.height);
    }
    // Long edges get more room, lest they lie flat.
    y = height + drop + Math.min(2 * drop, reach / 14);
  }
  return { width, height };
}
