export type { Axis } from './axis.ts';
export { ChartFrame, Legend, type Scales } from './frame.tsx';
export { Histogram } from './histogram.tsx';
export { LineChart, StackedAreas } from './lines.tsx';
export { StackedBars } from './stacked-bars.tsx';
