// One running copy of the WebAssembly module.

import type { Action, Message, Outcome, Progress, Question } from "./protocol";

interface Exports {
  memory: WebAssembly.Memory;
  buffer(length: number): number;
  answer(): void;
}

export class Instance {
  private exports: Exports | undefined;
  private outcome: Outcome | undefined;

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly onProgress: (progress: Progress) => void = () => undefined,
  ) {}

  ask(action: Action, request: Partial<Question>): Outcome {
    const files = (request.inputs ?? []).flatMap((input) => (typeof input === "string" ? [] : [input.bytes]));
    const text = JSON.stringify({ ...request, action }, (key, value: unknown) => (key === "bytes" ? undefined : value));
    this.outcome = undefined;
    try {
      const exports = (this.exports ??= this.start());
      for (const bytes of [new TextEncoder().encode(text), ...files]) {
        const start = exports.buffer(bytes.length) >>> 0;
        new Uint8Array(exports.memory.buffer).set(bytes, start);
      }
      exports.answer();
    } catch (error) {
      // After a trap its memory is in no known state.
      this.exports = undefined;
      if (!(error instanceof WebAssembly.RuntimeError)) this.outcome ??= { error: String(error) };
    }
    return this.outcome ?? { error: "this job needs more memory than a page can have: the command has no such limit" };
  }

  private start(): Exports {
    const receive = (start: number, length: number): void => {
      const bytes = new Uint8Array(exports.memory.buffer, start >>> 0, length >>> 0);
      const message = JSON.parse(new TextDecoder().decode(bytes)) as Message;
      if ("progress" in message) this.onProgress(message.progress);
      else this.outcome = message;
    };
    const imports: WebAssembly.Imports = { host: { receive, clock: () => performance.now() } };
    // The spreadsheet reader links bindings for writing files, which nothing calls.
    for (const { module, name } of WebAssembly.Module.imports(this.module)) {
      (imports[module] ??= {})[name] ??= () => {
        throw new Error(`${name} is not available`);
      };
    }
    const exports = new WebAssembly.Instance(this.module, imports).exports as unknown as Exports;
    return exports;
  }
}
