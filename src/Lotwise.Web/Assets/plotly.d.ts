// The part of plotly.js that the scripts use.

interface PlotlyChart {
  data: { name?: string; showlegend?: boolean; meta?: string; marker?: object }[];
  layout: Record<string, unknown>;
}

/** An element in which a chart has been drawn. */
interface PlotlyElement extends HTMLElement {
  on(event: string, listener: (changes: Record<string, string | undefined>) => void): void;
}

declare const Plotly: {
  react(plot: HTMLElement, data: PlotlyChart["data"], layout: PlotlyChart["layout"], config: object): Promise<unknown>;
  purge(plot: HTMLElement): void;
  downloadImage(
    chart: PlotlyChart,
    options: { format: string; filename: string; width: number; height: number; scale: number },
  ): Promise<string>;
};
