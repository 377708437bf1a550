import type { RefObject } from 'react';
import { cornersOf, grown, holds } from '../../../core/common/bounds.ts';
import { type Bounds, boundsOf } from '../../../core/common/geometry.ts';
import type { Stop } from '../../../core/scenario/map.ts';
import type { SelectionRef } from '../../document/index.ts';
import { getScenario, useWorkspace } from '../../document/index.ts';
import type { MapViewHandle } from '../map-view.tsx';
import { boxOfRefs, fitBox } from './actions.ts';
/** The editor's map, for commands that need what is on screen. */
export const openMap: RefObject<MapViewHandle | null> = { current: null };

export const boxInView = (): Bounds => openMap.current?.frame().box ?? { minX: 0, minY: 0, maxX: 40, maxY: 24 };
export const focusMap = (): void => openMap.current?.element()?.focus({ preventScroll: true });

/** Brings a thing or a spot into view, and leaves the camera alone if it is plain to see already. */
export function bringIntoView({ subject, location }: { subject?: SelectionRef; location?: Stop }): void {
  const box = location ? boundsOf([location.at]) : subject && boxOfRefs(getScenario(), [subject]);
  if (!box) return;
  const frame = openMap.current?.frame();
  const isPlain =
    frame && frame.pixelsPerMetre > 3 && cornersOf(grown(box, 40 * frame.pixel)).every((at) => holds(frame.box, at));
  if (!isPlain) fitBox(box);
}

useWorkspace.subscribe(({ revealed, view }, before) => {
  if (revealed && revealed !== before.revealed && view === 'map') bringIntoView(revealed);
});
