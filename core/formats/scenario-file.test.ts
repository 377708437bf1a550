import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { InputError } from '../common/input-error.ts';
import { checkScenario, refuseErrors } from '../scenario/checks/index.ts';
import { street } from '../scenario/testing/street.ts';
import { diffableJson } from './json.ts';
import { scenarioFromBytes, scenarioText } from './scenario-file.ts';

const read = (text) => scenarioFromBytes(Buffer.from(text));

function faultAfter(change) {
  const scenario = street();
  change(scenario);
  try {
    refuseErrors(read(JSON.stringify(scenario)));
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

describe('a scenario file', () => {
  it.each([
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16le', false],
    ['utf-16be', true],
    ['utf-16be', false],
    ['windows-1252', false],
  ])('reads the same in %s, mark %s, with any line ends', (encoding, addBOM) => {
    const scenario = { ...street(), name: '“Café” €' };
    for (const lineEnd of ['\n', '\r\n', '\r']) {
      expect(
        scenarioFromBytes(iconv.encode(scenarioText(scenario).replaceAll('\n', lineEnd), encoding, { addBOM })),
      ).toEqual(scenario);
    }
  });

  it('keeps fields that it does not know, where they were', () => {
    const scenario = { later: { a: [1] }, ...street() };
    scenario.places[0].awning = 'red';
    scenario.activities[0].root.children[0].mood = { good: true };
    const text = scenarioText(scenario);
    expect(read(text)).toEqual(scenario);
    expect(scenarioText(read(text))).toBe(text);
  });

  it('changes by one line when a place moves', () => {
    const moved = street();
    moved.places[1].at = [31, 7];
    const before = new Set(scenarioText(street()).split('\n'));
    expect(
      scenarioText(moved)
        .split('\n')
        .filter((line) => !before.has(line)),
    ).toHaveLength(1);
  });

  it('writes any JSON so that it reads back', () =>
    fc.assert(
      fc.property(fc.jsonValue(), (value) => JSON.stringify(JSON.parse(diffableJson(value))) === JSON.stringify(value)),
      { seed: 3 },
    ));

  it.each([
    [(s) => (s.footfall = 2), 'footfall: format version 2 is newer'],
    [(s) => delete s.day, 'day: is missing'],
    [(s) => (s.day.date = '2026-02-30'), 'day.date: "2026-02-30" is not a date'],
    [(s) => (s.day.end = '15:00'), 'day.end: The day ends at 15:00, before it starts'],
    [(s) => (s.places[1].at = [1]), 'places[1].at: expected a point'],
    [(s) => (s.places[1].at = [1e12, 0]), 'places[1].at[0]: a coordinate is past the limit'],
    [(s) => (s.places[1].capacity = '3'), 'places[1].capacity: expected a number, found "3"'],
    [(s) => (s.places[1].floor = 'roof'), 'places[1].floor: Place "Café Größe": there is no floor "roof"'],
    [
      (s) => (s.places[1].hours = 'whenever'),
      'places[1].hours: Place "Café Größe": the opening hours "whenever" cannot be read',
    ],
    [(s) => s.places.push(s.places[0]), 'places[3].id: Place "office": its id "office" is used twice'],
    [
      (s) =>
        (s.tasks[0].duration = [
          ['16:00', 600],
          ['16:05', 10],
        ]),
      'tasks[0].duration[1]: Task "buy-bread": duration falls faster',
    ],
    [(s) => (s.activities[0].root.kind = 'loop'), 'activities[0].root.kind: expected a node whose kind'],
    [
      (s) => (s.activities[0].root.children[0].task = 'swim'),
      'root.children[0].task: Activity "way-home": there is no task "swim"',
    ],
    [(s) => s.activities[0].root.children.push({ kind: 'use', activity: 'way-home' }), 'uses itself'],
    [(s) => (s.archetypes[0].paces[0].speed = { uniform: [0, 1] }), 'paces[0].speed must be above 0'],
    [(s) => (s.archetypes[0].waitCost = { normal: [1, 'wide'] }), 'waitCost.normal[1]: expected a number'],
    [(s) => (s.archetypes[0].waitCost = { poisson: 3 }), 'waitCost: expected a number, or an object with'],
    [(s) => delete s.archetypes[0].own, 'need their own "home"'],
    [(s) => (s.populations[0].leave = '12:75'), 'populations[0].leave: "12:75" is not a clock time'],
    [(s) => (s.populations[0].leave = { uniform: ['16:00', '4pm'] }), 'leave.uniform[1]: "4pm" is not a clock time'],
    [(s) => (s.populations[0].count = 1e9), 'passes the limit of 1000000 people'],
  ])('is refused by field and cause (%#)', (change, message) => {
    expect(faultAfter(change)).toContain(message);
  });

  it('says where JSON breaks, and refuses deep nesting before parsing it', () => {
    expect(() => read('{\n  "footfall": 1,\n  "name": nope\n}')).toThrow(/line 3, column 11: not valid JSON/);
    expect(() => read(scenarioText(street()).slice(0, 200))).toThrow(/ends too early/);
    expect(() => read('['.repeat(100_000))).toThrow(/nested deeper than the limit/);
  });

  it('gives problems or a named error, whatever is put in place of a value', () => {
    const text = JSON.stringify(street());
    const values = [...text.matchAll(/(?<=[:[,])("[^"]*"|[\d.]+)(?=[,\]}])/g)];
    const stranger = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom('__proto__', 'constructor', -1, 0, 1e300));
    return fc.assert(
      fc.property(fc.constantFrom(...values), stranger, ({ 0: old, index }, value) => {
        try {
          return Array.isArray(
            checkScenario(read(text.slice(0, index) + JSON.stringify(value) + text.slice(index + old.length))),
          );
        } catch (error) {
          return error instanceof InputError;
        }
      }),
      { seed: 4, numRuns: 500 },
    );
  });
});
