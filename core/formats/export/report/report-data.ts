import type { Differences } from '../../../analysis/differences.ts';
import type { Gist } from '../../../analysis/gist.ts';
import type { HeatMap } from '../../../analysis/maps/heat-map.ts';
import type { Overload } from '../../../analysis/overloads.ts';
import type { CrowdMaps } from '../../../analysis/run/crowd-maps.ts';
import type { RunMeasures } from '../../../analysis/run/run-measures.ts';
import type { StreetFootfall } from '../../../analysis/street-footfall.ts';
import type { StudyResult } from '../../../analysis/study/results.ts';
import type { KindFlow, VisitTable } from '../../../analysis/visits.ts';
import type { DayFigures } from '../../../crowd/stored-run.ts';
import type { Plan } from '../svg/plan-svg.ts';

/** Lists of maps have one for each floor that is shown. Figures are as lived if every variant has a run. */
export interface ReportVariant {
  name: string;
  plan: Plan;
  gist: Gist;
  overloads: Overload[];
  footfall: HeatMap[];
  streets: StreetFootfall[];
  visits: VisitTable;
  flows: KindFlow[];
  /** `isDated` if it is of a version in which nobody chose by the crowd. */
  run?: { measures: RunMeasures; maps: CrowdMaps[]; isDated: boolean; days?: DayFigures[] };
  /** From the first variant, which has none. */
  differences?: Differences & { maps: HeatMap[] };
}

export interface ReportData {
  title: string;
  version: string;
  /** `2026-03-10` */
  date: string;
  seed: number;
  variants: ReportVariant[];
  study?: StudyResult;
}
