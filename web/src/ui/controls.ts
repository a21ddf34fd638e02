import { button, h } from "./dom";
import { Editor } from "./editor";
import type { Choice, Field } from "./field";
import { openFiles, pickFile } from "./files";

/** A field on the page. Any change to it raises `input`. */
export interface Control {
  element: HTMLElement;
  /** Empty for the default. */
  value: () => string;
  editor?: Editor;
  /** Takes a file to search. */
  open?: (file: File) => void;
}

const idOf = (field: Field) => `field-${field.name}`;

function labelled(field: Field, input: HTMLElement): HTMLElement {
  const label = h("label", { for: idOf(field) }, field.label);
  return h("div", { class: `field ${field.kind}` }, label, input);
}

function editorControl(
  field: Field & { placeholder?: string },
  value: string,
): Control & { editor: Editor } {
  const editor = new Editor(idOf(field), value);
  const element = labelled(field, editor.element);
  editor.input.placeholder = field.placeholder ?? "";
  if (field.kind === "number") editor.input.inputMode = "numeric";
  editor.input.addEventListener("keydown", (event) => {
    // Enter is pressed out of habit, and a line feed that nobody sees would change the answer.
    const hasLines = element.matches(".text, .list") || /\n|^DOA:/.test(editor.value);
    if (event.key === "Enter" && !event.shiftKey && !hasLines) event.preventDefault();
  });
  return {
    element,
    value: () => (field.kind === "number" ? editor.value.trim() : editor.value),
    editor,
  };
}

type OpenSource = (file: File, name: string) => void;

function sourceControl(field: Field, value: string, openSource: OpenSource): Control {
  const control = editorControl(field, value);
  // The Tab key must go on moving the focus.
  const tab = button("Insert a tab", () => control.editor.insert("\t"));
  tab.className = "for-list";
  const load = button("Load…", () => pickFile((file) => openSource(file, field.name)));
  load.title = "A pattern, a list, or an automaton from JFLAP. You can also drop the file here.";
  control.element.classList.add("pattern");
  control.element.append(h("span", { class: "tools" }, tab, load));
  return control;
}

function flagControl(field: Field, value: string): Control {
  const box = h("input", { type: "checkbox", id: idOf(field) });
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

function fileControl(field: Field, name: string): Control {
  const picker = h("input", { type: "file", hidden: "" });
  const pick = button(field.label, () => picker.click());
  pick.id = idOf(field);
  const close = button("Close the file", () => {
    choose(undefined);
    pick.focus();
  });
  const caption = h("span");
  const element = h("div", { class: "field file" }, picker, pick, caption, close);
  const render = () => {
    caption.textContent = name || "or drop one here. It is never uploaded.";
    caption.className = name ? "file-name" : "note";
    close.hidden = !name;
  };
  const choose = (file: File | undefined) => {
    name = file?.name ?? "";
    if (file) openFiles.set(name, file);
    render();
    element.dispatchEvent(new Event("input", { bubbles: true }));
  };
  picker.addEventListener("input", (event) => event.stopPropagation());
  picker.addEventListener("change", () => {
    if (picker.files?.[0]) choose(picker.files[0]);
    picker.value = "";
  });
  render();
  return { element, value: () => name, open: choose };
}

export function controlFor(field: Field, value: string, openSource: OpenSource): Control {
  switch (field.kind) {
    case "pattern":
    case "text":
    case "short":
    case "number":
      return editorControl(field, value);
    case "source":
      return sourceControl(field, value, openSource);
    case "flag":
      return flagControl(field, value);
    case "menu":
    case "switch":
      return choiceControl(field, field.choices, value);
    case "file":
      return fileControl(field, value);
  }
}
