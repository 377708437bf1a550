import { createRef } from 'react';
import { create } from 'zustand';
import type { CrowdMeasure } from '../../core/analysis/run/crowd-maps.ts';
import type { TimeSpan } from '../../core/common/clock.ts';
import { useDocument } from '../document/index.ts';
import type { MapViewHandle } from '../map/index.ts';
import type { ColourBy } from './colouring.ts';
import type { KeyContent } from './map-key.tsx';

export type HeatLayer = 'none' | 'densityNow' | 'levelNow' | CrowdMeasure;

interface CrowdViewState {
  colourBy: ColourBy;
  layer: HeatLayer;
  /** What the heat map is measured over; without it, the whole run. */
  span?: TimeSpan;
  /** The id of the person whom the camera keeps in the middle. */
  following?: string;
  /** The key on show, for a video to repeat. */
  keys: KeyContent[];
}

const FRESH: CrowdViewState = { colourBy: 'task', layer: 'none', keys: [] };

export const useCrowdView = create<CrowdViewState>(() => FRESH);

export const crowdMap = createRef<MapViewHandle>();

useDocument.subscribe(({ studio }, before) => {
  if (studio.project?.key !== before.studio.project?.key) useCrowdView.setState(FRESH, true);
});
