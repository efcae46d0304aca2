// A podcast host's episode: one built mapper serves an object and a list.
import { map } from 'fieldwright';

interface Audio {
  id: number;
  href: string;
  displayName: string | null;
  seconds: number;
  bytes: number;
  codec: string;
}

export interface Source {
  id: number;
  guid: string;
  title: string;
  slug: string;
  teaser: string | null;
  notes: string;
  language: string;
  explicit: boolean | null;
  recordedAt: string;
  editedAt: string;
  airedAt: string | null;
  master?: Audio | null;
  clips?: Audio[] | null;
  show?: { id: number; name: string; feed: string } | null;
  sharing?: { id: number; headline: string | null } | null;
}

export const samples: Source[] = [
  {
    id: 31,
    guid: 'ep-31',
    title: 'Night trains',
    slug: 'night-trains',
    teaser: 'Asleep across borders.',
    notes: 'Routes and fares.',
    language: 'en',
    explicit: true,
    recordedAt: '2024-04-08T18:00:00.000Z',
    editedAt: '2024-04-10T12:00:00.000Z',
    airedAt: '2024-04-11T05:00:00.000Z',
    master: {
      id: 90,
      href: '/audio/31.mp3',
      displayName: 'Full episode',
      seconds: 2710,
      bytes: 43360000,
      codec: 'mp3',
    },
    clips: [
      {
        id: 91,
        href: '/audio/31-a.mp3',
        displayName: 'The dining car',
        seconds: 95,
        bytes: 1520000,
        codec: 'mp3',
      },
    ],
    show: { id: 3, name: 'Slow travel', feed: '/feeds/slow-travel' },
    sharing: { id: 8, headline: 'Why night trains are back' },
  },
  {
    id: 32,
    guid: 'ep-32',
    title: 'Untitled',
    slug: 'untitled',
    teaser: null,
    notes: '',
    language: 'en',
    explicit: null,
    recordedAt: '2024-04-15T18:00:00.000Z',
    editedAt: '2024-04-15T19:00:00.000Z',
    airedAt: null,
    master: null,
    sharing: null,
  },
];

const toTrack = ({ displayName, ...audio }: Audio) => ({ ...audio, label: displayName ?? '' });

export const byHand = (source: Source) => ({
  title: source.title,
  slug: source.slug,
  teaser: source.teaser,
  notes: source.notes,
  language: source.language,
  editedAt: source.editedAt,
  airedAt: source.airedAt,
  id: source.guid,
  master: source.master ? toTrack(source.master) : null,
  clips: (source.clips ?? []).map(toTrack),
  ...(source.show && { show: { name: source.show.name, feed: source.show.feed } }),
  explicit: source.explicit ?? false,
  headline: source.sharing?.headline ?? source.title,
});

const track = map<Audio>().all().pick({ label: 'displayName' }).default('').build();

// biome-ignore format: one field to a line
export const chain = map<Source>()
  .pick('title', 'slug', 'teaser', 'notes', 'language', 'editedAt', 'airedAt', { id: 'guid' })
  .field('master').fields(track).default(null)
  .field('clips').fields(track).default([])
  .pick('show.name', 'show.feed')
  .extend((episode) => ({ explicit: episode.explicit ?? false, headline: episode.sharing?.headline ?? episode.title }))
  .build();
