// Files go in through the browser's file chooser and out as downloads. The server writes none.
import { h } from "./dom.js";

const MOST_BYTES = 15 << 20;

/** @param {string} name @param {string} text */
export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  h("a", { href, download: name }).click();
  window.setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A name for a download. @param {string} text */
export function fileStem(text) {
  return (
    text
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .slice(0, 60)
      .replace(/^-|-$/g, "") || "tree"
  );
}

/** @param {Uint8Array} bytes */
function decode(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** The text of a file that the user picks; null if none is picked.
 * @returns {Promise<{name: string, text: string} | null>} */
export async function chooseFile() {
  const input = h("input", { type: "file" });
  await new Promise((resolve) => {
    input.addEventListener("change", resolve);
    input.addEventListener("cancel", resolve);
    input.click();
  });
  const file = input.files?.[0];
  if (!file) return null;
  if (file.size > MOST_BYTES) throw new Error(`${file.name} is larger than ${MOST_BYTES >> 20} MB`);
  return { name: file.name, text: decode(new Uint8Array(await file.arrayBuffer())) };
}
