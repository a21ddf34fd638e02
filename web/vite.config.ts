import { defineConfig } from "vite";

export default defineConfig({
  root: "src",
  // Relative addresses let the site work from any folder.
  base: "./",
  worker: { format: "es" },
  build: { outDir: "../../build/web", emptyOutDir: true, assetsInlineLimit: 0 },
});
