let sentences: Record<string, string> = {};

export function setErrorSentences(all: Record<string, string>): void {
  sentences = all;
}

/** The sentence that all apps show for an error code. There is none for a code that only a newer server knows. */
export function errorSentence(code: string): string | undefined {
  return sentences[code];
}
