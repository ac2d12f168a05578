// The question as the user edits it.

import { button, byId, element, fill } from "./dom";
import { Field } from "./field";
import type { Catalog, Command, Flag, Question } from "./protocol";
import { commandNamed, fromWords, inputAt } from "./question";

export class Form {
  readonly root = byId("question", HTMLFormElement);
  private readonly job = byId("job", HTMLSelectElement);
  private readonly ring = byId("ring", HTMLInputElement);
  /** These outlive a change of the job, so that one matrix can be put to several. */
  private readonly fields: Field[] = [];
  private readonly controls = new Map<string, HTMLInputElement>([["ring", this.ring]]);
  private count = 0;

  constructor(
    private readonly catalog: Catalog,
    private readonly onChange: () => void,
  ) {
    const option = ({ name, summary }: Command): HTMLElement => element("option", { value: name }, `${name}: ${summary}`);
    fill(this.job, ...catalog.groups.map((group) => element("optgroup", { label: group.title }, ...group.commands.map(option))));
    this.job.value = "smith";
    this.job.onchange = () => this.arrange(this.command.inputs.length);
    this.root.oninput = onChange;
    this.root.onchange = (event) => event.target === this.job && onChange();
    this.root.onkeydown = (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) ? this.root.requestSubmit() : undefined;
    // A file that misses its box would otherwise replace the page.
    window.ondragover = (event) => event.preventDefault();
    window.ondrop = (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      void this.fields[0]?.take(event.dataTransfer.files[0]);
    };
    this.arrange(1);
  }

  get command(): Command {
    return commandNamed(this.catalog, this.job.value);
  }

  /** The fields that hold inputs: all that are needed, and the others up to the last that is filled. */
  private get used(): Field[] {
    const needed = this.command.inputs.filter((input) => !input.isOptional).length;
    const shown = this.fields.slice(0, this.count);
    return shown.slice(0, Math.max(needed, shown.findLastIndex((field) => !field.isEmpty) + 1));
  }

  get firstEmpty(): Field | undefined {
    return this.used.find((field) => field.isEmpty);
  }

  get question(): Question {
    const flags: Record<string, string> = {};
    for (const { name, kind } of this.command.flags) {
      const control = this.controls.get(name);
      const value = kind === "value" ? control?.value.trim() : control?.checked && "1";
      if (value) flags[name] = value;
    }
    return { command: this.command.name, inputs: this.used.map((field) => field.value), flags };
  }

  set question({ command, inputs, flags }: Question) {
    this.job.value = command;
    this.arrange(Math.max(inputs.length, this.command.inputs.length));
    this.fields.forEach((field, index) => (field.value = inputs[index] ?? ""));
    for (const [name, control] of this.controls) {
      if (control.type === "checkbox") control.checked = name in flags;
      else control.value = flags[name] ?? "";
    }
    byId("more", HTMLDetailsElement).open = this.command.flags.some((flag) => flag.isRare && flag.name in flags);
  }

  clearProblems(): void {
    this.fields.forEach((field) => field.clearProblem());
    this.controls.forEach((control) => (control.ariaInvalid = null));
  }

  /** Marks the place of an error. Tells whether the message now stands there too. */
  showProblem(message: string, selects: boolean): boolean {
    const control = this.controls.get(/^option (\S+):/.exec(message)?.[1] ?? "");
    if (control) {
      control.ariaInvalid = "true";
      if (selects) control.focus();
      return false;
    }
    const name = /^input (\S+):/.exec(message)?.[1];
    const named = name === undefined ? 0 : Number(name) - 1;
    const index = Number.isNaN(named) ? this.command.inputs.findIndex((input) => input.name === name) : named;
    const field = this.used[index];
    const source = typeof field?.value === "object" ? field.value.name : "literal";
    if (!field || (name === undefined && !message.startsWith(`${source}: `))) return false;
    field.showProblem(message, selects);
    return true;
  }

  private control({ name, help, kind }: Flag): HTMLElement {
    const control = this.controls.get(name) ?? element("input", { type: kind === "value" ? "text" : "checkbox", name, spellcheck: false });
    this.controls.set(name, control);
    const words = element("span", {}, element("code", {}, name), " ", ...help.split("`").map((part, k) => (k % 2 ? element("code", {}, part) : part)));
    return element("label", { className: kind === "value" ? "valued" : "" }, ...(kind === "value" ? [words, control] : [control, words]));
  }

  private arrange(count: number): void {
    const command = this.command;
    while (this.fields.length < count) this.fields.push(new Field(this.fields.length, this.onChange));
    const shown = this.fields.slice(0, (this.count = count));
    shown.forEach((field, index) => {
      const input = inputAt(command, index);
      field.describe(input, index < command.inputs.length ? input.name : `${input.name} (${index + 1})`);
    });
    const add = (): void => {
      this.arrange(count + 1);
      this.fields[count]?.box.focus();
    };
    fill(byId("inputs", HTMLElement), ...shown.map((field) => field.root), inputAt(command, count).isRepeated && button("Add an input", add));

    const flags = command.flags.filter((flag) => flag.name !== "ring");
    fill(byId("options", HTMLElement), ...flags.filter((flag) => !flag.isRare).map((flag) => this.control(flag)));
    fill(byId("rare-options", HTMLElement), ...flags.filter((flag) => flag.isRare).map((flag) => this.control(flag)));
    byId("more", HTMLElement).hidden = !flags.some((flag) => flag.isRare);
    byId("ring-field", HTMLElement).hidden = flags.length === command.flags.length;

    const tryExample = (): void => {
      this.question = fromWords(command, command.example);
      this.onChange();
      this.root.requestSubmit();
    };
    const manual = element("a", { href: `manual/commands.html#${command.name.replace(" ", "-")}` }, "Read about it");
    // The example of `verify` is a file that another job writes.
    fill(byId("about", HTMLElement), `${command.summary}. `, manual, " ", command.name !== "verify" && button("Try an example", tryExample));
  }
}
