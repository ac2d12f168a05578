// The answer, and the ways to take it along.

import { button, element, fill, sentence } from "./dom";
import type { Answer } from "./protocol";
import * as typeset from "./typeset";

export interface Writer {
  /** The formats of a single matrix. */
  formats: string[];
  hasCertificate: boolean;
  write(format: string, item?: number): Promise<string>;
}

const ENDINGS: Record<string, string> = {
  text: "txt",
  latex: "tex",
  certificate: "proof.json",
  plot: "svg",
  pari: "gp",
  matlab: "m",
  mathematica: "wl",
};

function save(text: string, name: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function copy(text: string): Promise<void> {
  // A page that is not served securely has no clipboard of its own.
  if (window.isSecureContext) return navigator.clipboard.writeText(text);
  const [box, focused] = [element("textarea", { value: text }), document.activeElement];
  document.body.append(box);
  box.select();
  const isCopied = document.execCommand("copy");
  box.remove();
  if (focused instanceof HTMLElement) focused.focus();
  if (!isCopied) throw new Error("the browser allows no copying here: save it instead");
}

function tools(name: string, formats: string[], write: (format: string) => Promise<string>): HTMLElement {
  const choice = element("select", { ariaLabel: `Format of ${name}` }, ...formats.map((format) => element("option", { selected: format === "csv" }, format)));
  const status = element("span", { role: "status" });
  const action = (label: string, done: string, deliver: (text: string) => unknown): HTMLElement => {
    const made = button(label, async () => {
      try {
        await deliver(await write(choice.value));
        fill(status, done);
      } catch (error) {
        fill(status, sentence((error as Error).message || "stopped"));
      }
    });
    made.ariaLabel = `${label} ${name}`;
    return made;
  };
  const fileName = (): string => `${name.replace(/^the /, "").replace(/\W+/g, "-").toLowerCase()}.${ENDINGS[choice.value] ?? choice.value}`;
  choice.onchange = () => fill(status);
  const [copying, saving] = [action("Copy", "Copied.", copy), action("Save", "", (text) => save(text, fileName()))];
  return element("div", { className: "tools" }, choice, copying, saving, status);
}

export function show(answer: Answer, plot: string | undefined, writer: Writer): HTMLElement {
  const items = answer.items.map((item, index) => {
    const isMatrix = item.value !== null && "matrix" in item.value;
    return typeset.item(item, isMatrix ? tools(item.label, writer.formats, (format) => writer.write(format, index)) : undefined);
  });
  const formats = ["text", "json", "latex", ...(writer.hasCertificate ? ["certificate"] : []), ...(plot ? ["plot"] : [])];
  return element(
    "div",
    {},
    answer.reason !== null && element("p", { className: "no" }, element("b", {}, "No. "), sentence(answer.reason)),
    element("dl", {}, typeset.ring(answer), ...items),
    ...answer.remarks.map((remark) => element("p", { className: "remark" }, remark)),
    ...typeset.notes(answer),
    answer.isAbridged && element("p", { className: "note" }, "This is abridged. Copy it or save it for all of it."),
    // As an image, nothing in a picture can run.
    plot !== undefined && element("img", { src: `data:image/svg+xml,${encodeURIComponent(plot)}`, alt: "The plot" }),
    element("div", { className: "whole" }, "The whole answer as", tools("the answer", formats, (format) => writer.write(format))),
    answer.steps && typeset.steps(answer.steps),
  );
}
