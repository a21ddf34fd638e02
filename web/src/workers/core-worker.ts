import { fileText } from "../core/file-text";
import { Instance, type Text } from "../core/instance";
import type { Question } from "../core/question";
import { serve } from "./serve";

export interface CoreRequest {
  module: WebAssembly.Module;
  question: Question;
  file?: File;
}

// Only a new instance gives memory back.
const MAX_IDLE_MEMORY = 64 << 20;

let idle: Instance | undefined;

function textOf({ question, file }: CoreRequest, report: (progress: string) => void): Text {
  const { text, encoding } = question.options as Partial<Record<string, string>>;
  if (!file) return () => [new TextEncoder().encode(text)];
  let passes = 0;
  return () => {
    const activity = ++passes === 1 ? "Searching" : "Quoting from";
    let read = 0;
    let shown = -1;
    return fileText(file, encoding, (size) => {
      const percent = Math.floor((100 * (read += size)) / file.size);
      if (percent > shown) report(`${activity} the file: ${(shown = percent)}%`);
    });
  };
}

serve(async (request: CoreRequest, report) => {
  const instance = idle ?? (await Instance.start(request.module));
  idle = undefined;
  const reply = await instance.ask(request.question, textOf(request, report));
  if (instance.memorySize <= MAX_IDLE_MEMORY) idle = instance;
  return reply;
});
