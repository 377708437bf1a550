export { centreCamera, createCamera, fitCamera, studioCamera } from './camera.ts';
export { HoursEditor } from './hours/hours-editor.tsx';
export { FloorSwitcher, ZoomButtons } from './map-controls.tsx';
export { MapOverlay } from './map-overlay.tsx';
export { type MapPointer, MapView, type MapViewHandle } from './map-view.tsx';
export { iconNameOf, lucideIconOf, PLACE_ICON_OPTIONS } from './place-icons.ts';
export { type DrawnRoute, RoutesOverlay, routeAt } from './routes-overlay.tsx';
export { StudioMap } from './studio-map.tsx';
export type { MapFrame, Paint } from './view/scene.ts';
