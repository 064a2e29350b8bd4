// Numbers and words as the page writes them.

/** With thousands separators, at any size. @param {string | number | bigint} number */
export function grouped(number) {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `1 parse`, `4,933 parses`. @param {string | number} number @param {string} noun @param {string} [plural] */
export function counted(number, noun, plural = `${noun}s`) {
  if (number === "inf") return `infinitely many ${plural}`;
  return `${grouped(number)} ${String(number) === "1" ? noun : plural}`;
}

/** At most a few characters, for a narrow column. @param {string} number */
export function rounded(number) {
  if (number === "inf") return "∞";
  return number.length <= 7 ? grouped(number) : `${number[0]}.${number[1]}e${number.length - 1}`;
}

/** @param {number} seconds */
export function duration(seconds) {
  return seconds >= 1 ? `${seconds.toFixed(1)} s` : `${(1000 * seconds).toFixed(seconds < 0.01 ? 1 : 0)} ms`;
}

/** @param {string} text */
export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** @param {string} path */
export function baseName(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;

/** By the first letter, as browsers decide it. @param {string[]} words */
export function runsRightToLeft(words) {
  return RIGHT_TO_LEFT.test(/\p{L}/u.exec(words.join(" "))?.[0] ?? "");
}

/** Whether `text` has every word of a search, in any letter case. @param {string} search */
export function matcher(search) {
  const parts = search.normalize().toLowerCase().split(/\s+/).filter(Boolean);
  return (/** @type {string} */ text) => {
    const lower = text.toLowerCase();
    return parts.every((part) => lower.includes(part));
  };
}
