import stampTexts from "../areas/stamps/shared/en.json";
import { switchTo as switchStampTexts } from "../areas/stamps/shared/texts";
import shellTexts from "../shell/texts/en.json";
import { switchTo as switchShellTexts } from "../shell/texts/shell";

/** Replaces the German texts that came with the first file. All other files bring both languages. */
export function switchToEnglish(): void {
  switchShellTexts(shellTexts);
  switchStampTexts(stampTexts);
}
