// Writes dist from the sources, the manual and the module that is the argument.

import { copyFile, mkdir, readFile, rm, writeFile } from "node:fs/promises";

import { build } from "esbuild";

import { writeManual } from "./manual.mjs";

const UNUSED_FONT = /@font-face\s*{[^}]*(Caligraphic|Fraktur|SansSerif|Script|Typewriter|BoldItalic)[^}]*}/g;
/** KaTeX lists each font three times, and every browser that runs the module reads the first. */
const OLDER_FORMAT = /,\s*url\([^)]*\.(woff|ttf)\)\s*format\([^)]*\)/g;

const fewerFonts = {
  name: "fewer-fonts",
  setup(bundler) {
    bundler.onLoad({ filter: /katex\.css$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(UNUSED_FONT, "").replace(OLDER_FORMAT, ""),
      loader: "css",
    }));
  },
};

await rm("dist", { recursive: true, force: true });
await mkdir("dist/manual", { recursive: true });
await build({
  entryPoints: ["src/main.ts", "src/worker.ts", "src/style.css"],
  outdir: "dist",
  assetNames: "fonts/[name]",
  loader: { ".woff2": "file" },
  plugins: [fewerFonts],
  target: "es2022",
  bundle: true,
  minify: true,
});
await copyFile("src/index.html", "dist/index.html");
await copyFile(process.argv[2], "dist/bezout.wasm");
const licences = { Bezout: "../LICENSE-MIT", KaTeX: "node_modules/katex/LICENSE" };
const texts = Object.entries(licences).map(async ([name, path]) => `${name}\n\n${await readFile(path, "utf8")}`);
await writeFile("dist/licences.txt", (await Promise.all(texts)).join("\n\n"));
await writeManual("..", "dist/manual");
console.log("The page is in web/dist. To see it: python3 -m http.server --bind 127.0.0.1 --directory web/dist");
