import de from "./de.json";
import en from "./en.json";
import { translator } from "./language";

export const t = translator({ de, en });
