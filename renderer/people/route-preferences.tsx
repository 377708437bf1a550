import type { ReactElement } from 'react';
import { ROUTE_WORDS } from '../../core/scenario/edits/cost-words.ts';
import { withFields } from '../../core/scenario/edits/immutable.ts';
import { LIMITS } from '../../core/scenario/limits.ts';
import type { RoutePreferences as Preferences } from '../../core/scenario/scenario.ts';
import { NumberField, Row, Section } from '../ui/index.ts';
import type { ArchetypePartProps } from './preferences.tsx';

export function RoutePreferences({ archetype: { routes }, set }: ArchetypePartProps): ReactElement {
  function field(part: keyof Preferences, title: string, label: string, most: number): ReactElement {
    const share = routes?.[part] ?? 0;
    function change(percent = 0): void {
      const changed = withFields(routes ?? {}, { [part]: percent / 100 || undefined });
      set({ routes: Object.keys(changed).length > 0 ? changed : undefined });
    }
    return (
      <Row label={title} hint={ROUTE_WORDS[part](share)}>
        <NumberField
          label={label}
          min={0}
          max={100 * most}
          step={5}
          decimals={1}
          unit="%"
          value={100 * share}
          onCommit={change}
          onClear={() => change()}
        />
      </Row>
    );
  }
  return (
    <Section title="Routes">
      {field('variety', 'Variety', 'Variety of routes', LIMITS.routeVariety)}
      {field('shopFronts', 'Shop fronts', 'Liking for shop fronts', LIMITS.routeCost)}
      {field('carFree', 'Car-free', 'Liking for car-free streets', LIMITS.routeCost)}
    </Section>
  );
}
