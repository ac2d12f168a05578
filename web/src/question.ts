// A question as a link, and as the words of a command line.

import type { Catalog, Command, Input, Question } from "./protocol";

export function commandNamed(catalog: Catalog, name: string): Command {
  const command = catalog.groups.flatMap((group) => group.commands).find((command) => command.name === name);
  if (!command) throw new Error(`there is no command \`${name}\``);
  return command;
}

/** The last input may stand for several. */
export function inputAt(command: Command, index: number): Input {
  return command.inputs[Math.min(index, command.inputs.length - 1)] as Input;
}

/** Such as `#command=smith&A=...&ring=Q&transforms=1`. `A` and `B` also stand for the first two inputs of any name. */
export function fromLink(catalog: Catalog, hash: string): Question {
  const fields = [...new URLSearchParams(hash.replace(/^#/, ""))];
  const command = commandNamed(catalog, fields.find(([name]) => name === "command")?.[1] ?? "smith");
  const given: string[][] = command.inputs.map(() => []);
  const flags: Record<string, string> = {};
  for (const [name, value] of fields.filter(([name]) => name !== "command")) {
    const named = command.inputs.findIndex((input) => input.name === name);
    const place = named >= 0 ? named : ["A", "B"].indexOf(name);
    const flag = command.flags.find((flag) => flag.name === name);
    if (place >= 0) {
      const texts = given[Math.min(place, given.length - 1)] ?? [];
      if (texts.push(value) > 1 && !inputAt(command, place).isRepeated) {
        throw new Error(`the link has more inputs than ${command.name} takes`);
      }
    } else if (!flag) {
      throw new Error(`the link has \`${name}\`, which is no input or option of ${command.name}`);
    } else if (flag.kind === "value") {
      if (value !== "") flags[name] = value;
    } else if (/^(|1|true|on|yes)$/i.test(value)) {
      flags[name] = "1";
    } else if (!/^(0|false|off|no)$/i.test(value)) {
      throw new Error(`in the link, \`${name}\` must be 1 or 0`);
    }
  }
  return { command: command.name, inputs: given.flatMap((texts) => (texts.length > 0 ? texts : [""])), flags };
}

/** A question with a file has no link. */
export function toLink(command: Command, question: Question): string | undefined {
  const fields = [["command", command.name]];
  for (const [index, input] of question.inputs.entries()) {
    if (typeof input !== "string") return undefined;
    fields.push([inputAt(command, index).name, input]);
  }
  return `#${[...fields, ...Object.entries(question.flags)].map((pair) => pair.map(encodeURIComponent).join("=")).join("&")}`;
}

export function fromWords(command: Command, words: string[]): Question {
  const question: Question = { command: command.name, inputs: [], flags: {} };
  for (let word, rest = [...words]; (word = rest.shift()) !== undefined; ) {
    const name = /^--([a-z-]+)$/.exec(word)?.[1];
    const kind = command.flags.find((flag) => flag.name === name)?.kind;
    if (name === undefined) question.inputs.push(word);
    else question.flags[name] = kind === "value" || kind === "file" ? (rest.shift() ?? "") : "1";
  }
  return question;
}
