import type { Named } from '../../core/scenario/map.ts';
import { nameOf } from '../../core/scenario/things.ts';
import type { Option } from './option.tsx';

export const optionsOf = (list: readonly Named[]): Option[] =>
  list.map((thing) => ({ value: thing.id, label: nameOf(thing) }));
