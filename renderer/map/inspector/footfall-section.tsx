import type { ReactElement } from 'react';
import { COUNTED_KINDS } from '../../../core/analysis/thing-figures.ts';
import type { MapThing } from '../../../core/scenario/edits/map-shapes.ts';
import { HourlyFigures } from '../../compare/hours/hourly-figures.tsx';
import { useFigureSides } from '../../compare/sides/use-sides.ts';
import { useCommittedScenario } from '../../document/index.ts';
import { Section } from '../../ui/index.ts';

export function FootfallSection({ item }: { item: MapThing }): ReactElement | undefined {
  const [sides, { populations }] = [useFigureSides(), useCommittedScenario()];
  const kind = COUNTED_KINDS.find((counted) => counted === item.kind);
  if (!kind || populations.length === 0) return undefined;
  return (
    <Section title="Footfall by the hour" fold="open">
      <HourlyFigures thing={{ kind, id: item.thing.id }} sides={sides} />
    </Section>
  );
}
