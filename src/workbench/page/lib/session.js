// The grammar that the page works with: which one, the user's edits of it, and whether its files have changed.
//
// The server keeps nothing for a page. Edits live in the browser's storage and go along with each request.
/** @import { Edits, GrammarInfo, TupleEntry } from "./types.js" */
import { address, go } from "./address.js";
import { Latest, Refusal, messageOf, request } from "./api.js";

const POLL_MILLISECONDS = 700;
const STORAGE_VERSION = 1;

/** @returns {Edits} */
export const noEdits = () => ({ files: {}, trees: [] });

const unopened = () => ({
  info: /** @type {GrammarInfo | null} */ (null),
  /** All that the user has changed, and the last state of it that loaded. */
  drafts: noEdits(),
  edits: noEdits(),
  /** By edited file, its digest on disk when the edit began. */
  origins: /** @type {Record<string, string>} */ ({}),
  /** Why `drafts` do not load, why the files on disk do not, and why there is no answer at all. */
  editError: "",
  diskError: "",
  failure: "",
});

/** `revision` changes whenever answers may. */
export const session = { ...unopened(), revision: 0 };

/** @type {string | null} */
let opened = null;
let notify = () => {};
/** @type {Promise<TupleEntry[]> | null} */
let index = null;
const loading = new Latest((message) => {
  session.failure = message;
  notify();
});

/** @param {Edits} edits */
export function isEdited(edits) {
  return edits.trees.length > 0 || Object.keys(edits.files).length > 0;
}

/** What every request says of the grammar. */
export function grammarFields() {
  return { grammar: address.grammar, edits: session.edits };
}

/** @param {string} route @param {object} body @param {AbortSignal} [signal] */
export function ask(route, body, signal) {
  return request(route, { ...grammarFields(), ...body }, signal);
}

/** Every tuple's name and family. */
export function tupleIndex() {
  index ??= ask("tuples", {}).then(
    (answer) => answer.tuples,
    (error) => {
      index = null;
      throw error;
    },
  );
  return index;
}

/** @param {string} path */
function restore(path) {
  const stored = JSON.parse(localStorage.getItem(`edits ${path}`) ?? "{}");
  if (stored.version !== STORAGE_VERSION) return;
  Object.assign(session, { drafts: stored.drafts, edits: stored.edits, origins: stored.origins });
}

function store() {
  const { info, drafts, edits, origins } = session;
  const key = `edits ${info?.path}`;
  try {
    if (isEdited(drafts))
      localStorage.setItem(key, JSON.stringify({ version: STORAGE_VERSION, drafts, edits, origins }));
    else localStorage.removeItem(key);
  } catch {
    session.editError ||= "The browser has no room to keep these edits. Save them before you close the page.";
  }
}

/** Takes the first of these that loads: the drafts, the last good edits, the grammar as it is on disk.
 * @param {AbortSignal} signal */
async function load(signal) {
  let editError = "";
  for (const edits of [session.drafts, session.edits, noEdits()]) {
    try {
      /** @type {GrammarInfo} */
      const info = await ask("grammar", { edits }, signal);
      const changed =
        info.version !== session.info?.version || JSON.stringify(edits) !== JSON.stringify(session.edits);
      Object.assign(session, { info, edits, editError, diskError: info.error ?? "", failure: "" });
      return changed;
    } catch (error) {
      if (!(error instanceof Refusal) || !isEdited(edits)) throw error;
      editError ||= error.message;
    }
  }
  return false;
}

function reload() {
  return loading.run(async (signal) => {
    const first = session.info === null;
    let changed = await load(signal);
    if (first && session.info) {
      restore(session.info.path);
      if (isEdited(session.drafts)) changed = (await load(signal)) || changed;
    }
    if (changed) {
      session.revision += 1;
      index = null;
    }
    store();
    // Choices name trees by their numbers in one state of the grammar.
    if (changed && !first && address.choices) go({ choices: "", parse: "1" }, "replace");
    notify();
  });
}

/** Keeps the drafts, without trying them yet. @param {Edits} drafts */
export function draft(drafts) {
  const origins = Object.keys(drafts.files).map((name) => [
    name,
    session.origins[name] ?? session.info?.sources[name],
  ]);
  Object.assign(session, { drafts, origins: Object.fromEntries(origins) });
  store();
}

/** @param {Edits} drafts */
export function edit(drafts) {
  draft(drafts);
  return reload();
}

/** The edited files that have changed on disk since. */
export function overriddenFiles() {
  return Object.keys(session.drafts.files).filter(
    (name) => session.origins[name] !== session.info?.sources[name],
  );
}

/** Opens the grammar that the address names, if that is another one. */
export function followAddress() {
  if (opened === address.grammar) return;
  opened = address.grammar;
  Object.assign(session, unopened());
  void reload();
}

async function poll() {
  const { info, failure } = session;
  if (info && !document.hidden) {
    try {
      const { version, error = "" } = await request("status", { grammar: address.grammar });
      const outdated = failure || version !== info.version || error !== session.diskError;
      if (outdated && session.info === info) await reload();
    } catch (error) {
      session.failure = messageOf(error);
      notify();
    }
  }
  window.setTimeout(poll, POLL_MILLISECONDS);
}

/** @param {() => void} listener is told of every change */
export function startSession(listener) {
  notify = listener;
  window.setTimeout(poll, POLL_MILLISECONDS);
}

/** Returns a function that says whether `inputs` are others than when it was last called.
 * @param {() => unknown[]} inputs */
export function watching(inputs) {
  /** @type {unknown[] | null} */
  let before = null;
  return () => {
    const now = inputs();
    const changed = !before || now.some((input, at) => input !== before?.[at]);
    before = now;
    return changed;
  };
}
