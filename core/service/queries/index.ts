import { analysisQueries } from './analysis.ts';
import { compareQueries } from './compare.ts';
import { countsQueries } from './counts.ts';
import { crowdQueries } from './crowd.ts';
import { exportQueries } from './export.ts';
import { groundQueries } from './ground.ts';
import { importQueries } from './import.ts';
import { peopleQueries } from './people.ts';
import { planningQueries } from './planning.ts';
import { problemsQueries } from './problems.ts';
import { timelineQueries } from './timeline.ts';

export const QUERIES = {
  ...analysisQueries,
  ...compareQueries,
  ...countsQueries,
  ...crowdQueries,
  ...exportQueries,
  ...groundQueries,
  ...importQueries,
  ...peopleQueries,
  ...planningQueries,
  ...problemsQueries,
  ...timelineQueries,
};
