import { button, h } from "./dom";
import { Editor } from "./editor";
import type { Choice, Field } from "./field";

/** A field on the page. Any change to it raises `input`. */
export interface Control {
  element: HTMLElement;
  /** Empty for the default. */
  value: () => string;
  editor?: Editor;
  file?: () => File | undefined;
}

const idOf = (field: Field) => `field-${field.name}`;

function labelled(field: Field, input: HTMLElement): HTMLElement {
  const label = h("label", { for: idOf(field) }, field.label);
  return h("div", { class: `field ${field.kind}` }, label, input);
}

function editorControl(field: Field & { placeholder?: string }, value: string): Control {
  const editor = new Editor(idOf(field), value);
  editor.input.placeholder = field.placeholder ?? "";
  if (field.kind === "number") editor.input.inputMode = "numeric";
  editor.input.addEventListener("keydown", (event) => {
    // Enter is pressed out of habit, and a line feed that nobody sees would change the answer.
    const hasLines = field.kind === "text" || /\n|^DOA:/.test(editor.value);
    if (event.key === "Enter" && !event.shiftKey && !hasLines) event.preventDefault();
  });
  return {
    element: labelled(field, editor.element),
    value: () => (field.kind === "number" ? editor.value.trim() : editor.value),
    editor,
  };
}

function flagControl(field: Field, value: string): Control {
  const box = h("input", { type: "checkbox" });
  box.checked = value === "1" || value === "true";
  return {
    element: h("label", { class: "field flag" }, box, field.label),
    value: () => (box.checked ? "1" : ""),
  };
}

// A value from the link that is no choice stays until another is chosen, so that it is reported.
function choiceControl(field: Field, choices: Choice[], initial: string): Control {
  const fallback = choices[0]?.[0] ?? "";
  let value = initial || fallback;
  let element: HTMLElement;
  if (field.kind === "menu") {
    const options = choices.map(([name, label]) => h("option", { value: name }, label));
    const menu = h("select", { id: idOf(field) }, ...options);
    menu.value = value;
    element = labelled(field, menu);
  } else {
    const radios = choices.map(([name, label]) => {
      const radio = h("input", { type: "radio", name: field.name, value: name });
      radio.checked = name === value;
      return h("label", {}, radio, label);
    });
    const attributes = { class: "field switch", role: "radiogroup", "aria-label": field.label };
    element = h("div", attributes, ...radios);
  }
  element.addEventListener("input", (event) => (value = (event.target as HTMLInputElement).value));
  return { element, value: () => (value === fallback ? "" : value) };
}

function fileControl(field: Field, removed: AbortSignal): Control {
  let file: File | undefined;
  const picker = h("input", { type: "file", hidden: "" });
  const open = button(field.label, () => picker.click());
  const close = button("Close the file", () => {
    choose(undefined);
    open.focus();
  });
  const name = h("span");
  const element = h("div", { class: "field file" }, picker, open, name, close);
  const render = () => {
    name.textContent = file?.name ?? "or drop one here. It never leaves your browser.";
    name.className = file ? "file-name" : "note";
    close.hidden = !file;
  };
  const choose = (chosen: File | undefined) => {
    file = chosen;
    render();
    element.dispatchEvent(new Event("input", { bubbles: true }));
  };
  picker.addEventListener("input", (event) => event.stopPropagation());
  picker.addEventListener("change", () => {
    choose(picker.files?.[0] ?? file);
    picker.value = "";
  });
  const onDrag = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    element.classList.toggle("target", event.type === "dragover");
    if (event.type === "drop") choose(event.dataTransfer.files[0]);
  };
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, onDrag, { signal: removed });
  }
  render();
  return { element, value: () => "", file: () => file };
}

export function controlFor(field: Field, value: string, removed: AbortSignal): Control {
  switch (field.kind) {
    case "pattern":
    case "text":
    case "short":
    case "number":
      return editorControl(field, value);
    case "flag":
      return flagControl(field, value);
    case "menu":
    case "switch":
      return choiceControl(field, field.choices, value);
    case "file":
      return fileControl(field, removed);
  }
}
