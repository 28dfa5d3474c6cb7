/* global byId, make, address, store, Store, documentFile, download, notify, linkButton, takeFiles, showValue */
/* exported Shelf */
"use strict";

/** Lists the documents of one kind, to open, name, copy, save, load and delete. */
class Shelf {
  static warning =
    "These are kept in this browser only, and a browser may clear them, so save what matters as a file." +
    (location.protocol === "file:" ? " Any other page that you open from this computer's files, such as a hand-in, may be able to read them." : "");

  /**
   * @param {object} owner
   * @param {Kind} owner.kind
   * @param {(kept: KeptDocument) => string} owner.describe its name, until the reader gives it one
   * @param {(kept: KeptDocument) => void} owner.open
   * @param {(files: File[]) => void} owner.load
   * @param {(kept: KeptDocument) => boolean} [owner.lists]
   */
  constructor({ kind, describe, open, load, lists = () => true }) {
    this.kind = kind;
    this.describe = describe;
    this.open = open;
    this.lists = lists;
    this.current = store.document();
    this.drawn = "";

    this.name = make("input", { id: `${kind}-name-field` });
    this.name.addEventListener("input", () => this.current.set({ name: this.name.value }));
    /** @type {(label: string, input: HTMLInputElement, className: string) => HTMLElement} */
    const field = (label, input, className) => make("div", { className }, make("label", { htmlFor: input.id }, label), input);
    const picker = make("input", { id: `${kind}-load`, type: "file" });
    const fields = make("div", { className: "fields" }, field(`Name of this ${kind}`, this.name, "field wide"), field(`Load a saved ${kind}`, picker, "field"));
    this.summary = make("summary");
    this.list = make("ul", { tabIndex: -1 });
    this.root = byId(`${kind}-shelf`, HTMLDetailsElement);
    this.root.append(this.summary, this.list, fields, make("p", { className: "aside" }, Shelf.warning));
    takeFiles(picker.id, load);
    this.root.addEventListener("toggle", () => this.draw());
    store.onChange(() => this.draw());
  }

  /** The one that the address names, or else the latest. One that is deleted gives way to a new one. */
  chosen() {
    const id = address.get(this.kind) ?? store.list(this.kind)[0]?.id ?? this.current.id;
    const named = store.document(id);
    const isUsable = !named.isDeleted() && (named.get("kind") ?? this.kind) === this.kind;
    const kept = isUsable ? named : store.document();
    if (!kept.isSaved()) kept.beginning = { identity: this.kind === "homework" ? kept.id : null, kind: this.kind };
    if (kept.isSaved() || !isUsable) address.set({ [this.kind]: kept.id });
    if (named === this.current && named.isDeleted()) notify(`That ${this.kind} was deleted in another tab.`);
    this.show(kept);
    return kept;
  }

  /** @param {KeptDocument} current */
  show(current) {
    this.current = current;
    this.draw();
  }

  /** @param {KeptDocument} kept */
  nameOf(kept) {
    return kept.get("name")?.trim() || this.describe(kept);
  }

  draw() {
    const [kept, deleted] = [false, true].map((areDeleted) => store.list(this.kind, areDeleted).filter(this.lists));
    this.summary.textContent = `Your ${this.kind}s (${kept.length})`;
    if (!this.root.open) return;
    showValue(this.name, this.current.get("name") ?? "");
    this.name.placeholder = this.describe(this.current);
    const rows = [...kept, ...deleted].map((one) => this.row(one));
    // Only on a change that shows, or a button could go from under the reader's hand.
    const drawn = [...kept, ...deleted].map(({ id }, index) => id + rows[index].textContent).join();
    if (drawn !== this.drawn) this.list.replaceChildren(...rows);
    this.drawn = drawn;
  }

  /** @param {KeptDocument} kept */
  row(kept) {
    const name = this.nameOf(kept);
    /** @type {(label: string, action: () => unknown) => HTMLElement} */
    const button = (label, action) => {
      const keepingFocus = () => {
        this.list.focus();
        action();
      };
      return linkButton(label, keepingFocus, `${label}: ${name}`);
    };
    const when = new Date(kept.changed).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
    const state = kept.isDeleted() ? "deleted" : kept === this.current ? "open now; changed" : "changed";
    const actions = kept.isDeleted()
      ? [button("Restore", () => this.restore(kept)), button("Erase for good", () => confirm(`Erase “${name}” for good?`) && kept.erase())]
      : [button("Open", () => this.open(kept)), button("Copy", () => this.copy(kept)), button("Save as a file", () => this.save(kept)), button("Delete", () => this.remove(kept))];
    const title = make("span", {}, make(kept.isDeleted() ? "s" : "strong", {}, name), " ", make("span", { className: "aside" }, `${state} ${when}`));
    return make("li", {}, title, make("span", {}, ...actions));
  }

  /** @param {KeptDocument} kept */
  copy(kept) {
    const name = `Copy of ${this.nameOf(kept)}`;
    // The copy of a homework is another homework, whose sheets must not pass for the first one's.
    const copy = kept.copy(this.kind === "homework" ? { title: name, name: null, id: null, identity: Store.newId(), handedOut: null } : { name });
    this.open(copy);
    notify(`You are now in “${this.nameOf(copy)}”.`);
  }

  /** @param {KeptDocument} kept */
  save(kept) {
    const stem = this.nameOf(kept).replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60).replace(/^-|-$/g, "");
    download({ name: `${this.kind}-${stem}.fftrace`, blob: documentFile.write(kept.values()) });
  }

  /** @param {KeptDocument} kept */
  remove(kept) {
    kept.set({ deleted: true });
    notify(`Deleted “${this.nameOf(kept)}”. It stays at the end of the list until you erase it for good.`, { Undo: () => this.restore(kept) });
  }

  /** @param {KeptDocument} kept */
  restore(kept) {
    kept.set({ deleted: null });
    this.open(kept);
  }

  /**
   * It never replaces one that is here: unless they are the same, it is added beside it.
   * @param {Changes} values
   */
  add(values) {
    const asText = (/** @type {Changes} */ all) => JSON.stringify(all, (_, value) => (value instanceof Blob ? value.size : value));
    const same = store.list(this.kind).find((one) => asText(one.values()) === asText(values));
    const kept = same ?? store.document();
    if (!same) kept.set({ ...values, deleted: null });
    const isNameTaken = store.list(this.kind).some((one) => one !== kept && this.nameOf(one) === this.nameOf(kept));
    if (!same && isNameTaken) kept.set({ name: `${this.nameOf(kept)}, from a file` });
    this.open(kept);
    notify(`Opened “${this.nameOf(kept)}”.`);
  }
}
