import type { Reply } from "../core/answers";
import { encodingByMark } from "../core/byte-order-mark";
import { fileBytes, isCodePage, storageWarnings } from "../core/file-bytes";
import { Instance } from "../core/instance";
import type { Question } from "../core/question";
import { serve } from "./serve";

export interface CoreRequest {
  module: WebAssembly.Module;
  question: Question;
  file?: File;
}

type Report = (progress: string) => void;

// Only a new instance gives memory back.
const MAX_IDLE_MEMORY = 64 << 20;
// So much of a file's start is kept, to show a match there in its context.
const HEAD_SIZE = 1 << 20;

let idle: Instance | undefined;

async function searchFile(instance: Instance, question: Question, file: File, report: Report) {
  const { encoding, ...options } = question.options;
  const named = typeof encoding === "string" ? encoding : undefined;
  const codePage = named && isCodePage(named) ? named : undefined;
  let head: string | undefined;
  async function* chunks() {
    const onRead = (size: number) =>
      report(`Searching the file: ${Math.floor((100 * size) / file.size)}%`);
    for await (const chunk of fileBytes(file, codePage, onRead)) {
      head ??= new TextDecoder(encodingByMark(chunk) ?? (codePage ? "utf-8" : named)).decode(
        chunk.subarray(0, HEAD_SIZE),
      );
      yield chunk;
    }
  }
  const reply = await instance.ask(codePage ? { ...question, options } : question, chunks());
  reply.warnings.push(...(await storageWarnings(file)));
  return question.isPrinted ? reply : { ...reply, value: { ...(reply.value as object), head } };
}

function answer(instance: Instance, { question, file }: CoreRequest, report: Report) {
  if (question.command !== "longest") return instance.ask(question);
  if (file) return searchFile(instance, question, file, report);
  return instance.ask(question, [new TextEncoder().encode(String(question.options.text))]);
}

serve(async (request: CoreRequest, report): Promise<Reply> => {
  const instance = idle ?? (await Instance.start(request.module));
  idle = undefined;
  const reply = await answer(instance, request, report);
  if (instance.memorySize <= MAX_IDLE_MEMORY) idle = instance;
  return reply;
});
