import { createHash } from 'node:crypto';
import type { Change } from '../../../analysis/changes/changes.ts';
import type { HeatMap, Legend } from '../../../analysis/maps/heat-map.ts';
import { boundsOf, rectangle } from '../../../common/geometry.ts';
import type { Polygon } from '../../../ground/types.ts';
import { arrowsThrough } from '../../../scenario/edits/gate-lines.ts';
import { floorIndexOf, floorsOf, type Point, type Ring } from '../../../scenario/map.ts';
import type { Scenario } from '../../../scenario/scenario.ts';
import { nameOf } from '../../../scenario/things.ts';
import { type Content, type Markup, markup } from '../markup.ts';
import { heatLayer } from './heat-layer.ts';
import { changeMarks, type IsHere, placeMarks, streetLabels } from './plan-labels.ts';
import { INK, Sheet, SOFT_INK, shortened, svgOf, tenths, textWidth } from './sheet.ts';

export interface Plan {
  scenario: Scenario;
  /** The walkable ground, in the order of `floorsOf(map)`. */
  floors: readonly { polygons: readonly Polygon[] }[];
}

export interface PlanLayers {
  heat?: HeatMap;
  changes?: readonly Change[];
  /** In the units of `PAGE_UNITS`. Lettering keeps its size. */
  width?: number;
  /** The most that the height may be of the width. */
  tallestShare?: number;
  hasLegend?: boolean;
  /** Leaves out what lies north and south of this floor, so that it no longer lines up with the others. */
  isTrimmed?: boolean;
}

/** The width of a page's text. */
export const PAGE_UNITS = 720;
const FOOTER = 22;
const LEGEND = 36;

const ringsOf = (shapes: readonly { outline: Ring; holes?: Ring[] }[]): Ring[] =>
  shapes.flatMap(({ outline, holes = [] }) => [outline, ...holes]);

function fittings(sheet: Sheet, { map }: Scenario, isHere: IsHere): Markup {
  const spans = (list: typeof map.counters): string =>
    sheet.path(
      list.filter(isHere).map(({ from, to }) => [from, to]),
      false,
    );
  const connectors = map.connectors
    .filter(({ stops }) => stops.some(isHere))
    .map(({ kind, stops, width = 2 }) => {
      const [x, y] = stops.find(isHere)?.at ?? [0, 0];
      if (kind === 'lift') {
        const cross: Point[][] = [
          [
            [x - 1, y - 1],
            [x + 1, y + 1],
          ],
          [
            [x - 1, y + 1],
            [x + 1, y - 1],
          ],
        ];
        return markup`<path d="${sheet.path([rectangle(x - 1, y - 1, x + 1, y + 1)], true)}${sheet.path(cross, false)}" stroke-width="0.7"/>`;
      }
      return markup`<path d="${sheet.path([stops.map(({ at }) => at)], false)}" stroke-width="${tenths(width * sheet.unitsPerMetre)}" stroke-dasharray="0.7 1.8"/>`;
    });
  return markup`<g id="fittings" fill="none" stroke="${SOFT_INK}">${connectors}<path d="${spans(map.doors)}" stroke="#b07a2a" stroke-width="1.2"/><path d="${sheet.path(map.doors.filter(isHere).flatMap(arrowsThrough), false)}" stroke="#b07a2a" stroke-width="0.6"/><path d="${spans(map.counters)}" stroke="#6f5bd0" stroke-dasharray="2 2"/></g>`;
}

/** A line has a dot at its head. */
function queueMarks(sheet: Sheet, { map }: Scenario, isHere: IsHere): Content {
  const queues = map.queues?.filter(isHere) ?? [];
  if (queues.length === 0) return undefined;
  const lines = queues.flatMap(({ path }) => (path?.length ? [path] : []));
  const areas = queues.flatMap(({ outline }) => (outline ? [outline] : []));
  const heads = lines.map(([head]) => [head, head]);
  return markup`<g id="queues" fill="none" stroke="#b5532a" stroke-linejoin="round" stroke-linecap="round"><path d="${sheet.path(areas, true)}" fill="#b5532a" fill-opacity="0.08" stroke-dasharray="4 3"/><path d="${sheet.path(lines, false)}" stroke-width="1.6" stroke-dasharray="0.1 3.5"/><path d="${sheet.path(heads, false)}" stroke-width="5"/></g>`;
}

function footer(sheet: Sheet, credit: string | undefined): Markup {
  const most = Math.min(110, sheet.width / 5) / sheet.unitsPerMetre;
  const power = 10 ** Math.floor(Math.log10(most));
  const metres = power * ([5, 2].find((step) => step * power <= most) ?? 1);
  const [length, y] = [tenths(metres * sheet.unitsPerMetre), sheet.height + 14];
  return markup`<g font-size="10.5" fill="${SOFT_INK}"><path d="M2 ${y - 5}v4h${length}v-4" fill="none" stroke="${INK}"/><text x="${length + 8}" y="${y}">${metres} m · north is up</text><text x="${sheet.width - 2}" y="${y}" text-anchor="end">${sheet.width < PAGE_UNITS ? shortened(credit ?? '', 30) : credit}</text></g>`;
}

function legendRow({ title, unit, classes }: Legend, y: number): Markup {
  let x = 2;
  const keys = classes.map(({ label, colour = '#fff' }) => {
    const left = tenths(x);
    x += 28 + textWidth(label, 11);
    return markup`<rect x="${left}" y="${y + 17}" width="14" height="10" fill="${colour}" stroke="#9aa1ad" stroke-width="0.5"/><text x="${left + 18}" y="${y + 26}">${label}</text>`;
  });
  return markup`<g id="legend" font-size="11" fill="${INK}"><text x="2" y="${y + 10}"><tspan font-weight="600">${title}</tspan> (${unit})</text>${keys}</g>`;
}

export const legendSvg = (legend: Legend): Markup => svgOf(PAGE_UNITS, LEGEND, legend.title, legendRow(legend, 2));

/** One floor, to scale, with an optional measure or changes drawn on it. All floors of a plan line up. */
export function planSvg({ scenario, floors }: Plan, floor: number, layers: PlanLayers = {}): Markup {
  const { heat, changes, width = PAGE_UNITS, tallestShare, hasLegend = true, isTrimmed } = layers;
  const { map } = scenario;
  const isHere: IsHere = (thing) => floorIndexOf(map, thing) === floor;
  const outlines = [...floors.flatMap(({ polygons }) => polygons), ...map.buildings].flatMap(({ outline }) => outline);
  const own = [...floors[floor].polygons, ...map.buildings.filter(isHere)].flatMap(({ outline }) => outline);
  const whole = boundsOf(outlines.length > 0 ? outlines : [[0, 0]]);
  const { minY, maxY } = isTrimmed && own.length > 0 ? boundsOf(own) : whole;
  const sheet = new Sheet({ ...whole, minY, maxY }, width, tallestShare);
  const shapes = (
    id: string,
    list: Parameters<typeof ringsOf>[0],
    fill: string,
    stroke: string,
    width: number,
  ): Content =>
    markup`<path id="${id}" d="${sheet.path(ringsOf(list), true)}" fill="${fill}" stroke="${stroke}" stroke-width="${width}" fill-rule="evenodd" stroke-linejoin="round"/>`;
  const ground = floors[floor].polygons;
  const outline = sheet.path(ringsOf(ground), true);
  // A report holds many plans, and an id must mean one shape in all of them.
  const clipId = `ground-${createHash('sha1').update(outline).digest('hex').slice(0, 8)}`;
  const marks = changes && changeMarks(sheet, changes, isHere);
  const body = markup`<rect width="${sheet.width}" height="${sheet.height}" fill="#eef0ec"/>${[
    shapes('buildings', map.buildings.filter(isHere), '#dcdcd8', '#b9bab5', 0.4),
    shapes('ground', ground, '#fff', 'none', 0),
    heat && markup`<clipPath id="${clipId}"><path d="${outline}" clip-rule="evenodd"/></clipPath>`,
    heat && heatLayer(sheet, heat, ground, clipId),
    shapes('edges', ground, 'none', '#6d7480', Math.min(0.9, tenths(0.1 + 0.3 * sheet.unitsPerMetre))),
    fittings(sheet, scenario, isHere),
    queueMarks(sheet, scenario, isHere),
    placeMarks(sheet, scenario, isHere, !heat),
    streetLabels(sheet, map.streets.filter(isHere)),
    marks,
    footer(sheet, map.credit),
    heat && hasLegend && legendRow(heat.legend, sheet.height + FOOTER),
  ]}`;
  const label = [heat?.legend.title ?? 'Plan', scenario.name, nameOf(floorsOf(map)[floor])].filter(Boolean).join(', ');
  return svgOf(sheet.width, sheet.height + FOOTER + (heat && hasLegend ? LEGEND : 0), label, body);
}
