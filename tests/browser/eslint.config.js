// Run from the project's root: the patterns are relative to it.
import js from "@eslint/js";
import globals from "globals";

const MARKUP =
  /^(innerHTML|outerHTML|insertAdjacentHTML|setHTMLUnsafe|createContextualFragment|srcdoc|write)$/;

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-eval": "error",
      "max-lines": ["error", 400],
    },
  },
  {
    files: ["src/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: `MemberExpression[property.name=${MARKUP}]`,
          message: "Words are text: build elements with h().",
        },
      ],
    },
  },
  { files: ["tests/**/*.js", "bench/*.mjs"], languageOptions: { globals: globals.node } },
];
