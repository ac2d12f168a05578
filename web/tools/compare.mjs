// Usage: node tools/compare.mjs COMMAND < CASES
// Each line of the input is the arguments of one run, as a JSON list. The built module must report what the command does.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

import { build } from "esbuild";

const web = new URL("..", import.meta.url);
const stdin = { contents: 'export * from "./instance"; export * from "./question";', resolveDir: fileURLToPath(new URL("src", web)) };
const { outputFiles } = await build({ stdin, bundle: true, format: "esm", write: false });
const { Instance, fromWords } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

const instance = new Instance(new WebAssembly.Module(readFileSync(new URL("dist/bezout.wasm", web))));
const commands = instance.ask("catalog", {}).reply.groups.flatMap((group) => group.commands);

function file(name) {
  try {
    return { name, bytes: readFileSync(name) };
  } catch {
    return undefined;
  }
}

/** The report, or nothing after an error. */
function inModule(words) {
  const command = commands.find(({ name }) => name.split(" ").every((part, k) => words[k] === part));
  if (!command) return undefined;
  const question = fromWords(command, words.slice(command.name.split(" ").length));
  const { error } = instance.ask("run", { ...question, inputs: question.inputs.map((input) => file(input) ?? input) });
  return error === undefined ? instance.ask("write", { format: "json" }).reply : "";
}

const counts = { "answered alike": 0, "refused alike": 0, "not in the table of commands": 0, differ: 0 };
for (const words of readFileSync(0, "utf8").trim().split("\n").map((line) => JSON.parse(line))) {
  const { stdout } = spawnSync(process.argv[2], [...words, "--format", "json"], { encoding: "utf8", maxBuffer: 2 ** 30 });
  const found = inModule(words);
  const alike = stdout ? "answered alike" : "refused alike";
  const verdict = found === undefined ? "not in the table of commands" : found === stdout ? alike : "differ";
  if (verdict === "differ") console.log("differs:", JSON.stringify(words).slice(0, 300));
  counts[verdict] += 1;
}
console.log(Object.entries(counts).map(([verdict, count]) => `${count} ${verdict}`).join(", "));
process.exitCode = counts.differ > 0 || counts["answered alike"] === 0 ? 1 : 0;
