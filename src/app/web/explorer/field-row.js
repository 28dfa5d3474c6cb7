/* global make, plainInput */
/* exported FieldRow */
"use strict";

/** One field of the worksheet, typed as a whole. */
class FieldRow {
  /**
   * @param {ExerciseField} field
   * @param {number} index among the rows of the page
   * @param {Work} work
   * @param {(key: string) => Promise<Record<string, Mark> | undefined>} commit has the work marked
   */
  constructor(field, index, work, commit) {
    this.field = field;
    this.work = work;
    const input = make("input", { ...plainInput, id: `answer-${index}`, value: work.typed[field.key] ?? "" });
    this.input = input;
    this.remarks = make("p", { id: `remarks-${index}`, className: "remarks", role: "status" });
    input.setAttribute("aria-describedby", this.remarks.id);
    input.addEventListener("input", () => {
      work.type(field.key, input.value);
      this.showMark({ verdict: "blank", remark: "", hints: [] });
    });
    input.addEventListener("change", () => commit(field.key));
    input.addEventListener("keydown", async ({ key }) => {
      if (key !== "Enter") return;
      await new Promise((afterChange) => setTimeout(afterChange));
      const verdict = (await commit(field.key))?.[field.key].verdict;
      const mayGoOn = verdict && verdict !== "wrong" && verdict !== "unreadable";
      if (mayGoOn && document.activeElement === input) document.getElementById(`answer-${index + 1}`)?.focus();
    });

    const hints = make("div", { className: "hints", ariaLive: "polite" });
    const hint = make("button", { type: "button", hidden: field.hints.length === 0 }, "Hint");
    hint.addEventListener("click", () => {
      const next = field.hints[hints.childElementCount];
      if (next) hints.append(make("p", { innerHTML: next }));
    });
    const reveal = make("button", { type: "button", hidden: !field.answer }, "Reveal");
    reveal.addEventListener("click", () => {
      work.type(field.key, (input.value = field.answer));
      work.reveal(field.key);
      commit(field.key);
    });
    const label = make("label", { htmlFor: input.id, title: `On a worksheet: ${field.label}`, innerHTML: field.meaning });
    this.root = make("div", { className: "answer-row" }, label, make("div", { className: "entry" }, input, hint, reveal), this.remarks, hints);
  }

  sayThatItOverrules() {
    this.root.querySelector("label")?.append(". This is handed in, in place of the network's values; empty it to use those.");
  }

  /** @param {Answers["mark"]} marked */
  update({ marks, fields }) {
    if (!this.work.typed[this.field.key] && document.activeElement !== this.input) this.input.value = fields[this.field.key] ?? "";
    this.showMark(marks[this.field.key]);
  }

  /** @param {Mark} mark */
  showMark({ verdict, remark }) {
    this.input.setAttribute("aria-invalid", String(verdict === "wrong" || verdict === "unreadable"));
    this.remarks.innerHTML = remark;
    this.remarks.dataset.verdict = verdict;
  }
}
