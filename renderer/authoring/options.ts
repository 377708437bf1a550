/** The choices of selects that name things. */

import { taskColours } from '../../core/scenario/colours.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { nameOf } from '../../core/scenario/things.ts';
import { lucideIconOf } from '../map/index.ts';
import type { Option } from '../ui/index.ts';
import { optionsOf } from '../ui/index.ts';

export function taskOptions(scenario: Scenario): Option[] {
  const colours = taskColours(scenario);
  return optionsOf(scenario.tasks).map((option) => ({ ...option, colour: colours.get(option.value) }));
}

export function typeOptions({ placeTypes }: Scenario): Option[] {
  return placeTypes.map((type) => ({ value: type.id, label: nameOf(type), icon: lucideIconOf(type) }));
}

export function placeOptions(scenario: Scenario, places = scenario.places): Option[] {
  const typeNames = new Map(scenario.placeTypes.map((type) => [type.id, nameOf(type)]));
  return places.map((place) => ({ value: place.id, label: nameOf(place), detail: typeNames.get(place.type) }));
}

/** Place types, then places: what a preference can be about. */
export function siteOptions(scenario: Scenario): Option[] {
  const types = typeOptions(scenario).map((option) => ({ ...option, detail: 'every one' }));
  const typeIds = new Set(types.map(({ value }) => value));
  return [...types, ...placeOptions(scenario).filter(({ value }) => !typeIds.has(value))];
}

export function optionsExcept(options: Option[], taken: readonly string[]): Option[] {
  return options.filter(({ value }) => !taken.includes(value));
}

/** One that names the id, if the thing is gone. */
export function optionOf(options: Option[], value: string): Option {
  return options.find((option) => option.value === value) ?? { value, label: value };
}
