import { type ReactElement, useCallback, useMemo } from 'react';
import type { Point } from '../../../core/scenario/map.ts';
import { useClock } from '../../document/index.ts';
import { MapOverlay, type Paint, RoutesOverlay } from '../../map/index.ts';
import { circle, stroke, trace } from '../../map/view/scene.ts';
import type { OutputOf } from '../../service/index.ts';
import { plannedPosition } from '../../timeline/planned-position.ts';
import type { ShownSide } from './use-sides.ts';

interface PersonRoutesProps {
  days: OutputOf<'personOnSides'>;
  sides: ShownSide[];
  /** The side whose map this is. */
  own: number;
}

/** One person's route on this side, with their routes on the others dashed, and a dot on each at the clock. */
export function PersonRoutes({ days, sides, own }: PersonRoutesProps): ReactElement {
  const routes = useMemo(() => {
    const legs = (days[own]?.route.legs ?? []).map((leg) => ({ ...leg, colour: sides[own].colour }));
    return [{ id: 'own', strong: true, legs }];
  }, [days, sides, own]);
  const drawOthers = useCallback<Paint>(
    (context, frame) => {
      for (const [index, { colour }] of sides.entries()) {
        for (const { points, floors } of index === own ? [] : (days[index]?.route.legs ?? [])) {
          trace(
            context,
            frame,
            Array.from(floors, (_, at): Point => [points[2 * at], points[2 * at + 1]]),
          );
          stroke(context, colour, 2, [5, 4]);
        }
      }
    },
    [days, sides, own],
  );
  const drawDots = useCallback<Paint>(
    (context, frame) => {
      for (const [index, { colour }] of sides.entries()) {
        const at = plannedPosition(days[index]?.route.legs ?? [], useClock.getState().seconds);
        if (!at || !frame.floorOpacity[at.floor]) continue;
        circle(context, frame.toScreen([at.x, at.y]), index === own ? 7 : 4.5);
        context.fillStyle = colour;
        context.fill();
        stroke(context, frame.palette.ground, 1.5);
      }
    },
    [days, sides, own],
  );
  return (
    <>
      <RoutesOverlay routes={routes} />
      <MapOverlay draw={drawOthers} space="screen" />
      <MapOverlay draw={drawDots} space="screen" redrawOn={useClock.subscribe} />
    </>
  );
}
