import type { ReactElement } from 'react';
import { showFloor, useDocument, useFloorId, useScenario } from '../document/index.ts';
import { fitCamera, studioCamera } from './camera.ts';
import { FloorSwitcher, ZoomButtons } from './map-controls.tsx';
import type { MapViewProps } from './map-view.tsx';
import { MapView } from './map-view.tsx';

/** The open project's map: the active variant on the floor in view, with the studio's camera and its controls. */
export function StudioMap({ chrome, ...props }: Partial<MapViewProps>): ReactElement {
  const active = useScenario();
  const floorInView = useFloorId();
  const { scenario = active, floorId = floorInView, camera = studioCamera } = props;
  const controls = (
    <>
      <FloorSwitcher scenario={scenario} floorId={floorId} onChange={showFloor} />
      <ZoomButtons camera={camera} />
      {chrome}
    </>
  );
  return <MapView {...props} scenario={scenario} floorId={floorId} camera={camera} chrome={controls} />;
}

useDocument.subscribe(({ studio }, before) => {
  if (studio.project?.key !== before.studio.project?.key) fitCamera(studioCamera);
});
