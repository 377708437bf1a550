import { Layers2, Maximize, Minus, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { floorsUpwards } from '../../core/scenario/edits/map-floors.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { nameOf } from '../../core/scenario/things.ts';
import { IconButton, Select, Toolbar } from '../ui/index.ts';
import type { Camera } from './camera.ts';
import { fitCamera, zoomCamera } from './camera.ts';

export const ZOOM_STEP = 1.5;

export function ZoomButtons({ camera }: { camera: Camera }): ReactElement {
  return (
    <Toolbar label="Zoom" className="map-zoom">
      <IconButton
        icon={Plus}
        label="Zoom in"
        keys="+"
        tooltipSide="left"
        onClick={() => zoomCamera(camera, ZOOM_STEP)}
      />
      <IconButton
        icon={Minus}
        label="Zoom out"
        keys="-"
        tooltipSide="left"
        onClick={() => zoomCamera(camera, 1 / ZOOM_STEP)}
      />
      <IconButton
        icon={Maximize}
        label="Fit everything"
        keys="Shift+1"
        tooltipSide="left"
        onClick={() => fitCamera(camera)}
      />
    </Toolbar>
  );
}

interface FloorSwitcherProps {
  scenario: Scenario;
  floorId: string;
  onChange(floorId: string): void;
}

/** Shows nothing for a map of one floor. */
export function FloorSwitcher({ scenario, floorId, onChange }: FloorSwitcherProps): ReactElement | undefined {
  if (scenario.map.floors.length < 2) return undefined;
  const options = floorsUpwards(scenario)
    .reverse()
    .map((floor) => ({ value: floor.id, label: nameOf(floor), icon: Layers2 }));
  return (
    <div className="map-floors floating">
      <Select label="Floor on show" value={floorId} options={options} onChange={onChange} />
    </div>
  );
}
