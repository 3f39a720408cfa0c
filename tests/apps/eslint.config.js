import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

export default [
  { ignores: [".build"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { files: ["**/*.{js,jsx,ts,tsx}"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
