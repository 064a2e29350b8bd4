// The parse of the address's sentence, which several views show.
/** @import { Result } from "./types.js" */
import { address } from "./address.js";
import { Latest } from "./api.js";
import { ask, session, watching } from "./session.js";

export const sentence = {
  /** @type {Result | null} It stays while the next one is on its way. */
  result: null,
  /** What was asked for it, less the number of the parse. */
  query: {},
  running: false,
  /** Why there is no result. */
  error: "",
};

/** @returns {[id: string, text: string][]} */
export function chosen() {
  try {
    return JSON.parse(address.choices).map((/** @type {unknown[]} */ [id, text]) => [
      String(id),
      String(text),
    ]);
  } catch {
    return [];
  }
}

/** Only those that the user has set: the others are the server's flags. */
export function parserOptions() {
  const { axiom, k, tokenizer, filters, tagging, fragments } = address;
  return {
    axiom: axiom || undefined,
    k: k === "" ? undefined : Number(k),
    tokenizer: tokenizer || undefined,
    tagging: tagging || undefined,
    filters: filters ? filters === "on" : undefined,
    fragments: fragments ? fragments === "on" : undefined,
  };
}

function query() {
  return { sentence: address.s, options: parserOptions(), choices: chosen().map(([id]) => id) };
}

let notify = () => {};
let attempt = 0;
const isOutdated = watching(() => [session.revision, JSON.stringify(query()), address.parse, attempt]);

/** @param {Partial<typeof sentence>} outcome */
function settle(outcome) {
  Object.assign(sentence, { result: null, running: false, error: "" }, outcome);
  notify();
}

const parsing = new Latest((error) => settle({ error }));

/** Parses, if the address or the grammar asks for something new. @param {() => void} listener is told of the outcome */
export function followSentence(listener) {
  notify = listener;
  if (!isOutdated()) return;
  parsing.abort();
  const asked = query();
  Object.assign(sentence, address.s ? { running: true } : { result: null, running: false, error: "" });
  if (!address.s) return;
  void parsing.run(async (signal) => {
    settle({ result: await ask("parse", { ...asked, parse: address.parse }, signal), query: asked });
  });
}

/** Makes the next `followSentence` parse, whatever has changed. */
export function parseAgain() {
  attempt += 1;
}

export function cancelParse() {
  if (!sentence.running) return;
  parsing.abort();
  settle({ error: "The parse was cancelled." });
}

/** Asks more of the parse that is shown. @param {string} route @param {object} body @param {AbortSignal} [signal] */
export function askOfParse(route, body, signal) {
  return ask(route, { ...sentence.query, parse: sentence.result?.number, ...body }, signal);
}
