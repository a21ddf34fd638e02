import { instance, type Viz } from "@viz-js/viz";

import { serve } from "./serve";

let idle: Viz | undefined;

serve(async (dot: string) => {
  const viz = idle ?? (await instance());
  idle = undefined;
  const svg = viz.renderString(dot, { format: "svg" });
  idle = viz;
  return svg;
});
