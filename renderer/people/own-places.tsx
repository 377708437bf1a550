import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { capitalised } from '../../core/common/words.ts';
import { withEntry } from '../../core/scenario/edits/immutable.ts';
import { likelyTypesFor, rolesIn } from '../../core/scenario/edits/roles.ts';
import type { Population } from '../../core/scenario/scenario.ts';
import { AddSelect, NamedEntry } from '../authoring/entries.tsx';
import { LiveNumberField } from '../authoring/live-fields.tsx';
import { optionOf, placeOptions, typeOptions } from '../authoring/options.ts';
import { askForRole } from '../authoring/place-ref-select.tsx';
import { useScenario } from '../document/index.ts';
import { Hint, type Option, Section, Select } from '../ui/index.ts';
import type { ArchetypePartProps } from './preferences.tsx';

const roleOption = (role: string): Option => ({ value: role, label: capitalised(role) });

function RoleSelect({
  label,
  taken,
  onAdd,
}: {
  label: string;
  taken: string[];
  onAdd(role: string): void;
}): ReactElement {
  const roles = new Set([...rolesIn(useScenario()), 'home', 'work']);
  async function add(chosen: string): Promise<void> {
    const role = chosen || (await askForRole());
    if (role && !taken.includes(role)) onAdd(role);
  }
  const options = [...[...roles].map(roleOption), { value: '', label: 'Another…', icon: Plus }];
  return <AddSelect label={label} placeholder={`${label}…`} options={options} taken={taken} onAdd={add} />;
}

export function OwnPlaces({ archetype: { own }, set }: ArchetypePartProps): ReactElement {
  const scenario = useScenario();
  const types = typeOptions(scenario);
  const change = (role: string, weights?: Record<string, number>): void => set({ own: withEntry(own, role, weights) });
  return (
    <Section title="Their own places">
      <Hint>Each person is given one of each. A weight makes a type more or less likely.</Hint>
      {Object.entries(own ?? {}).map(([role, weights]) => {
        const weigh = (type: string, weight?: number): void => change(role, withEntry(weights, type, weight) ?? {});
        return (
          <div key={role} className="entry-card">
            <NamedEntry option={roleOption(role)} onRemove={() => change(role)} />
            {Object.entries(weights).map(([type, weight]) => (
              <NamedEntry key={type} option={optionOf(types, type)} onRemove={() => weigh(type)}>
                <LiveNumberField
                  label={`Weight of ${optionOf(types, type).label} as ${role}`}
                  className="entry-named-weight"
                  prefix="weight"
                  min={0}
                  value={weight}
                  onCommit={(typed) => weigh(type, typed)}
                />
              </NamedEntry>
            ))}
            <AddSelect
              label={`Add a type of ${role}`}
              placeholder="Add a place type…"
              options={types}
              taken={Object.keys(weights)}
              onAdd={(type) => weigh(type, 1)}
            />
          </div>
        );
      })}
      <RoleSelect
        label="Add an own place"
        taken={Object.keys(own ?? {})}
        onAdd={(role) => change(role, likelyTypesFor(role, scenario))}
      />
    </Section>
  );
}

export function PinnedRoles({
  population: { own },
  set,
}: {
  population: Population;
  set(fields: Partial<Population>): void;
}): ReactElement {
  const scenario = useScenario();
  const pin = (role: string, place?: string): void => set({ own: withEntry(own, role, place) });
  function likelyPlace(role: string): string | undefined {
    const types = likelyTypesFor(role, scenario);
    return (scenario.places.find(({ type }) => Object.hasOwn(types, type)) ?? scenario.places[0])?.id;
  }
  return (
    <Section title="Own places that all share">
      {Object.entries(own ?? {}).map(([role, place]) => (
        <NamedEntry key={role} option={roleOption(role)} onRemove={() => pin(role)}>
          <Select
            label={`Everybody’s ${role}`}
            className="entry-wide"
            value={place}
            options={placeOptions(scenario)}
            onChange={(chosen) => pin(role, chosen)}
          />
        </NamedEntry>
      ))}
      {scenario.places.length > 0 && (
        <RoleSelect
          label="Pin an own place"
          taken={Object.keys(own ?? {})}
          onAdd={(role) => pin(role, likelyPlace(role))}
        />
      )}
      {!own && <Hint>Such as one school for them all. Otherwise each person’s is drawn.</Hint>}
    </Section>
  );
}
