import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { build, type Plugin } from "vite";

/** The home screen's icon is fetched by the phone itself, and only when it installs the page. */
const neededOffline = (file: string) => !file.endsWith(".png");

/** Builds /sw.js after the page, telling it the files that the page names, which are all it needs offline. */
export function serviceWorker(entry: string): Plugin {
  return {
    name: "service-worker",
    apply: "build",
    async writeBundle({ dir: outDir = "" }) {
      const page = await readFile(join(outDir, "index.html"), "utf8");
      await build({
        configFile: false,
        publicDir: false,
        logLevel: "warn",
        define: {
          PAGE_FILES: JSON.stringify(page.match(/(?<=(?:src|href)=")\/[^"]+/g)?.filter(neededOffline)),
          PAGE_VERSION: JSON.stringify(createHash("sha256").update(page).digest("hex").slice(0, 12)),
        },
        build: { outDir, emptyOutDir: false, lib: { entry, name: "sw", formats: ["iife"], fileName: () => "sw.js" } },
      });
    },
  };
}
