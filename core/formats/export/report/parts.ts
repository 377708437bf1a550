import type { Change } from '../../../analysis/changes/changes.ts';
import { roughDuration } from '../../../analysis/figures.ts';
import { extentOf } from '../../../analysis/maps/grid.ts';
import type { HeatMap } from '../../../analysis/maps/heat-map.ts';
import { groupedBy } from '../../../common/grouping.ts';
import { floorsOf } from '../../../scenario/map.ts';
import { nameOf } from '../../../scenario/things.ts';
import { type Content, type Markup, markup } from '../markup.ts';
import { legendSvg, PAGE_UNITS, type PlanLayers, planSvg } from '../svg/plan-svg.ts';
import type { ReportVariant } from './report-data.ts';

const MOST_ROWS = 12;
export const MOST_CHANGES = 40;
/** With more, the first page has room for their numbers only. */
export const MOST_CHANGES_IN_KEY = 4;
/** A plan that is longer than this is unreadable at half the page's width. */
const LONGEST_HALVED_METRES = 150;
/** A map's height for its width. */
const TWO_TO_A_PAGE = 0.48;
const HALF_PAGE_UNITS = PAGE_UNITS / 2 - 8;

export const duration = (seconds: number | null): string => (seconds === null ? '–' : roughDuration(seconds));

export interface TableOptions {
  /** The columns from this one on hold figures, and are set to the right. */
  figuresFrom?: number;
  most?: number;
}

/** Nothing if there are no rows. */
export function table(caption: string, header: string[], rows: Content[][], options: TableOptions = {}): Content {
  const { figuresFrom = 1, most = MOST_ROWS } = options;
  if (rows.length === 0) return undefined;
  const kind = (column: number): string => (column >= figuresFrom ? 'figure' : 'text');
  const head = header.map((title, column) => markup`<th scope="col" class="${kind(column)}">${title}</th>`);
  const body = rows
    .slice(0, most)
    .map((row) => markup`<tr>${row.map((cell, column) => markup`<td class="${kind(column)}">${cell}</td>`)}</tr>`);
  const rest = rows.length > most && markup` <span class="soft">(the first ${most} of ${rows.length})</span>`;
  return markup`<table><caption>${caption}${rest}</caption><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>\n`;
}

export const figure = (caption: string, picture: Markup): Markup =>
  markup`<figure><figcaption>${caption}</figcaption>${picture}</figure>\n`;

export const sideBySide = (...parts: Content[]): Markup => markup`<div class="pair">${parts}</div>\n`;

export const section = (title: string, lead: string, ...parts: Content[]): Markup =>
  markup`<section><h2>${title}</h2><p class="lead">${lead}</p>\n${parts}</section>\n`;

export const floorIdIn = ({ plan }: ReportVariant, { floor }: HeatMap): string => floorsOf(plan.scenario.map)[floor].id;

function onFloor(caption: string, { plan, footfall }: ReportVariant, floor: number): string {
  return footfall.length > 1 ? `${caption} · ${nameOf(floorsOf(plan.scenario.map)[floor])}` : caption;
}

export function mapFigure(caption: string, variant: ReportVariant, floor: number, layers: PlanLayers): Markup {
  return figure(
    onFloor(caption, variant, floor),
    planSvg(variant.plan, floor, { tallestShare: TWO_TO_A_PAGE, isTrimmed: true, ...layers }),
  );
}

export interface VariantMap {
  variant: ReportVariant;
  heat: HeatMap;
  changes?: readonly Change[];
}

/** Two to a row, under one legend. */
export function mapsSideBySide(caption: string, maps: VariantMap[]): Markup {
  const pictures = maps.map(({ variant, heat, changes }) => {
    const layers = { heat, changes, width: HALF_PAGE_UNITS, hasLegend: false, isTrimmed: true };
    return markup`<div><p>${onFloor(variant.name, variant, heat.floor)}</p>${planSvg(variant.plan, heat.floor, layers)}</div>`;
  });
  return figure(caption, markup`<div class="maps">${pictures}</div>${legendSvg(maps[0].heat.legend)}`);
}

function isLarge({ plan }: ReportVariant): boolean {
  const { minX, minY, maxX, maxY } = extentOf(plan.floors.flatMap(({ polygons }) => polygons));
  return Math.max(maxX - minX, maxY - minY) > LONGEST_HALVED_METRES;
}

/** The variants' maps of a floor must share a legend. */
export function mapsByFloor<Variant extends ReportVariant>(
  caption: string,
  variants: Variant[],
  mapsOf: (variant: Variant) => HeatMap[],
): Content {
  const all = variants.flatMap((variant) => mapsOf(variant).map((heat) => ({ variant, heat })));
  return [...groupedBy(all, ({ variant, heat }) => floorIdIn(variant, heat)).values()].map((maps) =>
    maps.length > 1 && !isLarge(variants[0])
      ? mapsSideBySide(caption, maps)
      : maps.map(({ variant, heat }) =>
          mapFigure(variants.length > 1 ? `${caption} · ${variant.name}` : caption, variant, heat.floor, { heat }),
        ),
  );
}
