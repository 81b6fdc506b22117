// Every build of the server passes through here, so each step runs only when its inputs have changed.
// Plain JavaScript without dependencies, because it runs before they are installed.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

function whenChanged({ inputs, output, receipt, command }) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  const fingerprint = hash.digest("hex");
  if (existsSync(output) && existsSync(receipt) && readFileSync(receipt, "utf8") === fingerprint) return;

  rmSync(receipt, { force: true });
  execSync(command, { stdio: "inherit" });
  writeFileSync(receipt, fingerprint);
}

whenChanged({
  inputs: ["package-lock.json"],
  output: "node_modules",
  receipt: "node_modules/.installed",
  command: "npm ci --include=dev --ignore-scripts --loglevel=error",
});

whenChanged({
  inputs: [
    "src",
    "public",
    "build",
    "index.html",
    "package-lock.json",
    "tsconfig.json",
    "vite.config.ts",
    "../common/api/src/main/resources",
  ],
  output: "target/classes/pwa/sw.js",
  receipt: "target/bundled",
  command: "vite build --logLevel warn",
});
