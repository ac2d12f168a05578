import assert from "node:assert/strict";
import { readFile, readdir } from "node:fs/promises";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { DIST, formulas, onPage, saved } from "./browser.mjs";

function randomMatrix(size) {
  let state = 1;
  const entry = () => ((state = (state * 48271) % 2147483647) % 201) - 100;
  return Array.from({ length: size }, () => Array.from({ length: size }, entry).join(" ")).join("\n");
}

onPage("a link shows its Smith form", { command: "smith", A: "[10 14; 6 7]", transforms: 1 }, async (page) => {
  assert.deepEqual(await formulas(page, "Invariants"), ["1", "14"]);
  assert.equal(await page.locator("#input-0").inputValue(), "[10 14; 6 7]");
  assert.equal(await page.locator("#result .matrix").count(), 2);
  assert.deepEqual(JSON.parse(await saved(page, "the answer", "json")).invariants, ["1", "14"]);

  const certificate = await saved(page, "the answer", "certificate");
  await page.locator("#job").selectOption("verify");
  await page.locator("#input-0").fill(certificate);
  await page.locator("#run").click();
  await page.locator("#result .item", { hasText: /Proved\s*yes/ }).waitFor();
});

onPage("a link may have B, a ring and another name for its input", { command: "solve", A: "[2]", B: "[x+1]", ring: "GF(5)[x]" }, async (page) => {
  assert.deepEqual(await formulas(page, "Solution X"), ["3 x + 3"]);
  await page.evaluate(() => (location.hash = "command=int%20gcd&A=12&B=18&B=8"));
  await page.locator("#input-2").waitFor();
  assert.deepEqual(await formulas(page, "Gcd"), ["2"]);
  await page.evaluate(() => (location.hash = "command=det&A=1&rnig=Q"));
  await page.getByText("`rnig`, which is no input or option of det").waitFor();
});

onPage("a pasted table is shown as it is read, and answered by keyboard", {}, async (page) => {
  await page.evaluate(() => navigator.clipboard.writeText("\tapples\tpears\nMonday\t1/2\t2\nFriday\t3\t4\n"));
  await page.locator("#job").focus();
  await page.keyboard.type("det");
  while (!(await page.locator("#input-0").evaluate((box) => box === document.activeElement))) await page.keyboard.press("Tab");
  await page.keyboard.press("Control+V");
  assert.deepEqual(await formulas(page, "A", "#preview"), ["\\frac{1}{2}", "2", "3", "4"]);
  assert.deepEqual(await formulas(page, "Ring", "#preview"), ["\\mathbb{Q}"]);
  assert.deepEqual(await page.locator("#preview th").allTextContents(), ["apples", "pears", "Monday", "Friday"]);
  await page.keyboard.press("Control+Enter");
  assert.deepEqual(await formulas(page, "Determinant"), ["-4"]);
  await page.reload();
  assert.deepEqual(await formulas(page, "Determinant"), ["-4"]);
});

onPage("a dropped file need not be text", {}, async (page) => {
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const dropped = new DataTransfer();
    dropped.items.add(new File([Uint8Array.from(bytes)], "a.gz"));
    return dropped;
  }, [...gzipSync("4 0\n0 6\n")]);
  await page.locator("#input-0").dispatchEvent("drop", { dataTransfer });
  await page.getByText("a.gz").waitFor();
  await page.locator("#run").click();
  assert.deepEqual(await formulas(page, "Invariants"), ["2", "12"]);
});

onPage("steps are typeset, and a matrix is copied", { command: "inverse", A: "[2 3; 1 2]", steps: 1 }, async (page) => {
  assert.deepEqual(await formulas(page, "Inverse"), ["2", "-3", "-1", "2"]);
  assert.match(await page.locator(".steps .operation annotation").first().textContent(), /R_\{1\} \\leftrightarrow R_\{2\}/);
  assert.equal(await page.locator(".steps .barred").count(), 2 * (await page.locator(".steps .matrix").count()));
  await page.getByLabel("Format of Inverse").selectOption("pari");
  await page.getByLabel("Copy Inverse").click();
  await page.getByText("Copied.").waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "[2, -3; -1, 2]\n");
});

onPage("an error points at its place", { command: "mul", A: "[1/2]", B: "[3 4; 5 1/2]" }, async (page) => {
  const selected = (id) => page.locator(id).evaluate((box) => [box === document.activeElement, box.selectionStart, box.selectionEnd]);
  await page.locator("#result .problem", { hasText: "as many columns" }).waitFor();
  await page.locator("#input-0").fill("[1 2]");
  await page.locator("#input-1").fill("[3, 4; 5, 1/2x]");
  assert.equal(await page.locator("#problem-1 mark").textContent(), "1/2x");
  await page.locator("#input-1").fill("10/2 4\n5 1/2\n");
  await page.locator("#ring").fill("Z");
  await page.locator("#run").click();
  await page.locator("#result .problem", { hasText: "row 2, column 2" }).waitFor();
  assert.deepEqual(await selected("#input-1"), [true, 9, 12]);
});

onPage("long work shows its progress and stops", { command: "inverse", ring: "Q" }, async (page) => {
  await page.locator("input[type=file]").first().setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from(randomMatrix(600)) });
  await page.locator("#preview caption", { hasText: "600 × 600" }).waitFor();
  await page.locator("#run").click();
  await page.locator("#status", { hasText: /\d+ of \d+/ }).waitFor();
  await page.locator("#stop").click();
  await page.getByText("Stopped.").waitFor();
  await page.getByRole("button", { name: "Remove" }).click();
  await page.locator("#input-0").fill("[2]");
  await page.locator("#run").click();
  assert.deepEqual(await formulas(page, "Inverse"), ["\\frac{1}{2}"]);
});

onPage("a job that gives up leaves the page working", { command: "kernel", A: "1 100000 M\n1 1 1\n0 0 0\n", reduce: 1 }, async (page) => {
  await page.locator("#result .problem", { hasText: /GB|32 bits|memory/ }).waitFor();
  await page.locator("#input-0").fill("[1 1]");
  await page.locator("#run").click();
  assert.equal((await formulas(page, "Kernel")).length, 2);
});

onPage("a large answer is abridged, and saved whole", { command: "hermite", A: randomMatrix(100) }, async (page) => {
  await page.getByText("This is abridged").waitFor();
  assert.ok((await page.locator("#result td").count()) < 400);
  assert.equal((await saved(page, "Hermite form H", "csv")).trim().split("\n").length, 100);
});

onPage("a long number is shown whole", { command: "det", A: "[10^200]" }, async (page) => {
  assert.deepEqual(await formulas(page, "Determinant"), [`1${"0".repeat(200)}`]);
  assert.ok(await page.locator("#result dd").last().evaluate((value) => value.scrollWidth <= value.clientWidth + 1));
});

const MARKUP = "<img src=x onerror=alert(1)>";

onPage("markup in a label stays text", { command: "convert", A: `name,${MARKUP},\\href{x}{y} too\n<b>first</b>,1,my_x\n`, ring: "Q[my_x]", plot: 1 }, async (page) => {
  assert.deepEqual(await formulas(page, "Matrix"), ["1", "\\mathit{my\\_x}"]);
  assert.deepEqual(await page.locator("#preview th").allTextContents(), [MARKUP, "\\href{x}{y} too", "<b>first</b>"]);
  assert.ok(await page.getByAltText("The plot").evaluate((image) => image.decode().then(() => image.naturalWidth > 0)));
  await page.locator("#job").selectOption("homology");
  await page.locator("#ring").fill("");
  await page.locator("#input-0").fill("<i>a</i> b\nb c\nc <i>a</i>\n");
  await page.getByLabel("generators").check();
  await page.locator("#run").click();
  await page.locator("#result .words", { hasText: "<i>a</i>" }).first().waitFor();
  await page.locator("#ring").fill(MARKUP);
  await page.locator("#preview .problem", { hasText: "<img" }).waitFor();
  assert.equal(await page.locator("img, i, #preview b, #result b").count(), 0);
});

const PHONE = { viewport: { width: 360, height: 700 }, colorScheme: "dark" };

onPage("the gallery and each job's example answer, on a phone and in the dark", {}, async (page) => {
  const isAnswered = async (name) => {
    await page.locator("#result:not(.stale) .whole").waitFor();
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), name);
    // A formula that KaTeX refuses is left as its source.
    assert.ok(!(await page.locator("#result").evaluate((result) => [...result.querySelectorAll("span:not(.katex *)")].some((span) => !span.children.length && span.textContent.includes("\\")))), name);
    await page.locator("#result").evaluate((result) => result.replaceChildren());
  };
  for (const link of await page.locator("#gallery a").all()) {
    await link.click();
    await isAnswered(await link.textContent());
  }
  for (const job of await page.locator("#job option:not([value=verify])").evaluateAll((options) => options.map((option) => option.value))) {
    await page.locator("#job").selectOption(job);
    await page.getByText("Try an example").click();
    await isAnswered(job);
  }
  assert.ok(await page.evaluate(() => getComputedStyle(document.body).backgroundColor.match(/\d+/g).every((part) => part < 60)));
}, PHONE);

onPage("the page leads to the manual", {}, async (page) => {
  await page.getByText("Read about it").click();
  await page.locator("h3#smith:target").waitFor();
});

test("every link in the manual leads somewhere", async () => {
  for (const name of await readdir(new URL("manual", DIST))) {
    const address = new URL(`manual/${name}`, DIST);
    for (const [, link] of (await readFile(address, "utf8")).matchAll(/<a href="(?!https:)([^"]*)"/g)) {
      const target = new URL(link, address);
      assert.ok((await readFile(target, "utf8")).includes(target.hash && `id="${target.hash.slice(1)}"`), `${name}: ${link}`);
    }
  }
});

test("all that the page may load is under 3 MB compressed", async () => {
  const names = (await readdir(DIST, { recursive: true })).filter((name) => name.includes(".") && !name.startsWith("manual"));
  const sizes = await Promise.all(names.map(async (name) => gzipSync(await readFile(new URL(name, DIST))).length));
  assert.ok(sizes.reduce((sum, size) => sum + size) < 3e6);
});
