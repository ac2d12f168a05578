// The page's end of a worker.

import type { Action, Actions, Message, Progress } from "./protocol";

/** Why a request ended, if that was because it was stopped. */
export class Stopped extends Error {}

export class Engine {
  private worker: Worker | undefined;
  private reject: ((error: Error) => void) | undefined;

  constructor(private readonly module: WebAssembly.Module) {}

  /** A request that is still running is stopped first. */
  ask<A extends Action>(
    action: A,
    request: Actions[A]["request"],
    onProgress?: (progress: Progress) => void,
  ): Promise<Actions[A]["reply"]> {
    this.stop();
    const worker = (this.worker ??= new Worker("worker.js"));
    return new Promise((resolve, reject) => {
      this.reject = reject;
      worker.onerror = () => this.stop(new Error("the browser could not run the worker"));
      worker.onmessage = ({ data }: MessageEvent<Message>) => {
        if ("progress" in data) return onProgress?.(data.progress);
        this.reject = undefined;
        if ("error" in data) reject(new Error(data.error));
        else resolve(data.reply as Actions[A]["reply"]);
      };
      worker.postMessage({ module: this.module, action, request });
    });
  }

  /** Without shared memory, ending the worker is the only way to interrupt it. */
  stop(reason: Error = new Stopped()): void {
    if (!this.reject || !this.worker) return;
    this.worker.onmessage = null;
    this.worker.terminate();
    this.reject(reason);
    this.worker = this.reject = undefined;
  }
}
