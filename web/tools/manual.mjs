// The manual as pages beside the page.

import { readFile, readdir, writeFile } from "node:fs/promises";

import { Marked } from "marked";

/** As GitHub makes them, so that one link serves both. */
function anchor(heading) {
  return heading.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-");
}

const markdown = new Marked({
  renderer: {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchor(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link({ href, tokens }) {
      const text = this.parser.parseInline(tokens);
      const page = /^([\w-]+)\.md(#.*)?$/.exec(href);
      if (page) return `<a href="${page[1].replace("README", "index")}.html${page[2] ?? ""}">${text}</a>`;
      // The rest of the repository is not served.
      return /^(#|https:)/.test(href) ? `<a href="${href}">${text}</a>` : text;
    },
  },
});

export async function writeManual(root, folder) {
  for (const file of await readdir(`${root}/docs`)) {
    const text = await readFile(`${root}/docs/${file}`, "utf8");
    const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${text.slice(2, text.indexOf("\n"))}: Bezout</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="../style.css">
<header><h1><a href="../index.html">Bezout</a></h1><nav><a href="../index.html">Compute</a> · <a href="index.html">Manual</a></nav></header>
<main class="manual">
${markdown.parse(text)}</main>
</html>
`;
    await writeFile(`${folder}/${file.replace("README", "index").replace(/md$/, "html")}`, page);
  }
}
