export { CrowdOverlay } from './crowd-overlay.tsx';
export { HeatOverlay } from './heat-overlay.tsx';
export { MapKey } from './map-key.tsx';
export { useRunScenario } from './use-run.ts';
