// A help desk's ticket: many moves, one nested shape in three places, dates and a format.
import { map } from 'fieldwright';

interface Person {
  id: number;
  email: string;
  name: string;
  role: string;
  photo_url: string | null;
}

export interface Source {
  id: number;
  ticket_no: number;
  brand_id: number;
  subject: string;
  body: string | null;
  priority: 'low' | 'normal' | 'high' | 'urgent';
  spam: boolean;
  tags: string[];
  reply_count: number;
  inbound_channel: string;
  queue_name: string;
  locale: string;
  portal_link: string;
  requester: Person;
  agent: Person | null;
  followers: Person[];
  satisfaction?: { id: number; score: string } | null;
  opened_at: string;
  solved_at: string | null;
}

const person = (id: number, role: string, photo_url: string | null): Person => ({
  id,
  email: `person${id}@example.com`,
  name: `Person ${id}`,
  role,
  photo_url,
});

export const samples: Source[] = [
  {
    id: 5001,
    ticket_no: 311,
    brand_id: 2,
    subject: 'Invoice is missing',
    body: 'Nothing came for May.',
    priority: 'high',
    spam: false,
    tags: ['billing'],
    reply_count: 4,
    inbound_channel: 'email',
    queue_name: 'accounts',
    locale: 'en',
    portal_link: 'https://example.com/t/311',
    requester: person(1, 'customer', 'https://example.com/p1.png'),
    agent: person(2, 'agent', 'https://example.com/p2.png'),
    followers: [person(3, 'admin', 'https://example.com/p3.png')],
    satisfaction: { id: 70, score: 'good' },
    opened_at: '2024-06-03T07:15:00Z',
    solved_at: '2024-06-04T11:40:00Z',
  },
  {
    id: 5002,
    ticket_no: 312,
    brand_id: 2,
    subject: 'Call me back',
    body: null,
    priority: 'low',
    spam: true,
    tags: [],
    reply_count: 0,
    inbound_channel: 'phone',
    queue_name: 'general',
    locale: 'de',
    portal_link: 'https://example.com/t/312',
    requester: person(4, 'customer', null),
    agent: null,
    followers: [],
    opened_at: '2024-06-05T16:00:00Z',
    solved_at: null,
  },
];

const HOURS_TO_ANSWER = { low: 72, normal: 24, high: 8, urgent: 1 };

const toPerson = (who: Person) => ({
  id: who.id,
  email: who.email,
  name: who.name,
  photoUrl: who.photo_url,
});

export const byHand = (source: Source) => ({
  id: source.id,
  subject: source.subject,
  spam: source.spam,
  tags: source.tags,
  inboundChannel: source.inbound_channel,
  queueName: source.queue_name,
  number: source.ticket_no,
  link: source.portal_link,
  rating: source.satisfaction?.score,
  body: source.body ?? '',
  hoursToAnswer: HOURS_TO_ANSWER[source.priority],
  requester: toPerson(source.requester),
  agent: source.agent ? toPerson(source.agent) : null,
  followers: source.followers.map(toPerson),
  openedAt: new Date(source.opened_at),
  solvedAt: source.solved_at ? new Date(source.solved_at) : null,
});

// biome-ignore format: one field to a line
export const chain = map<Source>()
  .pick('id', 'subject', 'spam', 'tags', 'inbound_channel', 'queue_name', { number: 'ticket_no', link: 'portal_link', rating: 'satisfaction.score' })
  .field('body').default('')
  .pick({ hoursToAnswer: 'priority' }).map((priority) => HOURS_TO_ANSWER[priority])
  .pick('requester', 'agent', 'followers').fields((who) => who.pick('id', 'email', 'name', 'photo_url'))
  .pick('opened_at', 'solved_at').mapPresent((at) => new Date(at))
  .format('camelCase')
  .build();
