import { CircleCheck } from "lucide";
import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Refusal } from "../http/failures";
import { ErrorMessage } from "../page/Failure";
import { Icon } from "../page/Screen";
import { useAction } from "../hooks/useAction";
import { t } from "./texts";

export interface Fields {
  raw: (name: string) => string;
  text: (name: string) => string;
  /** The text of a field that differs from its `defaultValue`. Once it is saved, the field follows that again. */
  edited: (name: string) => string | undefined;
}

interface FormProps {
  /** The button's label. */
  action: string;
  dangerous?: boolean;
  /** Said after a success, until the next change. */
  done?: string;
  onSubmit: (fields: Fields) => Promise<unknown>;
  onCancel?: () => void;
  children?: ComponentChildren;
}

/** What a field held when it was sent. The server may store that in another spelling. */
const submitted = new WeakMap<HTMLInputElement, string>();

/** The browser checks the fields, and the server's refusal shows above the button. */
export function Form({ action, dangerous, done, onSubmit, onCancel, children }: FormProps) {
  const form = useRef<HTMLFormElement>(null);
  const [succeeded, setSucceeded] = useState(false);
  const inputs = useRef(0);
  const { run, busy, pending, error, noteInput } = useAction(async () => {
    const data = new FormData(form.current ?? undefined);
    const raw = (name: string) => (data.get(name) as string | null) ?? "";
    const sent: HTMLInputElement[] = [];
    function edited(name: string) {
      const field = form.current?.querySelector<HTMLInputElement>(`[name="${name}"]`);
      if (!field || isSameText(field.value, field.defaultValue)) return undefined;
      sent.push(field);
      submitted.set(field, field.value);
      return field.value.trim();
    }
    const inputsBefore = inputs.current;
    setSucceeded(false);
    try {
      await onSubmit({ raw, text: (name) => raw(name).trim(), edited });
    } catch (error) {
      sent.forEach((field) => submitted.delete(field));
      throw error;
    }
    // What has been typed meanwhile is not saved.
    setSucceeded(inputs.current === inputsBefore);
  });

  // A complaint about an input stands, and marks it, until something is changed.
  const [corrected, setCorrected] = useState<Error>();
  const complaint = error === corrected ? undefined : error;
  const faulty = complaint instanceof Refusal ? complaint.fault?.field : undefined;
  useLayoutEffect(() => {
    const name = faulty
      ?.split(".")
      .pop()
      ?.replace(/^(price)?cents$/i, "amount");
    const field = name && form.current?.elements.namedItem(name);
    if (!(field instanceof HTMLElement)) return;
    field.setAttribute("aria-invalid", "true");
    field.focus();
    return () => field.removeAttribute("aria-invalid");
  }, [faulty]);

  function submit(event: Event) {
    event.preventDefault();
    run();
  }
  function handleInput() {
    inputs.current++;
    if (faulty) setCorrected(error);
    setSucceeded(false);
    noteInput();
  }
  return (
    <form ref={form} class="panel" noValidate={pending} onSubmit={submit} onInput={handleInput}>
      {children}
      <ErrorMessage error={complaint} />
      {succeeded && done && <Done>{done}</Done>}
      <button class={dangerous ? "button danger" : "button primary"} aria-disabled={busy || undefined}>
        {action}
      </button>
      {onCancel && (
        <button class="button" type="button" onClick={onCancel}>
          {t("cancel")}
        </button>
      )}
    </form>
  );
}

function isSameText(one: string, other: string): boolean {
  const plain = (text: string) => text.replace(/\r\n/g, "\n").trim();
  return plain(one) === plain(other);
}

export function Done({ children }: { children: ComponentChildren }) {
  return (
    <p class="with-icon" role="status">
      <Icon of={CircleCheck} />
      {children}
    </p>
  );
}

export interface FieldProps {
  name: string;
  label: string;
  hint?: string;
  type?: "text" | "search" | "email" | "tel" | "password" | "number" | "date" | "datetime-local" | "textarea";
  defaultValue?: string;
  placeholder?: string;
  autocomplete?: string;
  required?: boolean;
  minLength?: number;
  maxLength?: number;
  min?: number | string;
  max?: number | string;
  inputMode?: "numeric";
  pattern?: string;
  onInput?: (event: { currentTarget: { value: string } }) => void;
}

/** While it holds its `defaultValue`, it follows that. */
export function Field({ label, hint, type = "text", ...input }: FieldProps) {
  const id = useId();
  const stored = input.defaultValue ?? "";
  const storedBefore = useRef(stored);
  useLayoutEffect(() => {
    const field = document.getElementById(id) as HTMLInputElement | null;
    if (!field || stored === storedBefore.current) return;
    if (isSameText(field.value, storedBefore.current) || field.value === submitted.get(field)) field.value = stored;
    submitted.delete(field);
    storedBefore.current = stored;
  }, [stored]);
  const shared = { ...input, id, class: "field", "aria-describedby": hint && `${id}-hint` };
  // Spaces alone are no name. A password is taken as it is.
  const pattern = input.pattern ?? (type === "text" && input.required ? ".*\\S.*" : undefined);
  return (
    <div class="labelled">
      <label for={id}>{label}</label>
      {type === "textarea" ? (
        <textarea {...shared} rows={4} />
      ) : (
        <input {...shared} {...({ type } as { type: "text" })} pattern={pattern} />
      )}
      {hint && (
        <p id={`${id}-hint`} class="quiet">
          {hint}
        </p>
      )}
    </div>
  );
}

export function Choice(props: {
  label: string;
  checked: boolean;
  disabled?: boolean;
  onChange: (on: boolean) => void;
}) {
  return (
    <label class="with-icon tick-box">
      <input
        type="checkbox"
        checked={props.checked}
        disabled={props.disabled}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}
