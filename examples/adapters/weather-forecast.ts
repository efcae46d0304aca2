// A forecast service's answer: values deep in the first element of a list, and a nested list.
import { map } from 'fieldwright';

interface Alert {
  code: string;
  severity: 'minor' | 'severe';
  notice: { headline: string; advice: string };
}

export interface Source {
  station: string;
  timezone: string;
  issued: number;
  elevation?: number;
  days: {
    date: string;
    sky: 'clear' | 'cloudy' | 'rain' | 'snow';
    outlook: { confidence: number; summary: string | null; alerts?: Alert[] };
  }[];
  wind?: {
    speed_kmh: number;
    gust_kmh: number;
    compass_point: string;
    sensor?: { height?: number };
  };
}

export const samples: Source[] = [
  {
    station: 'north-pier',
    timezone: 'Europe/Oslo',
    issued: 1730000000,
    elevation: 4,
    days: [
      {
        date: '2024-10-27',
        sky: 'rain',
        outlook: {
          confidence: 0.8,
          summary: 'Showers from noon.',
          alerts: [
            {
              code: 'W12',
              severity: 'severe',
              notice: { headline: 'Gale', advice: 'Secure small boats.' },
            },
          ],
        },
      },
    ],
    wind: { speed_kmh: 52, gust_kmh: 80, compass_point: 'SW', sensor: { height: 10 } },
  },
  {
    station: 'high-moor',
    timezone: 'Europe/London',
    issued: 1730003600,
    days: [{ date: '2024-10-27', sky: 'clear', outlook: { confidence: 0.4, summary: null } }],
  },
];

const toAlert = (alert: Alert) => ({
  code: alert.code,
  headline: alert.notice.headline,
  advice: alert.notice.advice,
});

export const byHand = (source: Source) => ({
  station: source.station,
  timezone: source.timezone,
  sky: source.days[0]?.sky,
  summary: source.days[0]?.outlook.summary ?? '',
  alerts: source.days[0]?.outlook.alerts?.map(toAlert) ?? [],
  wind: source.wind && {
    compassPoint: source.wind.compass_point,
    speed: source.wind.speed_kmh,
    gust: source.wind.gust_kmh,
  },
  units: 'metric',
});

// biome-ignore format: one field to a line
export const chain = map<Source>()
  .pick('station', 'timezone', { sky: 'days.0.sky' })
  .pick({ summary: 'days.0.outlook.summary' }).default('')
  .pick({ alerts: 'days.0.outlook.alerts' }).default([]).fields((alert) => alert.pick('code', { headline: 'notice.headline', advice: 'notice.advice' }))
  .field('wind').fields((wind) => wind.pick('compass_point', { speed: 'speed_kmh', gust: 'gust_kmh' }))
  .extend(() => ({ units: 'metric' }))
  .format('camelCase')
  .build();
