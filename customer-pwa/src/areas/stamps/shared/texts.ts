import { germanTranslator } from "../../../shell/texts/language";
import de from "./de.json";

export const { t, switchTo } = germanTranslator(de);
