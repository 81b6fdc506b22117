import { gzipAsync } from "@gfx/zopfli";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Plugin } from "vite";

/** Writes FILE.gz for a first stamp's files. Zopfli packs them tighter than the server could, but is too slow for all. */
export function precompress(files: RegExp): Plugin {
  return {
    name: "precompress",
    apply: "build",
    async writeBundle({ dir = "" }) {
      for (const file of (await readdir(dir, { recursive: true })).filter((name) => files.test(name))) {
        await writeFile(join(dir, `${file}.gz`), await gzipAsync(await readFile(join(dir, file)), {}));
      }
    },
  };
}
