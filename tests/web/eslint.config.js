import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { files: ["src/app/web/*.js", "src/app/web/explorer/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["tests/web/*.js", "src/app/web/toolchain/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
