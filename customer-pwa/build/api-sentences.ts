import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { getProperties } from "properties-file";
import type { Plugin } from "vite";

const RESOURCES = "../common/api/src/main/resources";

/** Joins the message files that the core and each area keep for one kind of enum, such as `ClubError.properties`. */
function sentences(kind: string) {
  const files = readdirSync(RESOURCES, { recursive: true, encoding: "utf8" });
  const read = (ending: string) =>
    Object.fromEntries(
      files
        .filter((file) => file.endsWith(`${kind}${ending}.properties`))
        .flatMap((file) => Object.entries(getProperties(readFileSync(join(RESOURCES, file)))))
        .sort(),
    );
  return { de: read(""), en: read("_en") };
}

const MODULES: Record<string, () => object> = {
  "sentences:errors": () => sentences("Error"),
  "sentences:audit-actions": () => sentences("AuditAction"),
  "sentences:audit-details": () => sentences("AuditDetail"),
  "sentences:card": () => sentences("CardTexts"),
  "sentences:counter": () => sentences("CounterTexts"),
};

/** Lets the page import the sentences that all three apps share. */
export function apiSentences(): Plugin {
  return {
    name: "api-sentences",
    resolveId: (id) => (id in MODULES ? id : undefined),
    load: (id) => MODULES[id] && `export default ${JSON.stringify(MODULES[id]())};`,
  };
}
