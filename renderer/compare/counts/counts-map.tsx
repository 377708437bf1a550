/** The counted sites, as a list and as a map of the errors. */
import { Upload } from 'lucide-react';
import { type ReactElement, useCallback } from 'react';
import { ratioOf } from '../../../core/analysis/counts/agreement.ts';
import { type ComparedSite, comparedHours } from '../../../core/analysis/counts/passings.ts';
import { distanceBetween } from '../../../core/common/geometry.ts';
import { floorsOf } from '../../../core/scenario/map.ts';
import { getScenario, showFloor, useCommittedScenario } from '../../document/index.ts';
import { centreCamera, MapOverlay, type MapPointer, type Paint, StudioMap, studioCamera } from '../../map/index.ts';
import { circle, stroke, trace } from '../../map/view/scene.ts';
import { paintTag } from '../../map/view/text.ts';
import { attempt, Button, Notice, OutlineList, Section } from '../../ui/index.ts';
import { HeatKey } from '../heat-key.tsx';
import { ERROR_CLASSES, errorColourOf, loadCounts, removeCounts, useComparison, useCounts } from './state.ts';

const DOT_PIXELS = 7;
const PICK_PIXELS = 14;
const LEGEND = { title: 'Predicted', unit: 'against counted', classes: ERROR_CLASSES };

function useSites(): ComparedSite[] | undefined {
  const [{ data }, { counts }] = [useComparison(), useCommittedScenario()];
  return counts?.length ? data?.sites : undefined;
}

function errorInWords(site: ComparedSite): string {
  const hours = comparedHours(site);
  if (hours.length > 0) return `${ratioOf(hours).toFixed(2)}×`;
  return site.section ? 'outside the day' : 'on no street';
}

export function CountsOutline(): ReactElement {
  const [sites = [], chosen, { counts }] = [useSites(), useCounts((state) => state.site), useCommittedScenario()];
  const items = sites.map((site, index) => ({
    id: String(index),
    label: site.name,
    detail: errorInWords(site),
    problem: site.section ? undefined : ('warning' as const),
  }));
  function show(id: string | undefined): void {
    const site = id === undefined ? undefined : Number(id);
    useCounts.setState({ site });
    const { at, section } = sites[site ?? -1] ?? {};
    if (!at) return;
    showFloor(floorsOf(getScenario().map)[section?.floor ?? 0].id);
    centreCamera(studioCamera, at);
  }
  return (
    <>
      <Section title="Counted people">
        <Button variant={counts ? 'secondary' : 'primary'} icon={Upload} onClick={() => attempt(loadCounts)}>
          {counts ? 'Load other counts…' : 'Load counts…'}
        </Button>
        {counts && <Button onClick={() => removeCounts()}>Remove the counts</Button>}
      </Section>
      {items.length > 0 && (
        <OutlineList
          label="Counted sites"
          items={items}
          selected={chosen === undefined ? [] : [String(chosen)]}
          onSelect={(ids) => show(ids.at(-1))}
        />
      )}
    </>
  );
}

export function CountsCanvas(): ReactElement {
  const [sites, chosen, { error, stale }] = [useSites(), useCounts((state) => state.site), useComparison()];
  const draw = useCallback<Paint>(
    (context, frame) => {
      for (const [index, site] of (sites ?? []).entries()) {
        const { at, section } = site;
        if (!frame.floorOpacity[section?.floor ?? 0]) continue;
        if (section) {
          trace(context, frame, section.across);
          stroke(context, frame.palette.ink, 2);
        }
        const colour = errorColourOf(site);
        circle(context, frame.toScreen(at), DOT_PIXELS);
        context.fillStyle = colour ?? 'transparent';
        context.fill();
        stroke(context, frame.palette.ink, index === chosen ? 3 : 1, colour ? [] : [2, 2]);
      }
      const site = sites?.[chosen ?? -1];
      if (!site) return;
      const [x, y] = frame.toScreen(site.at);
      paintTag(context, errorInWords(site), [x, y - 22], {
        background: frame.palette.ink,
        colour: frame.palette.ground,
      });
    },
    [sites, chosen],
  );
  function onClick({ at, pixel }: MapPointer): void {
    const gaps = (sites ?? []).map((site) => distanceBetween(site.at, at));
    const least = Math.min(...gaps);
    useCounts.setState({ site: least <= PICK_PIXELS * pixel ? gaps.indexOf(least) : undefined });
  }
  return (
    <div className="compare-pane" aria-busy={Boolean(sites) && stale}>
      {error && <Notice tone="error">{error}</Notice>}
      <StudioMap
        label="Map of the errors at the counted sites"
        onClick={onClick}
        above={<MapOverlay draw={draw} space="screen" />}
      />
      {sites && <HeatKey legend={LEGEND} />}
    </div>
  );
}
