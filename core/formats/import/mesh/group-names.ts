import { slugOf, typeNamed } from '../place-types.ts';

/** `office_wall` and `school-roof` are parts of the fabric, not places. */
const FABRIC = /(^|-)(walls?|roofs?|ceilings?|stairs?|ramps?|windows?|slabs?|columns?)(-|$)/;

const wordsOf = (name: string): string[] =>
  slugOf(name.replaceAll(/([a-z])([A-Z])/g, '$1 $2').replaceAll(/\d+/g, ' ')).split('-');

/** The type of place that a name such as `Bakery.001` or `north_exit` gives. */
export function typeInName(name: string): string | undefined {
  const words = wordsOf(name);
  return FABRIC.test(words.join('-'))
    ? undefined
    : [words.join('-'), ...words].map((word) => typeNamed(word)).find(Boolean);
}

/** For a group that the user makes a place, though its name gives no known type. */
export const stemOf = (name: string): string => wordsOf(name).join('-') || 'waypoint';

/** A door is modelled shut, and would wall its room in. */
export const isDoorName = (name: string): boolean => wordsOf(name).some((word) => /^doors?$/.test(word));
