import { afterEach, describe, expect, it, vi } from 'vitest';
import { clockOf, secondsOf } from '../common/clock.ts';
import { hoursFault, isOpenAt, openSpans } from './hours.ts';

const spans = (text, date, country?) => openSpans(text, { date, country }).map((span) => span.map(clockOf).join('-'));

afterEach(() => vi.unstubAllEnvs());

describe('opening hours', () => {
  it('reads split days, into the next day', () => {
    expect(spans('Mo-Tu 07:00-13:00,15:30-19:00; We 08:00-09:00', '2026-03-10')).toEqual([
      '07:00-13:00',
      '15:30-19:00',
      '32:00-33:00',
    ]);
  });

  it('carries a night over from the day before', () => {
    expect(spans('Tu-Th 07:00-04:00; Fr-Su 09:00-17:00', '2026-03-11')).toEqual([
      '00:00-04:00',
      '07:00-28:00',
      '31:00-47:59:59',
    ]);
  });

  it.each(['Mo-Su 09:00-12:00; PH off', 'Mo-Su 09:00-12:00; Su,PH off', 'Mo-Su 09:00-12:00; PH Mo-Fr off'])(
    'closes "%s" on a holiday only if there is a country',
    (text) => {
      expect(spans(text, '2026-05-01', 'DE')).toEqual(['33:00-36:00']);
      expect(spans(text, '2026-05-01')).toEqual(['09:00-12:00', '33:00-36:00']);
      expect(spans(text, '2026-05-01', 'XX')).toEqual(['09:00-12:00', '33:00-36:00']);
    },
  );

  it('takes no day for a school holiday', () => {
    expect(spans('Mo-Fr 08:00-16:00; SH off', '2026-08-07', 'DE')).toEqual(['08:00-16:00']);
  });

  it.each([
    ['Europe/Berlin', '2026-03-29'],
    ['America/New_York', '2026-11-01'],
    ['Pacific/Kiritimati', '2026-03-15'],
  ])('gives the same in %s on %s', (zone, date) => {
    vi.stubEnv('TZ', zone);
    expect(new Date(2026, 0, 1).getTimezoneOffset()).not.toBe(0);
    expect(spans('Su 02:30-10:00', date)).toEqual(['02:30-10:00']);
  });

  it.each([
    ['Tu 09:00-12:00 || "by appointment"', ['09:00-12:00']],
    ['Tu 09:00-12:00; "by appointment; ring, please"', ['09:00-12:00']],
    ['Tu-We 09:00-12:00; We "by appointment"', ['09:00-12:00']],
    ['Tu 09:00-12:00 || unknown', ['09:00-12:00']],
    ['Tu 09:00-12:00 "ring", We 14:00-15:00', ['09:00-12:00', '38:00-39:00']],
    ['Tu open "ring"', ['00:00-24:00']],
    ['"by appointment"', []],
  ])('opens %s only at the times that it gives', (text, open) => {
    expect(spans(text, '2026-03-10')).toEqual(open);
  });

  // From almanacs, by the local clock.
  it.each([
    ['London', -0.13, 51.51, '2026-06-21', '04:43', '21:21'],
    ['London', -0.13, 51.51, '2026-12-21', '08:04', '15:53'],
    ['Sydney', 151.21, -33.87, '2026-12-21', '05:41', '20:05'],
  ])('follows the sun in %s (%d, %d) on %s', (_, longitude, latitude, date, ...times) => {
    const [span] = openSpans('sunrise-sunset', { date, origin: { longitude, latitude } });
    for (const end of [0, 1]) expect(Math.abs(span[end] - secondsOf(times[end]))).toBeLessThanOrEqual(180);
  });

  it('follows the midnight sun and the polar night', () => {
    const inTromso = (date) => openSpans('sunrise-sunset', { date, origin: { longitude: 18.96, latitude: 69.65 } });
    expect([isOpenAt(inTromso('2026-06-21'), 60), isOpenAt(inTromso('2026-12-21'), 11 * 3600)]).toEqual([true, false]);
  });

  it.each([
    ['nowhere', undefined, '2026-08-31', '2026-08-03'],
    ['Newcastle', { longitude: -1.61, latitude: 54.98 }, '2026-08-31', '2026-08-03'],
    ['Edinburgh', { longitude: -3.19, latitude: 55.95 }, '2026-08-03', '2026-08-31'],
    ['Belfast', { longitude: -5.93, latitude: 54.6 }, '2026-03-17', '2026-08-03'],
  ])("knows Britain's holidays in %s", (_, origin, holiday, workday) => {
    const atNoon = (date) => isOpenAt(openSpans('09:00-17:00; PH off', { date, country: 'GB', origin }), 12 * 3600);
    expect([atNoon(holiday), atNoon(workday)]).toEqual([false, true]);
  });

  it('says where unreadable hours go wrong', () => {
    expect(hoursFault('Mo-Fr 09:00-18:00 whenever')).toMatch(/cannot be read after "Mo-Fr 09:00-18:00/);
    expect(hoursFault('24/7')).toBeUndefined();
  });
});
