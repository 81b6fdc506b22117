import { defineConfig } from "vite";
import { indexPage } from "./build/index-page.ts";
import { offlineFiles } from "./build/offline-files.ts";
import { apiSentences } from "./build/api-sentences.ts";
import { precompress } from "./build/precompress.ts";
import { serviceWorker } from "./build/service-worker.ts";

export default defineConfig({
  plugins: [
    apiSentences(),
    indexPage(),
    offlineFiles("english", ["src/app/english.ts"]),
    offlineFiles("counter", ["src/app/device/routes.tsx", "src/shell/qr/readQr.ts"]),
    offlineFiles("pass", [
      "src/app/groups/routes.tsx",
      "src/areas/club/contribution.tsx",
      "src/areas/club/pass/OfflinePassPages.tsx",
    ]),
    serviceWorker("src/worker/sw.ts"),
    precompress(/\b(index(-.+)?|sw)\.(html|js|css)$/),
  ],
  server: { fs: { allow: [".."] } },
  build: {
    outDir: "target/classes/pwa",
    // The first with <dialog> and all of ES2022, which tsconfig.json allows. Every iPhone since the 6s gets that Safari.
    target: ["safari15.4", "chrome94", "firefox98"],
    minify: "terser",
    terserOptions: { compress: { passes: 2 } },
    // Naming all that the other pages need would lengthen the first stamp's file. They preload it themselves.
    modulePreload: {
      polyfill: false,
      resolveDependencies: (_, files, { hostId }) => (hostId.includes("/index-") ? [] : files),
    },
    // The first stamp's file names all the others, and a hash does not compress.
    rolldownOptions: {
      checks: { bundlerTimings: false },
      output: { chunkFileNames: "assets/[name]-[hash:7].js", assetFileNames: "assets/[name]-[hash:7][extname]" },
    },
  },
});
