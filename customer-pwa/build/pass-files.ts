import type { Plugin } from "vite";

/** Writes /pass-files.json: all that these modules load, which a guest's browser keeps for a start without a signal. */
export function passFiles(modules: string[]): Plugin {
  return {
    name: "pass-files",
    apply: "build",
    enforce: "post",
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
      const needed = new Set<string>();
      for (const module of modules) {
        const chunk = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(module)));
        needed.add(chunk?.fileName ?? this.error(`No file holds ${module}`));
      }
      // A set's loop also visits what is added meanwhile.
      for (const name of needed) {
        const chunk = chunks.find(({ fileName }) => fileName === name);
        [...(chunk?.imports ?? []), ...(chunk?.viteMetadata?.importedCss ?? [])].forEach((file) => needed.add(file));
      }
      const source = JSON.stringify([...needed].map((name) => `/${name}`));
      this.emitFile({ type: "asset", fileName: "pass-files.json", source });
    },
  };
}
