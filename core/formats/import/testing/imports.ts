import { buildGround } from '../../../ground/ground.ts';
import { buildNavigation } from '../../../ground/navigation.ts';
import { refuseErrors } from '../../../scenario/checks/index.ts';
import { floorIndexOf, type Point } from '../../../scenario/map.ts';
import type { Scenario } from '../../../scenario/scenario.ts';
import { importFile } from '../import-file.ts';
import type { ImportOptions } from '../imported.ts';
import type { ReportLine } from '../report.ts';

/** Imports, and fails if the scenario has errors. */
export async function imported(
  name: string,
  content: string | Uint8Array,
  options?: ImportOptions,
): ReturnType<typeof importFile> {
  const result = await importFile({ name, bytes: Buffer.from(content) }, options);
  refuseErrors(result.scenario);
  return result;
}

export const walkableArea = ({ scenario }: { scenario: Scenario }): number => buildGround(scenario).walkableArea;

export const isWalkable = ({ scenario }: { scenario: Scenario }, [x, y]: Point, floor?: string): boolean =>
  buildGround(scenario).floors[floorIndexOf(scenario.map, { floor })].contains(x, y);

/** Between points on floors; infinite where there is no way. */
export function walkMetres(
  { scenario }: { scenario: Scenario },
  from: Point,
  to: Point,
  [fromFloor, toFloor]: string[] = [],
): number {
  const ends = [
    { id: 'from', type: 'end', at: from, floor: fromFloor },
    { id: 'to', type: 'end', at: to, floor: toFloor },
  ];
  return buildNavigation(buildGround(scenario), ends).router().distance(0, 1);
}

export const countIn = (lines: ReportLine[], what: RegExp): number =>
  lines.find((line) => what.test(line.what))?.count ?? 0;

/** The forms in which people's tools save one text. */
export const SAVED_FORMS: Record<string, (text: string) => Uint8Array> = {
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16, big end first': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Windows-1252 with CRLF': (text) => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1'),
  'old Mac line ends': (text) => Buffer.from(text.replaceAll('\n', '\r')),
};
