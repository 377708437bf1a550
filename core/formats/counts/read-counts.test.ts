import { describe, expect, it } from 'vitest';
import { emptyScenario } from '../../scenario/scenario.ts';
import { readCounts } from './read-counts.ts';
import { readSpan } from './spans.ts';

const town = emptyScenario();
town.map.origin = { longitude: 6, latitude: 50 };
const read = (...lines: string[]) => readCounts({ name: 'c.csv', bytes: Buffer.from(lines.join('\r\n')) }, town);

describe('a table of counts', () => {
  it.each([
    ['a row an hour', 'name,longitude,latitude,hour,count', 'A,6,50.001,7,1200', 'A,6,50.001,8,30'],
    ['a column an hour', 'Survey', 'Site;Lat;Lon;7-8;08:00–08:59;9am;Total', 'A;50,001;6,0;1.200;30;n/a;1230'],
    ['metres', 'name,x,y,time,count', 'A,0,111.229,07:00,1200', 'A,,,8 am,30', 'Total,0,111.229,,1230'],
    ['degrees as x and y, swapped', 'name,X,Y,hour,count', 'A,50.001,6,7,1200', 'A,50.001,6,8,30'],
    ['one cell of degrees', 'Sensor_Name,Location,7,8', 'A,"50.001, 6.0",1200,30'],
    ['directions', 'name,lon,lat,direction,7,8', 'A,6,50.001,N,1000,10', 'A,6,50.001,S,200,20'],
    ['parts of hours', 'name,lon,lat,7:00,7:30,8:00,8:30', 'A,6,50.001,500,700,15,'],
    [
      'dates',
      'name,lon,lat,date,7,8',
      'A,6,50.001,12/03/2026,1000,30',
      'A,6,50.001,13/03/2026,1400,',
      'A,6,50.001,14/03/2026,9,9',
    ],
    [
      'time stamps',
      'name,lon,lat,timestamp,count',
      'A,6,50.001,2026-03-10T07:00:00+01:00,1200',
      'A,6,50.001,2026-03-10 08:00,30',
    ],
  ])('reads %s', (_, ...lines) => {
    const [site, ...others] = read(...lines).sites;
    expect([site.name, site.hours.flat(), others]).toEqual(['A', [7, 1200, 8, 30], []]);
    expect(site.at.map(Math.round)).toEqual([0, 111]);
  });

  it.each([
    [/line 3.*also on line 2/, 'name,x,y,hour,count', 'A,0,0,7,1', 'A,0,0,7,2'],
    [/line 2.*0 or more/, 'name,x,y,hour,count', 'A,0,0,7,-1'],
    [/line 2.*not an hour or a part/, 'name,x,y,hour,count', 'A,0,0,7-10,1'],
    [/no column "count"/, 'name,x,y,hour', 'A,0,0,7'],
    [/day or the month first/, 'name,x,y,date,7', 'A,0,0,07/03/2026,1', 'A,0,0,10/03/2026,1'],
  ])('refuses with %s', (message, ...lines) => {
    expect(() => read(...lines)).toThrow(message);
  });

  it('warns if no day is like the scenario’s', () => {
    expect(read('name,x,y,day,7', 'A,0,0,Saturday,1').notes[0]).toMatch(/weekday, and none was counted/);
  });

  it('reads afternoons that are written once', () => {
    const hours = ['1-2pm', '11-12pm', '12-1pm', '12-1am', '23-24'].map((text) => readSpan(text).seconds / 3600);
    expect(hours).toEqual([13, 11, 12, 0, 23]);
  });
});
