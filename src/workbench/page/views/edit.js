// The Edit view: change a tree or a .tag file, see the sentence parsed with the change, and save the grammar.
/** @import { Edits, TreeEdit, Tuple, TupleName } from "../lib/types.js" */
import { address, go } from "../lib/address.js";
import { Latest } from "../lib/api.js";
import { debounced, fill, h } from "../lib/dom.js";
import { download } from "../lib/files.js";
import { readOutline, writeOutline } from "../lib/outline.js";
import { sentence } from "../lib/sentence.js";
import { ask, draft, edit, isEdited, noEdits, session, tupleIndex, watching } from "../lib/session.js";
import { TextEditor } from "../lib/text_editor.js";
import { button, card, link, menu, problem, textField, toast } from "../lib/widgets.js";
import { baseName, capitalised } from "../lib/words.js";
import { ExplanationView } from "./explanation.js";
import { derivedCard, obstacle } from "./parse.js";
import { TreeEditor } from "./tree_editor.js";
import { addressedTuple, findTuples, sameTuple, tupleAt, tupleList } from "./tuple_list.js";

const TYPING_PAUSE = 300;

/** @type {Edits[]} */
let undoable = [];
let typing = false;
/** What is being edited, as it is without the page's edits; null if the page has added it. */
let original = /** @type {string | null} */ (null);
/** @type {TupleName | null} Null while the editor has a file, or is waiting for its text. */
let shownTuple = null;
let shownFile = "";

const applySoon = debounced(() => {
  typing = false;
  return edit(session.drafts);
}, TYPING_PAUSE);

/** @param {Edits} drafts @param {boolean} [typed] a run of keystrokes is tried once, and undone at once */
function change(drafts, typed = false) {
  if (!typing || !typed) undoable.push(session.drafts);
  typing = typed;
  if (!typed) return edit(drafts);
  draft(drafts);
  return applySoon();
}

/** @param {TreeEdit} tuple with its text, or with none to forget its edit @param {boolean} [forget] */
function withTree(tuple, forget = false) {
  const { files, trees } = session.drafts;
  const at = trees.findIndex((other) => sameTuple(other, tuple));
  return {
    files,
    trees: trees.toSpliced(at < 0 ? trees.length : at, 1, ...(forget ? [] : [{ ...trees[at], ...tuple }])),
  };
}

const treeEditor = new TreeEditor(
  (text, typed) => shownTuple && change(withTree({ ...shownTuple, text }, text === original), typed),
);
const fileEditor = new TextEditor("Text of the file", (text) => {
  const files = { ...session.drafts.files, [shownFile]: text };
  if (text === original) delete files[shownFile];
  void change({ ...session.drafts, files }, true);
});

async function copyTuple() {
  const outline = readOutline(treeEditor.text.area.value);
  if (!outline || !shownTuple) throw new Error("Only a whole tree can be copied");
  const name = copyName.value.trim() || `${shownTuple.name}_copy`;
  if ([...(await tupleIndex()), ...session.drafts.trees].some((tuple) => tuple.name === name))
    throw new Error(`There is a tree ${name} already`);
  outline.name = outline.trees[0].name = name;
  await change(withTree({ name, like: shownTuple, text: writeOutline(outline) }));
  go(tupleAt({ name }));
}

/** @param {"tag" | "xmg"} format */
async function save(format) {
  if (session.editError) throw new Error("The edits have a mistake. Mend it, or undo it, before you save");
  /** @type {{files: {name: string, text: string}[], unwritten: string[]}} */
  const { files, unwritten } = await ask("save", { format });
  for (const { name, text } of files) download(name, text);
  if (unwritten.length > 0) toast(unwritten.map(capitalised).join("\n"));
}

const copyName = textField("Name of the copy", { placeholder: "Name of the copy" });
const treeTools = h(
  "div.tools",
  {},
  menu("Copy", [copyName, button("Make a copy that the same words select", copyTuple)]),
  button("Remove", () => shownTuple && change(withTree({ ...shownTuple, text: "" }, original === null))),
);
const revert = button("Revert", () => {
  const files = Object.entries(session.drafts.files).filter(([name]) => name !== shownFile);
  return change(
    shownTuple
      ? withTree({ ...shownTuple, text: "" }, true)
      : { ...session.drafts, files: Object.fromEntries(files) },
  );
});
const undo = button("Undo", () => edit(undoable.pop() ?? session.drafts));
const discard = button("Discard all", () => change(noEdits()));
const saveFile = button("This file, with its comments", () =>
  download(baseName(shownFile), fileEditor.area.value),
);
const saveMenu = menu(
  "Save",
  [
    saveFile,
    button("The whole grammar as .tag", () => save("tag")),
    button("The whole grammar as XMG XML", () => save("xmg")),
  ],
  { class: "primary" },
);
const title = h("h1");
const status = h("div.edit-status");
const fileCard = card("Text", fileEditor.element, {
  note: "your file on disk is never changed",
  kind: "file",
});
const outcome = h("div.outcome");
const explanation = new ExplanationView();
const files = h("nav.files", { "aria-label": "Files" });
const list = tupleList();
const search = textField("Search the trees", {
  type: "search",
  placeholder: "Search the trees",
  oninput: () => showList(),
  onkeydown: list.onKey,
});

const element = h(
  "div.browser.edit-view",
  {},
  h("aside", {}, files, search, list.element),
  h(
    "div.detail",
    {},
    h("div.toolbar", {}, title, h("div.tools", {}, treeTools, revert, undo, discard, saveMenu)),
    h(
      "div.editing",
      {},
      h("div.editor", {}, treeEditor.element, fileCard, status),
      h("div.beside", {}, treeEditor.form, outcome),
    ),
  ),
);

const listing = new Latest(toast);
const opening = new Latest((message) => fill(status, problem(capitalised(message))));

function showList() {
  const sources = Object.keys(session.info?.sources ?? {});
  const edited = (/** @type {string} */ file) =>
    file in session.drafts.files && h("span.badge", {}, "edited");
  fill(
    files,
    sources.map((file) =>
      link({ file, line: "" }, [baseName(file), edited(file)], {
        "aria-current": String(file === address.file),
        "data-focus": file,
      }),
    ),
  );
  void listing.run(async () => {
    const all = await tupleIndex();
    // Removed ones stay in the list, so that they can be reverted.
    const removed = session.drafts.trees.filter((tuple) => !all.some((other) => sameTuple(other, tuple)));
    const found = findTuples(
      [...all, ...removed.map((tuple) => ({ ...tuple, family: "", trees: 1, auxiliary: false, root: "" }))],
      search.value,
    );
    if (!address.tree && !address.file && found.length > 0) go(tupleAt(found[0]), "replace");
    list.show(found, (tuple) => !address.file && sameTuple(tuple, addressedTuple()));
  });
}

/** @param {AbortSignal} signal */
async function openFile(signal) {
  const { file } = address;
  const { text } = await ask("source", { file }, signal);
  [shownFile, shownTuple, original] = [file, null, text];
  fileEditor.setText(session.drafts.files[file] ?? text);
}

/** @param {AbortSignal} signal */
async function openTuple(signal) {
  const tuple = addressedTuple();
  const drafted = () => session.drafts.trees.find((other) => sameTuple(other, tuple));
  const isAnother = !shownTuple || !sameTuple(shownTuple, tuple);
  /** @type {{tuples: Partial<Tuple>[]}} */
  const { tuples } = await ask(
    "trees",
    { tuples: [tuple], edits: { files: session.edits.files } },
    signal,
  ).catch((error) => {
    if (signal.aborted || !drafted()) throw error;
    return { tuples: [{}] };
  });
  [shownFile, shownTuple, original] = ["", tuple, tuples[0].text ?? null];
  treeEditor.show(drafted()?.text ?? original ?? "", isAnother);
}

function showStatus() {
  const { editError, drafts } = session;
  const editor = shownTuple ? treeEditor.text : fileEditor;
  const place = `${shownTuple?.name ?? shownFile}:`;
  const faulty = editError.startsWith(place) ? parseInt(editError.slice(place.length)) || 0 : 0;
  editor.mark(faulty || (shownTuple ? 0 : Number(address.line)), faulty > 0);
  const jump = faulty > 0 && button(`Go to line ${faulty}`, () => editor.goTo(faulty), { class: "quiet" });
  fill(
    status,
    editError && [
      problem(editError),
      h("p.note", {}, "The last grammar that loaded is still in use. ", jump),
    ],
  );
  revert.disabled = shownTuple
    ? !drafts.trees.some((tuple) => sameTuple(tuple, addressedTuple()))
    : !(shownFile in drafts.files);
}

function showOutcome() {
  const { result } = sentence;
  const [parse] = result?.parses ?? [];
  explanation.show(null);
  if (!address.s)
    return fill(outcome, h("p.note", {}, "Type a sentence above. It is parsed again after each change."));
  fill(
    outcome,
    obstacle() ??
      (result && (parse ? derivedCard(parse, []) : result.total === "0" && explanation.show(result))),
  );
}

const grammarChanged = watching(() => [address.grammar]);
const listChanged = watching(() => [
  session.revision,
  session.drafts,
  address.file,
  address.tree,
  address.occurrence,
]);
const subjectChanged = watching(() => [
  session.info,
  address.file,
  address.line,
  address.tree,
  address.occurrence,
]);
const lineChanged = watching(() => [address.file, address.line]);
const outcomeChanged = watching(() => [sentence.result, sentence.error]);

function show() {
  if (grammarChanged()) [undoable, shownTuple, shownFile] = [[], null, ""];
  const ofFile = Boolean(address.file);
  treeEditor.element.hidden = treeEditor.form.hidden = treeTools.hidden = ofFile;
  fileCard.hidden = saveFile.hidden = !ofFile;
  undo.disabled = undoable.length === 0;
  discard.disabled = !isEdited(session.drafts);
  fill(title, h("bdi", {}, ofFile ? baseName(address.file) : address.tree));
  if (listChanged()) showList();
  if (outcomeChanged()) showOutcome();
  if (!subjectChanged() || !(ofFile || address.tree)) return;
  void opening.run(async (signal) => {
    await (ofFile ? openFile(signal) : openTuple(signal));
    showStatus();
    if (lineChanged() && ofFile && address.line) fileEditor.goTo(Number(address.line));
  });
}

export const editView = { element, show };
