// From the words of an error to the characters that it is about.

export interface Span {
  start: number;
  end: number;
}

/** The parts of a span between separators, leaving out those that hold nothing. */
function parts(text: string, { start, end }: Span, part: RegExp): Span[] {
  const found = [...text.slice(start, end).matchAll(part)].filter((match) => /[^\s,]/.test(match[0]));
  return found.map((match) => ({ start: start + match.index, end: start + match.index + match[0].length }));
}

/** Narrows by the line, row and column that the message names, and then to the nearest text that it quotes. */
export function place(message: string, text: string): Span | undefined {
  const [line, row, column] = ["line", "row", "column"].map((word) => Number(new RegExp(`\\b${word} (\\d+)`).exec(message)?.[1]));
  const lines = text.split("\n");
  let span: Span = { start: 0, end: text.length };
  if (line && line <= lines.length) {
    const start = lines.slice(0, line - 1).reduce((sum, before) => sum + before.length + 1, 0);
    span = { start, end: start + (lines[line - 1]?.length ?? 0) };
  }
  const searched = span;
  // In a literal, semicolons and brackets part the rows, and one line may hold them all.
  const rows = /^\s*[[{]/.test(text) || lines.length === 1 ? parts(text, { start: 0, end: text.length }, /[^;[\]{}\n]+/g) : [];
  const named = row ? rows[row - 1] : undefined;
  if (named && named.start >= span.start && named.end <= span.end) span = named;
  if (column) {
    const mark = ["\t", ";", "&", "|", ","].find((mark) => text.slice(span.start, span.end).includes(mark));
    span = parts(text, span, mark ? new RegExp(`[^${mark}]+`, "g") : /\S+/g)[column - 1] ?? span;
  }
  const quoted = /`([^`]+?)(\.\.\.)?`/.exec(message)?.[1];
  const starts: number[] = [];
  for (let at = quoted ? text.indexOf(quoted, searched.start) : -1; quoted && at >= 0 && at < searched.end; at = text.indexOf(quoted, at + 1)) {
    starts.push(at);
  }
  const nearest = starts.find((at) => at >= span.start) ?? starts.at(-1);
  if (quoted && nearest !== undefined) return { start: nearest, end: nearest + quoted.length };
  return line || row ? span : undefined;
}
