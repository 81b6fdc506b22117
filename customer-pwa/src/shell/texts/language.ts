export type Language = "de" | "en";

/** The first of the browser's languages that we speak, and German where there is none. */
export function chooseLanguage(preferred: readonly string[]): Language {
  const spoken = preferred.map((tag) => tag.toLowerCase().split("-")[0]);
  return spoken.find((code) => code === "de" || code === "en") ?? "de";
}

export const language = chooseLanguage(typeof navigator === "undefined" ? [] : navigator.languages);

/** A text, or its two forms of which `count` picks one. */
type Message = string | { one: string; other: string };
type Values = Record<string, string | number>;

/** Looks up texts in a folder's message files, filling in `{name}` from the values. */
export function translator<Key extends string>(files: { de: Record<Key, Message>; en: Record<NoInfer<Key>, Message> }) {
  return (key: Key, values: Values = {}): string => fill(files[language][key], values);
}

/** For the texts of a first stamp, which come in German. Only a browser that reads English fetches those. */
export function germanTranslator<Key extends string>(german: Record<Key, Message>) {
  let messages = german;
  return {
    t: (key: Key, values: Values = {}): string => fill(messages[key], values),
    switchTo: (others: Record<Key, Message>): void => void (messages = others),
  };
}

function fill(message: Message, values: Values): string {
  const text = typeof message === "string" ? message : message[values.count === 1 ? "one" : "other"];
  return text.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
}
