/** An activity in plain words. */

import { nameIn } from '../names.ts';
import type { ActivityNode, PlaceRef, RepeatNode, Scenario, Window } from '../scenario.ts';
import { childrenOf, isParent, type ParentKind, type ParentNode, parentKindOf } from './activity-tree.ts';
import { capitalised, listInWords } from './words.ts';

export const PARENT_WORDS: Record<ParentKind, { title: string; meaning: string }> = {
  sequence: { title: 'In this order', meaning: 'Every step, from first to last' },
  either: { title: 'One of', meaning: 'Each person picks the step that suits them best' },
  anyOrder: { title: 'In any order', meaning: 'Every step, each finished before the next begins' },
  interlace: { title: 'Mixed together', meaning: 'Every step; one may come in the middle of another' },
  optional: { title: 'Optional', meaning: 'Done only by those who gain by it' },
  repeat: { title: 'Repeat', meaning: 'The same step, several times' },
};

export function titleOf(node: ActivityNode, scenario: Scenario): string {
  if (node.kind === 'task') return nameIn(scenario.tasks, node.task);
  return node.kind === 'use' ? nameIn(scenario.activities, node.activity) : PARENT_WORDS[parentKindOf(node)].title;
}

export function timesInWords({ min, max }: RepeatNode): string {
  if (min === max) return max === 1 ? 'once' : `${max} times`;
  return min === 0 ? `up to ${max} times` : `${min} to ${max} times`;
}

export function placeInWords(at: PlaceRef, scenario: Scenario): string {
  return 'own' in at ? `their own ${at.own}` : nameIn(scenario.places, at.place);
}

const windowInWords = ([from, to]: Window): string => (from === to ? `at ${from}` : `between ${from} and ${to}`);

/** "Buy bread" goes into a sentence as "buy bread"; "ATM" stays as it is. */
const inSentence = (name: string): string => name.replace(/^\p{Lu}(?=\p{Ll}|\s)/u, (first) => first.toLowerCase());

const isCompound = (node: ActivityNode): boolean =>
  childrenOf(node).length > 1 || (node.kind !== 'repeat' && childrenOf(node).some(isCompound));

function parentInWords(node: ParentNode, scenario: Scenario): string {
  const steps = node.children.map((child) => {
    const words = phraseOf(child, scenario);
    const needsBrackets = isCompound(child) && (node.children.length > 1 || node.kind === 'repeat');
    return needsBrackets ? `(${words})` : words;
  });
  if (steps.length === 0) return '…';
  if (node.kind === 'repeat')
    return parentKindOf(node) === 'optional' ? `perhaps ${steps[0]}` : `${steps[0]} ${timesInWords(node)}`;
  if (steps.length === 1) return steps[0];
  if (node.kind === 'sequence') return steps.join(', then ');
  if (node.kind === 'either') return `either ${listInWords(steps, 'or')}`;
  return `${listInWords(steps)}, ${node.kind === 'anyOrder' ? 'in any order' : 'mixed together'}`;
}

function phraseOf(node: ActivityNode, scenario: Scenario): string {
  const when = node.window ? ` ${windowInWords(node.window)}` : '';
  if (isParent(node)) return `${parentInWords(node, scenario)}${when && `, starting${when}`}`;
  if (node.kind === 'use') return `do “${titleOf(node, scenario)}”${when}`;
  const where = node.at ? ` at ${placeInWords(node.at, scenario)}` : '';
  return `${inSentence(titleOf(node, scenario))}${where}${when}`;
}

export function sentenceOf(root: ActivityNode, scenario: Scenario): string {
  return `${phraseOf(root, scenario).replace(/\p{L}/u, capitalised)}.`;
}
