import type { PlaceType, Scenario } from '../scenario.ts';

export function typesOffering({ placeTypes }: Pick<Scenario, 'placeTypes'>, task: string): PlaceType[] {
  return placeTypes.filter((type) => type.tasks?.includes(task));
}

export function withOffer(type: PlaceType, task: string, isOffered: boolean): PlaceType {
  if (Boolean(type.tasks?.includes(task)) === isOffered) return type;
  const others = (type.tasks ?? []).filter((id) => id !== task);
  return { ...type, tasks: isOffered ? [...others, task] : others };
}
