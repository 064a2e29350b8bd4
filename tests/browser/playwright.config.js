import { defineConfig } from "@playwright/test";
import { launchOptions } from "./programs.js";

export default defineConfig({
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  reporter: "list",
  outputDir: "../../build/browser-tests",
  use: { launchOptions, viewport: { width: 1440, height: 900 }, actionTimeout: 20_000 },
});
