import { afterEach, describe, expect, it, vi } from 'vitest';
import { clockOf } from '../common/clock.ts';
import { hoursFault, openSpans } from './hours.ts';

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

  it('says where unreadable hours go wrong', () => {
    expect(hoursFault('Mo-Fr 09:00-18:00 whenever')).toMatch(/cannot be read after "Mo-Fr 09:00-18:00/);
    expect(hoursFault('24/7')).toBeUndefined();
  });
});
