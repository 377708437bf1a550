export { CrowdOverlay } from './crowd-overlay.tsx';
export { HeatOverlay } from './heat-overlay.tsx';
export { useRunScenario } from './use-run.ts';
