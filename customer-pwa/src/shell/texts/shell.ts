import de from "./de.json";
import { germanTranslator } from "./language";

export const { t, switchTo } = germanTranslator(de);
