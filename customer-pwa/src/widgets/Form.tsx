import { CircleCheck } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useId, useRef, useState } from "preact/hooks";
import { Mistake } from "../shell/Failure";
import { Icon } from "../shell/Screen";
import { useAction } from "../shell/useAction";
import { t } from "./texts";

export interface Fields {
  raw: (name: string) => string;
  text: (name: string) => string;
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

/** The browser checks the fields, and the server's refusal shows above the button. */
export function Form({ action, dangerous, done, onSubmit, onCancel, children }: FormProps) {
  const form = useRef<HTMLFormElement>(null);
  const [succeeded, setSucceeded] = useState(false);
  const { run, busy, error } = useAction(async () => {
    const data = new FormData(form.current ?? undefined);
    const raw = (name: string) => (data.get(name) as string | null) ?? "";
    setSucceeded(false);
    await onSubmit({ raw, text: (name) => raw(name).trim() });
    setSucceeded(true);
  });

  function submit(event: Event) {
    event.preventDefault();
    run();
  }
  return (
    <form ref={form} class="panel" onSubmit={submit} onInput={() => setSucceeded(false)}>
      {children}
      <Mistake error={error} />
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

export function Field({ label, hint, type = "text", ...input }: FieldProps) {
  const id = useId();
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
