import { hoursFault, knowsHolidaysOf } from '../hours.ts';
import { pathOfList } from '../things.ts';
import type { Findings } from './findings.ts';

export function readableHours(findings: Findings): void {
  const { country, date } = findings.scenario.day;
  if (country && !knowsHolidaysOf(country)) {
    const message = `The public holidays of "${country}" are not known, so no day is one. Give a two-letter code, such as DE.`;
    findings.add('day.country', message, { severity: 'warning' });
  }
  for (const kind of ['placeType', 'place', 'door'] as const) {
    findings.each(kind, ({ hours }, flag, index) => {
      const fault = hours === undefined ? undefined : hoursFault(hours, country, date);
      if (!fault) return;
      const path = [...pathOfList(kind), index, 'hours'];
      flag('hours', fault, { fix: { label: 'Remove these hours', patches: [{ op: 'remove', path }] } });
    });
  }
}
