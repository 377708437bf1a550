import { KeyRound, Plus, Shuffle } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { capitalised } from '../../core/common/words.ts';
import { ownInWords } from '../../core/scenario/edits/activity-words.ts';
import { rolesIn } from '../../core/scenario/edits/roles.ts';
import type { Place, PlaceRef } from '../../core/scenario/scenario.ts';
import { nameOf } from '../../core/scenario/things.ts';
import { useScenario } from '../document/index.ts';
import { type Option, promptText, Select } from '../ui/index.ts';
import { placeOptions } from './options.ts';

export function askForRole(): Promise<string | undefined> {
  const message = 'A place that each person has one of, such as “home”, “work” or “platform”.';
  return promptText({ title: 'Their own…', message, label: 'Kind of own place', action: 'Add' });
}

interface PlaceRefSelectProps {
  label: string;
  value: PlaceRef | undefined;
  /** The particular places on offer, if not all. */
  places?: Place[];
  /** Offers to name no place, in these words. */
  anywhere?: string;
  onChange(at: PlaceRef | undefined): void;
}

const keyOf = (at: PlaceRef | undefined): string =>
  at ? ('own' in at ? `own:${at.own}` : `place:${at.place}`) : 'any:';

/** A particular place, or each person's own. */
export function PlaceRefSelect({ label, value, places, anywhere, onChange }: PlaceRefSelectProps): ReactElement {
  const scenario = useScenario();
  const options = useMemo((): Option[] => {
    const roles = [...new Set(['home', 'work', ...rolesIn(scenario)])];
    const present = new Set(anywhere ? [] : scenario.places.map(({ type }) => type));
    const anyOfType = scenario.placeTypes
      .filter(({ id }) => present.has(id) && !roles.includes(id))
      .map((type) => ({ value: keyOf({ own: type.id }), label: `Any ${nameOf(type).toLowerCase()}`, icon: Shuffle }));
    return [
      ...(anywhere ? [{ value: 'any:', label: anywhere }] : []),
      ...roles.map((own) => ({ value: keyOf({ own }), label: capitalised(ownInWords(own)), icon: KeyRound })),
      ...anyOfType,
      { value: 'new:', label: 'Another of their own…', icon: Plus },
      ...placeOptions(scenario, places).map((option) => ({ ...option, value: keyOf({ place: option.value }) })),
    ];
  }, [scenario, places, anywhere]);

  async function choose(key: string): Promise<void> {
    const id = key.slice(key.indexOf(':') + 1);
    if (key === 'any:') return onChange(undefined);
    if (key.startsWith('place:')) return onChange({ place: id });
    const own = key === 'new:' ? await askForRole() : id;
    if (own) onChange({ own });
  }

  return (
    <Select label={label} value={keyOf(value)} options={options} placeholder="Choose a place…" onChange={choose} />
  );
}
