import { defineConfig } from "vite";

export default defineConfig({
  root: "src",
  // Relative addresses let the site work from any folder.
  base: "./",
  worker: { format: "es" },
  build: {
    // For older browsers, which cannot run the core anyway, private fields become slow WeakMaps.
    target: "es2022",
    outDir: "../../build/web",
    emptyOutDir: true,
    assetsInlineLimit: 0,
  },
});
