/** An activity in plain words. */

import { capitalised } from '../../common/words.ts';
import { nameIn } from '../names.ts';
import type {
  ActivityNode,
  GroupNode,
  PlaceRef,
  RepeatNode,
  Scenario,
  TaskNode,
  UseNode,
  Window,
} from '../scenario.ts';
import { callCaughtBy, catchingInWords } from '../vehicles/steps.ts';
import { windowEndInWords } from '../windows.ts';
import { isParent, type ParentKind, type ParentNode, parentKindOf } from './activity-tree.ts';

export const PARENT_WORDS: Record<ParentKind, { title: string; meaning: string }> = {
  sequence: { title: 'In this order', meaning: 'Every step, from first to last' },
  either: { title: 'One of', meaning: 'Each person picks the step that suits them best' },
  anyOrder: { title: 'In any order', meaning: 'Every step, each finished before the next begins' },
  interlace: { title: 'Mixed together', meaning: 'Every step; one may come in the middle of another' },
  optional: { title: 'Optional', meaning: 'Done by a percentage, or by those who gain by it' },
  repeat: { title: 'Repeat', meaning: 'The same step, several times' },
};

export function titleOf(node: ActivityNode, scenario: Scenario): string {
  const caught = callCaughtBy(node, scenario);
  if (caught) return catchingInWords(caught.place.vehicle, caught.call);
  if (node.kind === 'task') return nameIn(scenario.tasks, node.task);
  return node.kind === 'use' ? nameIn(scenario.activities, node.activity) : PARENT_WORDS[parentKindOf(node)].title;
}

export const chanceInWords = (chance: number): string => `${Number((100 * chance).toFixed(1))}% of people`;

export function timesInWords({ min, max }: RepeatNode): string {
  if (min === max) return max === 1 ? 'once' : `${max} times`;
  return min === 0 ? `up to ${max} times` : `${min} to ${max} times`;
}

export const ownInWords = (role: string): string => `their own ${role === 'work' ? 'workplace' : role}`;

export function placeInWords(at: PlaceRef, scenario: Scenario): string {
  return 'own' in at ? ownInWords(at.own) : nameIn(scenario.places, at.place);
}

function windowInWords(window: Window): string {
  const [from, to] = window.map(windowEndInWords);
  return from === to ? `at ${from}` : `between ${from} and ${to}`;
}

/** "Buy bread" goes into a sentence as "buy bread"; "ATM" stays as it is. */
export const inSentence = (name: string): string =>
  name.replace(/^\p{Lu}(?=\p{Ll}|\s)/u, (first) => first.toLowerCase());

/** What holds a phrase together. A looser joint goes round tighter ones, so brackets are seldom needed. */
const JOINT = { none: 0, words: 1, commas: 2, semicolons: 3 };

interface Phrase {
  text: string;
  joint: number;
}

const within = (joint: number, phrase: Phrase): string => (phrase.joint < joint ? phrase.text : `(${phrase.text})`);

function groupPhrase(kind: GroupNode['kind'], steps: Phrase[]): Phrase {
  const joint = steps.length === 2 && steps.every((step) => step.joint === JOINT.none) ? JOINT.words : JOINT.commas;
  const texts = steps.map((step) => within(joint, step));
  if (kind === 'sequence') return { joint, text: texts.join(joint === JOINT.words ? ' and then ' : ', then ') };
  if (kind === 'either') return { joint, text: `either ${texts.join(joint === JOINT.words ? ' or ' : ', or ')}` };
  const order = inSentence(PARENT_WORDS[kind].title);
  if (joint === JOINT.words) return { joint, text: `${texts.join(' and ')} ${order}` };
  return {
    joint: JOINT.semicolons,
    text: `${order}: ${steps.map((step) => within(JOINT.semicolons, step)).join('; ')}`,
  };
}

function parentPhrase(node: ParentNode, scenario: Scenario): Phrase {
  const steps = node.children.map((child) => phraseOf(child, scenario));
  if (steps.length === 0) return { text: '…', joint: JOINT.none };
  if (node.kind !== 'repeat') return steps.length === 1 ? steps[0] : groupPhrase(node.kind, steps);
  const step = within(JOINT.words, steps[0]);
  if (parentKindOf(node) === 'optional') return { text: node.min === 0 ? `perhaps ${step}` : step, joint: JOINT.none };
  return { text: `${step} ${timesInWords(node)}${node.distinct ? ' at different places' : ''}`, joint: JOINT.none };
}

function leafInWords(node: TaskNode | UseNode, scenario: Scenario): string {
  const title = titleOf(node, scenario);
  if (node.kind === 'use') return `do “${title}”`;
  const saysWhere = node.at && 'own' in node.at && title.toLowerCase().split(' ').includes(node.at.own);
  return inSentence(title) + (node.at && !saysWhere ? ` at ${placeInWords(node.at, scenario)}` : '');
}

function phraseOf(node: ActivityNode, scenario: Scenario): Phrase {
  const phrase = isParent(node)
    ? parentPhrase(node, scenario)
    : { text: leafInWords(node, scenario), joint: JOINT.none };
  const limits = [
    ...(node.window && !callCaughtBy(node, scenario)?.call ? [windowInWords(node.window)] : []),
    ...(node.chance === undefined ? [] : [`(${chanceInWords(node.chance)})`]),
  ];
  return limits.length > 0 ? { text: [within(JOINT.words, phrase), ...limits].join(' '), joint: JOINT.none } : phrase;
}

/** Long steps in order are a sentence each. */
export function sentenceOf(root: ActivityNode, scenario: Scenario): string {
  const steps =
    root.kind === 'sequence' && !root.window && root.chance === undefined
      ? root.children.map((child) => phraseOf(child, scenario))
      : [];
  const areLong = steps.some(({ joint }) => joint >= JOINT.commas);
  const text = areLong ? steps.map((step) => step.text).join('. Then ') : phraseOf(root, scenario).text;
  return `${text.replace(/\p{L}/u, capitalised)}.`;
}
