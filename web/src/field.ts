// One input: a box for text, or the file that was dropped on it.

import { button, element, fill, sentence } from "./dom";
import { place } from "./place";
import type { Attached, Input } from "./protocol";

/** A longer file would make the box slow. */
const MOST_BYTES_SHOWN = 200_000;
/** Characters shown on each side of a mistake. */
const CONTEXT = 30;

function asText(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    // The line end keeps a file of one row from being read as a literal.
    return text.includes("\0") ? undefined : text.endsWith("\n") ? text : `${text}\n`;
  } catch {
    return undefined;
  }
}

export class Field {
  readonly box = element("textarea", { spellcheck: false, autocapitalize: "off", autocomplete: "off", wrap: "off" });
  readonly root = element("div", { className: "field" });
  private readonly label = element("label");
  private readonly chip = element("p", { className: "chip" });
  private readonly problem = element("div", { className: "problem", role: "alert" });
  private file: Attached | undefined;

  constructor(
    index: number,
    private readonly onChange: () => void,
  ) {
    this.box.id = this.label.htmlFor = `input-${index}`;
    this.problem.id = `problem-${index}`;
    this.box.setAttribute("aria-describedby", this.problem.id);
    const picker = element("input", { type: "file", hidden: true });
    picker.onchange = () => void this.take(picker.files?.[0]).finally(() => (picker.value = ""));
    this.root.ondragover = (event) => event.preventDefault();
    this.root.ondrop = (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      event.stopPropagation();
      void this.take(event.dataTransfer.files[0]);
    };
    const heading = element("div", { className: "heading" }, this.label, button("Open a file", () => picker.click()), picker);
    fill(this.root, heading, this.box, this.chip, this.problem);
    this.value = "";
  }

  describe(input: Input, name: string): void {
    fill(this.label, element("b", {}, name), ": ", input.help.replace(/^[A-Z](?=[ a-z])/, (letter) => letter.toLowerCase()), input.isOptional && " (optional)");
    this.box.rows = input.isLine ? 1 : 4;
    this.box.placeholder = input.isLine ? "" : "Type, paste or drop it here, such as [10 14; 6 7]";
  }

  get value(): string | Attached {
    return this.file ?? this.box.value;
  }

  set value(value: string | Attached) {
    [this.file, this.box.value] = typeof value === "string" ? [undefined, value] : [value, ""];
    this.box.hidden = !(this.chip.hidden = !this.file);
    const remove = (): void => {
      this.value = "";
      this.box.focus();
      this.onChange();
    };
    fill(this.chip, this.file?.name, " ", button("Remove", remove));
  }

  get isEmpty(): boolean {
    return !this.file && this.box.value.trim() === "";
  }

  async take(file: File | undefined): Promise<void> {
    if (!file) return;
    const bytes = new Uint8Array(await file.arrayBuffer());
    this.value = (bytes.length <= MOST_BYTES_SHOWN ? asText(bytes) : undefined) ?? { name: file.name, bytes };
    this.onChange();
  }

  clearProblem(): void {
    fill(this.problem);
    this.box.ariaInvalid = null;
  }

  /** Shows the mistake in its surroundings, and with `selects` puts the cursor on it. */
  showProblem(message: string, selects: boolean): void {
    const text = this.box.value;
    const span = place(message, text);
    this.box.ariaInvalid = "true";
    fill(this.problem, element("p", {}, sentence(message.replace(/^input \S+: /, ""))));
    if (!span) return;
    const before = text.slice(Math.max(0, span.start - CONTEXT), span.start).replace(/^[^]*\n/, "");
    const after = text.slice(span.end, span.end + CONTEXT).replace(/\n[^]*$/, "");
    const mark = element("mark", {}, text.slice(span.start, Math.min(span.end, span.start + 2 * CONTEXT)));
    this.problem.append(element("pre", {}, before, mark, after));
    if (selects) {
      this.box.focus();
      this.box.setSelectionRange(span.start, span.end);
    }
  }
}
