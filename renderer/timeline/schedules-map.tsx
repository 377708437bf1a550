import { type ReactElement, useCallback, useMemo } from 'react';
import type { PersonRoute } from '../../core/service/timeline/rows.ts';
import { getScenario, select, togglePinned, useClock } from '../document/index.ts';
import {
  type DrawnRoute,
  MapOverlay,
  type MapPointer,
  type Paint,
  RoutesOverlay,
  routeAt,
  StudioMap,
} from '../map/index.ts';
import { UNDER_PEOPLE } from '../map/map-view.tsx';
import { floorOpacities } from '../map/view/scene.ts';
import { counted, formatNumber, useTokens } from '../ui/index.ts';
import { NoSchedules, PlanningBar } from './no-schedules.tsx';
import { plannedPosition } from './planned-position.ts';
import { selectPerson, useEverybody, useFocusedIds, useListingInput, usePeople } from './state.ts';
import { useTaskColour } from './task-colour.ts';

type ShownRoute = PersonRoute & DrawnRoute;

const coloured = ({ id, legs }: PersonRoute, colourOf: (task: string) => string): ShownRoute => ({
  id,
  legs: legs.map((leg) => ({ ...leg, colour: colourOf(leg.task) })),
});

/** The more routes, the fainter each, so that the streets that most people take stand out. */
function faded(hexColour: string, routes: number): string {
  const alpha = Math.round(255 * Math.min(1, 3.5 / Math.sqrt(routes)));
  return hexColour + alpha.toString(16).padStart(2, '0');
}

/** A dot for each person, where their schedule has them at the studio's clock. */
function PlannedPeople({ routes }: { routes: ShownRoute[] }): ReactElement {
  const colourOf = useTaskColour();
  const { surface } = useTokens();
  const draw = useCallback<Paint>(
    (context, frame) => {
      const { seconds } = useClock.getState();
      const othersOpacity = routes.some((route) => route.strong) ? 0.45 : 1;
      Object.assign(context, { strokeStyle: surface, lineWidth: 1.25 * frame.pixel });
      for (const { legs, strong } of routes) {
        const at = plannedPosition(legs, seconds);
        if (!at) continue;
        context.globalAlpha = (frame.floorOpacity[at.floor] ?? 0) * (strong ? 1 : othersOpacity);
        context.fillStyle = colourOf(at.task);
        context.beginPath();
        context.arc(at.x, at.y, (strong ? 7 : 3.5) * frame.pixel, 0, 2 * Math.PI);
        context.fill();
        context.stroke();
      }
    },
    [routes, colourOf, surface],
  );
  return <MapOverlay draw={draw} redrawOn={useClock.subscribe} />;
}

export function SchedulesMap(): ReactElement {
  const query = useEverybody('timelineRoutes', useListingInput({ sort: undefined }));
  const { data, stale } = query;
  const focused = usePeople(useFocusedIds()).data;
  // The worker that answers a click has its own ground to build, which takes seconds for a town.
  usePeople(data?.routes.slice(0, 1).map(({ id }) => id) ?? []);
  const colourOf = useTaskColour();
  const { accent, iconFaint } = useTokens();
  const backColour = faded(focused?.length ? iconFaint : accent, data?.routes.length ?? 0);
  const others = useMemo(
    () => data?.routes.map((route) => coloured(route, () => backColour)) ?? [],
    [data, backColour],
  );
  const strong = useMemo(
    () => focused?.map(({ route }) => ({ ...coloured(route, colourOf), strong: true })) ?? [],
    [focused, colourOf],
  );
  const routes = useMemo(
    () => [...others.filter(({ id }) => !strong.some((route) => route.id === id)), ...strong],
    [others, strong],
  );

  function onClick(pointer: MapPointer): void {
    const route = routeAt(routes, pointer, floorOpacities(getScenario(), pointer.floorId));
    if (!route) select([]);
    else (pointer.shiftKey ? togglePinned : selectPerson)(route.id);
  }

  const sampled = data && data.routes.length < data.planned ? `${formatNumber(data.routes.length)} of ` : '';
  const chrome =
    stale || data?.people ? (
      <div className="schedules-caption floating">
        {stale ? 'Planning…' : `Planned routes of ${sampled}${counted(data?.planned ?? 0, 'person', 'people')}`}
        {stale && <PlanningBar />}
      </div>
    ) : (
      <div className="schedules-empty floating">
        <NoSchedules query={query} />
      </div>
    );
  const above = (
    <>
      <RoutesOverlay routes={strong} />
      <PlannedPeople routes={strong} />
    </>
  );
  return (
    <StudioMap label="Map of the planned routes" hidden={UNDER_PEOPLE} onClick={onClick} chrome={chrome} above={above}>
      <RoutesOverlay routes={others} dimmed={stale} />
      <PlannedPeople routes={routes} />
    </StudioMap>
  );
}
