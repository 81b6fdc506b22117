import { translator } from "../texts/language";
import de from "./de.json";
import en from "./en.json";

export const t = translator({ de, en });
