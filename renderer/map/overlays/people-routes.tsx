import type { ReactElement } from 'react';
import { useCallback, useEffect, useMemo } from 'react';
import { taskColours } from '../../../core/scenario/colours.ts';
import { useDocument, useScenario, useSeed, useVariantId } from '../../document/index.ts';
import { useQuery } from '../../service/index.ts';
import { useEditor } from '../editor/editor-store.ts';
import { shownRoutes } from '../editor/shown-routes.ts';
import type { DrawnRoute } from '../routes-overlay.tsx';
import { RoutesOverlay } from '../routes-overlay.tsx';
import type { Probe, Probes } from './probes.ts';

const SAMPLED_ROUTES = 40;

/** A sample of everybody's routes, under those of the probes. */
export function PeopleRoutes({ probes }: { probes: Probes }): ReactElement {
  const hasPeople = useScenario(({ populations }) => populations.some(({ count }) => count > 0));
  const isShown = useEditor((editor) => !editor.hidden.has('routes'));
  const isDragging = useDocument((state) => state.previewed !== undefined);
  const tasks = useScenario((scenario) => scenario.tasks);
  const input = {
    variant: useVariantId(),
    seed: useSeed(),
    listing: { groupBy: 'population' as const, sort: 'person' as const },
  };
  const sample = useQuery('timelineRoutes', hasPeople && isShown ? input : undefined);

  const drawn = useCallback(
    ({ id, legs }: Probe['route'], strong: boolean): DrawnRoute => {
      const colours = taskColours({ tasks });
      return { id, strong, legs: legs.map((leg) => ({ ...leg, colour: colours.get(leg.task) })) };
    },
    [tasks],
  );
  const faint = useMemo(() => {
    const routes = sample.data?.routes ?? [];
    const every = Math.ceil(routes.length / SAMPLED_ROUTES);
    return routes.filter((_, index) => index % every === 0).map((route) => drawn(route, false));
  }, [sample.data, drawn]);
  const strong = useMemo(() => (probes.data ?? []).map(({ route }) => drawn(route, true)), [probes.data, drawn]);

  useEffect(() => {
    shownRoutes.setState([...strong, ...faint], true);
    return () => shownRoutes.setState([], true);
  }, [strong, faint]);

  return (
    <>
      {faint.length > 0 && <RoutesOverlay routes={faint} dimmed={sample.stale || isDragging || strong.length > 0} />}
      {strong.length > 0 && <RoutesOverlay routes={strong} />}
    </>
  );
}
