import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { PendingNotice } from "../changes/PendingNotice";
import { Form, type Fields } from "./Form";
import { t } from "./texts";

export interface ConfirmationProps {
  question: string;
  action: string;
  dangerous?: boolean;
  /** The dialog stays, with the reason, if this fails. */
  onConfirm: (fields: Fields) => Promise<unknown>;
  onClose: () => void;
  children: ComponentChildren;
}

/** Asks before a critical action. */
export function Confirmation({ question, onConfirm, onClose, children, ...button }: ConfirmationProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const close = () => dialog.current?.close();
  const [discarding, setDiscarding] = useState(false);

  /** Escape and the phone's back gesture do not lose typed text without a question. */
  function escape(event: Event) {
    const fields = dialog.current?.querySelectorAll<HTMLInputElement>("input.field, textarea") ?? [];
    if (Array.from(fields).some(({ value, defaultValue }) => value !== defaultValue)) {
      event.preventDefault();
      setDiscarding(!discarding);
    }
  }

  return (
    <dialog
      ref={dialog}
      aria-label={question}
      onClose={onClose}
      onCancel={escape}
      onKeyDown={(key) => key.key === "Escape" && escape(key)}
      onInput={() => setDiscarding(false)}
    >
      {discarding && (
        <div class="panel" role="alert">
          <p>{t("discardQuestion")}</p>
          <button class="button danger" onClick={close}>
            {t("discard")}
          </button>
          <button class="button" onClick={() => setDiscarding(false)}>
            {t("keepEditing")}
          </button>
        </div>
      )}
      <PendingNotice withoutSettled />
      <Form {...button} onSubmit={(fields) => onConfirm(fields).then(close)} onCancel={close}>
        {/* It takes the focus, so that a second Enter confirms nothing. */}
        <h2 tabIndex={-1} autofocus>
          {question}
        </h2>
        {children}
      </Form>
    </dialog>
  );
}
