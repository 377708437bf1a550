import { Clapperboard, Image } from 'lucide-react';
import type { ReactElement } from 'react';
import { Divider, IconButton, type Option, runCommand, Select } from '../ui/index.ts';
import type { ColourBy } from './colouring.ts';
import { type HeatLayer, useCrowdView } from './view-state.ts';

const COLOUR_OPTIONS: Option<ColourBy>[] = [
  { value: 'task', label: 'Task' },
  { value: 'archetype', label: 'Archetype' },
  { value: 'speed', label: 'Speed' },
  { value: 'lateness', label: 'Lateness' },
  { value: 'doing', label: 'Walking or waiting' },
];

const LAYER_OPTIONS: Option<HeatLayer>[] = [
  { value: 'none', label: 'None' },
  { value: 'densityNow', label: 'Density now' },
  { value: 'meanDensity', label: 'Mean density' },
  { value: 'peakDensity', label: 'Peak density' },
  { value: 'levelNow', label: 'Level of service now' },
  { value: 'levelOfService', label: 'Level of service' },
  { value: 'speed', label: 'Walking speed' },
  { value: 'congestion', label: 'Time in congestion' },
];

export function CrowdBar({ hasEnded }: { hasEnded: boolean }): ReactElement {
  const { colourBy, layer } = useCrowdView();
  return (
    <div className="crowd-bar floating inline">
      <span className="muted">Colour</span>
      <Select
        label="Colour people by"
        value={colourBy}
        options={COLOUR_OPTIONS}
        onChange={(by) => useCrowdView.setState({ colourBy: by })}
      />
      <Divider />
      <span className="muted">Heat map</span>
      <Select
        label="Heat map"
        value={layer}
        options={LAYER_OPTIONS}
        disabled={!hasEnded}
        onChange={(chosen) => useCrowdView.setState({ layer: chosen })}
      />
      <Divider />
      <IconButton icon={Image} label="Export the view as a picture" onClick={() => runCommand('export.picture')} />
      <IconButton
        icon={Clapperboard}
        label="Export a video"
        disabled={!hasEnded}
        onClick={() => runCommand('export.video')}
      />
    </div>
  );
}
