// Serves dist on this machine, and opens it in Chromium.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { after, test } from "node:test";

import { chromium } from "playwright-core";

export const DIST = new URL("../dist/", import.meta.url);
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

const server = createServer(async (request, response) => {
  const path = new URL(request.url, "http://127.0.0.1").pathname.replace(/\/$/, "/index.html");
  const body = await readFile(new URL(`.${path}`, DIST)).catch(() => undefined);
  response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(path)] ?? "application/octet-stream" }).end(body);
}).listen(0, "127.0.0.1");
await once(server, "listening");
const origin = `http://127.0.0.1:${server.address().port}`;
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });

after(async () => {
  await browser.close();
  server.close();
});

/** A test on a new page, which must raise no error and ask no other server. `fields` are those of its link. */
export function onPage(name, fields, check, options = {}) {
  test(name, async () => {
    const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
    const [page, faults] = [await context.newPage(), []];
    page.setDefaultTimeout(Number(process.env.PATIENCE_MS ?? 60_000));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("request", (request) => /^(data:|blob:)/.test(request.url()) || request.url().startsWith(origin) || faults.push(request.url()));
    await page.goto(`${origin}/#${new URLSearchParams(fields)}`);
    await page.locator("#run:enabled").waitFor();
    await check(page);
    assert.deepEqual(faults, []);
    await context.close();
  });
}

/** The LaTeX of each formula in the item with this label. */
export async function formulas(page, label, within = "#result") {
  const item = page.locator(`${within}:not(.stale) .item`, { has: page.locator("dt").getByText(label, { exact: true }) }).first();
  await item.waitFor();
  return (await item.locator("annotation").allTextContents()).map((latex) => latex.replace("\\displaystyle ", ""));
}

export async function saved(page, name, format) {
  await page.getByLabel(`Format of ${name}`).selectOption(format);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByLabel(`Save ${name}`).click()]);
  return readFile(await download.path(), "utf8");
}
