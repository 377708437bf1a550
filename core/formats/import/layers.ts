import { InputError } from '../../common/input-error.ts';
import type { Layer, LayerRole } from './imported.ts';
import type { Job } from './job.ts';

function matches(pattern: string, name: string): boolean {
  const [text, parts] = [name.toLowerCase(), pattern.toLowerCase().split('*')];
  if (parts.length === 1) return text === parts[0];
  let at = parts[0].length;
  for (const part of parts.slice(1, -1)) {
    const found = text.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  const last = parts[parts.length - 1];
  return text.startsWith(parts[0]) && text.endsWith(last) && text.length - last.length >= at;
}

/** Lays the user's choices over the guessed roles, in the job's choices. Gives the names of the layers that were chosen. */
export function chooseRoles(job: Job, guessed: Layer[], allowed: LayerRole[]): Set<string> {
  const [layers, chosen] = [guessed.map((layer) => ({ ...layer })), new Set<string>()];
  Object.assign(job.choices, { layers, roles: allowed });
  for (const [pattern, role] of job.options.roles ?? []) {
    const exact = layers.filter(({ name }) => name === pattern);
    const named = exact.length > 0 ? exact : layers.filter(({ name }) => matches(pattern, name));
    const names = layers.slice(0, 40).map(({ name }) => name);
    if (named.length === 0) throw new InputError(`there is no layer "${pattern}" among: ${names.join(', ')}`);
    if (!allowed.includes(role))
      throw new InputError(`its layers cannot have the role "${role}", only: ${allowed.join(', ')}`);
    for (const layer of named) {
      layer.role = role;
      chosen.add(layer.name);
    }
  }
  return chosen;
}

/** The same, for a format whose layers are taken whole. Notes what is left out. */
export function settleRoles(job: Job, guessed: Layer[], allowed: LayerRole[]): Map<string, LayerRole> {
  chooseRoles(job, guessed, allowed);
  const { layers } = job.choices;
  for (const { name, role } of layers) if (role === 'ignore') job.notes.leftOut.addOne('layers with no role', name);
  return new Map(layers.map(({ name, role }) => [name, role]));
}

export function countsOf(names: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}
