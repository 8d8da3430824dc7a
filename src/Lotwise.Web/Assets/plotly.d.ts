// The part of plotly.js that the scripts use.

interface PlotlyChart {
  data: { name?: string; showlegend?: boolean; meta?: string; marker?: object }[];
  layout: Record<string, unknown>;
}

declare const Plotly: {
  react(plot: HTMLElement, data: PlotlyChart["data"], layout: PlotlyChart["layout"], config: object): Promise<unknown>;
  purge(plot: HTMLElement): void;
  downloadImage(
    chart: PlotlyChart,
    options: { format: string; filename: string; width: number; height: number; scale: number },
  ): Promise<string>;
};
