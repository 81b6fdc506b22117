import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const AREAS = ["account", "cashbox", "club", "community", "device", "legal", "owner", "reach", "stamps"];

export default defineConfig(
  { ignores: ["target"] },
  js.configs.recommended,
  {
    files: ["**/*.ts", "**/*.tsx"],
    extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  // The shell knows no area, nor do the parts that several of them share, and no area imports another.
  // Only main.tsx and groups/ bring areas together.
  ["shell", "counter", "members", "ordering", "session", "waiter", "widgets", ...AREAS].map((folder) => ({
    files: [`src/${folder}/**`],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: AREAS.filter((area) => area !== folder).map((area) => `**/${area}/**`) },
      ],
    },
  })),
);
