import type { HeatMap } from '../../../analysis/maps/heat-map.ts';
import { durationInWords } from '../../../common/clock.ts';
import { floorsOf } from '../../../scenario/map.ts';
import { nameOf } from '../../../scenario/things.ts';
import { type Content, type Markup, markup } from '../markup.ts';
import { type PlanLayers, planSvg } from '../svg/plan-svg.ts';
import type { ReportVariant } from './report-data.ts';

const MOST_ROWS = 12;

export const duration = (seconds: number | null): string => (seconds === null ? '–' : durationInWords(seconds));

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

/** Runs on from the page before, where any other section starts its own. */
export const briefSection = (title: string, lead: string, ...parts: Content[]): Markup =>
  markup`<section class="brief"><h2>${title}</h2><p class="lead">${lead}</p>\n${parts}</section>\n`;

export const section = (title: string, lead: string, ...parts: Content[]): Markup =>
  markup`<section><h2>${title}</h2><p class="lead">${lead}</p>\n${parts}</section>\n`;

export function mapFigure(
  caption: string,
  { plan, footfall }: ReportVariant,
  floor: number,
  layers: PlanLayers,
): Markup {
  const floors = floorsOf(plan.scenario.map);
  const picture = planSvg(plan, floor, layers);
  if (footfall.length === 1) return figure(caption, picture);
  return markup`<div class="floor">${figure(`${caption} · ${nameOf(floors[floor])}`, picture)}</div>`;
}

export const heatFigures = (caption: string, variant: ReportVariant, maps: HeatMap[]): Markup[] =>
  maps.map((heat) => mapFigure(caption, variant, heat.floor, { heat }));
