import { expectType } from 'tsd';
import * as booking from '../examples/adapters/booking-row.js';
import * as library from '../examples/adapters/library-record.js';
import * as parcel from '../examples/adapters/parcel-event.js';
import * as podcast from '../examples/adapters/podcast-episode.js';
import * as queue from '../examples/adapters/queue-batch.js';
import * as search from '../examples/adapters/search-hit.js';
import * as ticket from '../examples/adapters/support-ticket.js';
import * as weather from '../examples/adapters/weather-forecast.js';

declare function one<Source>(samples: Source[]): Source;

expectType<{
  id: number;
  reference: string;
  state: 'held' | 'paid' | 'cancelled';
  adults: number;
  children: number;
  hotelId: number;
  arrivesAt: Date;
  leavesAt: Date;
  paidAt: Date | null;
  nightCount: number;
  depositAmount: number | null;
  remarks?: string;
  room: { id: number; label: string | null; floor: number | null } | null;
  isMine: boolean;
}>(booking.chain(one(booking.samples)));

expectType<{
  id: string;
  permalink: string;
  withdrawn: boolean;
  subjects: string[];
  referenceOnly: boolean;
  dueBack?: string;
  revisedOn: string;
  title: string;
  abstract: string;
  shelf: string;
  jacketUrl: string | null;
}>(library.chain(one(library.samples)));

expectType<
  | {
      id: string;
      carrier: string;
      trackingNo: string;
      scannedAt: Date;
      stage: string;
      atBorder?: never;
      note?: never;
      leftAt?: never;
      photo?: never;
    }
  | {
      id: string;
      carrier: string;
      trackingNo: string;
      scannedAt: Date;
      stage: string;
      atBorder: boolean;
      note: string;
      leftAt?: never;
      photo?: never;
    }
  | {
      id: string;
      carrier: string;
      trackingNo: string;
      scannedAt: Date;
      stage: string;
      atBorder?: never;
      note?: never;
      leftAt: string;
      photo?: string;
    }
>(parcel.chain(one(parcel.samples)));

type Track = {
  id: number;
  href: string;
  seconds: number;
  bytes: number;
  codec: string;
  label: string;
};

expectType<{
  title: string;
  slug: string;
  teaser: string | null;
  notes: string;
  language: string;
  editedAt: string;
  airedAt: string | null;
  id: string;
  master: Track | null;
  clips: Track[];
  show?: { name: string; feed: string };
  explicit: boolean;
  headline: string;
}>(podcast.chain(one(podcast.samples)));

expectType<{
  queue: string;
  resume?: string;
  failed: string[];
  jobs: { body: string; attempts: number; receipt?: string; sentAt?: string }[];
}>(queue.chain(one(queue.samples)));

expectType<{
  title: string;
  brand: string;
  colour?: string;
  image?: string;
  inStock?: boolean;
  ref: string;
  matched?: string[];
  rank: { score: number; metres: number };
}>(search.chain(one(search.samples)));

type Person = { id: number; email: string; name: string; photoUrl: string | null };

expectType<{
  id: number;
  subject: string;
  spam: boolean;
  tags: string[];
  inboundChannel: string;
  queueName: string;
  number: number;
  link: string;
  rating?: string;
  body: string;
  hoursToAnswer: number;
  requester: Person;
  agent: Person | null;
  followers: Person[];
  openedAt: Date;
  solvedAt: Date | null;
}>(ticket.chain(one(ticket.samples)));

expectType<{
  station: string;
  timezone: string;
  sky?: 'clear' | 'cloudy' | 'rain' | 'snow';
  summary: string;
  alerts: { code: string; headline: string; advice: string }[];
  wind?: { compassPoint: string; speed: number; gust: number };
  units: 'metric';
}>(weather.chain(one(weather.samples)));
