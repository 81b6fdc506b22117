import de from "../../../../common/api/src/main/resources/de/lokaltreu/api/errors.properties";
import en from "../../../../common/api/src/main/resources/de/lokaltreu/api/errors_en.properties";
import { language } from "./language";

/** The sentence that all apps show for an error code. There is none for a code that only a newer server knows. */
export function errorSentence(code: string): string | undefined {
  return { de, en }[language][code];
}
