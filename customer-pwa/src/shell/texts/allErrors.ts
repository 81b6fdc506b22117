import all from "sentences:errors";
import { setErrorSentences } from "./errors";
import { language } from "./language";

setErrorSentences(all[language]);
