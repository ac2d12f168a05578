// The values of a report as mathematics.

import katex from "katex";

import { type Child, element, sentence } from "./dom";
import type { Item, Labels, Matrix, Steps, Value, View } from "./protocol";

function formula(latex: string): HTMLElement {
  const span = element("span");
  try {
    katex.render(`\\displaystyle ${latex}`, span, { strict: "ignore", trust: false });
  } catch {
    span.textContent = latex;
  }
  return span;
}

function scrolling(...children: Child[]): HTMLElement {
  return element("div", { className: "scrolls" }, ...children);
}

function matrix({ height, width, rows, cols, cells, bar }: Matrix, labels?: Labels): HTMLElement {
  if (height === 0 || width === 0) return element("span", {}, `empty, ${height} × ${width}`);
  const label = (names: string[], index: number | null | undefined, scope: string): HTMLElement =>
    element("th", { scope }, names[index ?? -1] ?? "");
  const sideLabels = labels?.rows.length ? labels.rows : undefined;
  const bracket = (side: string): HTMLElement => element("td", { className: `bracket ${side}`, rowSpan: rows.length, ariaHidden: "true" });
  const line = (values: Value[], i: number): HTMLElement => {
    const cell = (value: Value, j: number): HTMLElement => {
      const gap = rows[i] !== null ? "⋯" : cols[j] !== null ? "⋮" : "⋱";
      return element("td", { className: bar !== null && cols[j] === bar ? "barred" : "" }, value ? typeset(value) : gap);
    };
    const start = sideLabels && label(sideLabels, rows[i], "row");
    return element("tr", {}, start, i === 0 && bracket("left"), ...values.map(cell), i === 0 && bracket("right"));
  };
  const corner = element("td", { colSpan: sideLabels ? 2 : 1 });
  const header = !!labels?.cols.length && element("tr", {}, corner, ...cols.map((j) => label(labels.cols, j, "col")));
  const size = [...rows, ...cols].includes(null) && element("caption", {}, `${height} × ${width}`);
  return scrolling(element("table", { className: "matrix" }, size, element("tbody", {}, header, ...cells.map(line))));
}

function isCompound(value: Value): boolean {
  return value !== null && !("math" in value || "text" in value) && !("list" in value && !value.list.some(isNested));
}

function isNested(value: Value): boolean {
  return value !== null && !("math" in value || "text" in value);
}

export function typeset(value: Value, labels?: Labels): HTMLElement {
  if (value === null) return element("span", {}, "…");
  if ("matrix" in value) return matrix(value.matrix, labels);
  if ("record" in value) return element("dl", { className: "record" }, ...value.record.map((member) => item(member)));
  if ("list" in value) {
    const members = value.list.map((member) => typeset(member));
    if (value.list.some(isNested)) return element("ul", {}, ...members.map((member) => element("li", {}, member)));
    return element("span", {}, ...members.flatMap((member) => [", ", member]).slice(1), members.length === 0 && "none");
  }
  const shown = "math" in value ? formula(value.math) : element("span", { className: "words" }, value.text);
  return value.times ? element("span", {}, shown, element("small", {}, ` (× ${value.times})`)) : shown;
}

export function item({ label, value }: Item, tools?: HTMLElement, labels?: Labels): HTMLElement {
  const className = isCompound(value) ? "item block" : "item";
  return element("div", { className }, element("dt", {}, label), element("dd", {}, typeset(value, labels), tools));
}

export function ring(view: View): HTMLElement {
  const shown = item({ label: "Ring", value: view.ring });
  shown.title = view.ringName;
  return shown;
}

export function notes(view: View): HTMLElement[] {
  return view.notes.map((note) => element("p", { className: "note" }, sentence(note)));
}

export function steps({ plan, start, list, conclusion }: Steps): HTMLElement {
  const shown = list.map((step) =>
    step
      ? element("li", { value: step.number }, element("div", { className: "operation" }, typeset(step.operation)), typeset(step.after))
      : element("li", { className: "gap" }, "…"),
  );
  const summary = element("summary", {}, "Steps");
  const body = [element("p", {}, plan), typeset(start), element("ol", {}, ...shown), element("p", {}, conclusion)];
  return element("details", { className: "steps", open: true }, summary, ...body);
}
