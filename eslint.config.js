import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "**/node_modules", "test-results"] },
  js.configs.recommended,
  {
    // Tests run in Node and hand functions to the page.
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { "no-empty-pattern": ["error", { allowObjectPatternsAsParameters: true }] },
  },
];
