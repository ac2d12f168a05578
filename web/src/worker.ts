// Runs the module away from the page, which stays free to show progress and to stop it.

import { Instance } from "./instance";
import type { Action, Question } from "./protocol";

let instance: Instance | undefined;

self.onmessage = ({ data }: MessageEvent<{ module: WebAssembly.Module; action: Action; request: Question }>) => {
  instance ??= new Instance(data.module, (progress) => self.postMessage({ progress }));
  self.postMessage(instance.ask(data.action, data.request));
};
