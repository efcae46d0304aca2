// A message queue's batch: optional lists, a filter, and rows that are made of expressions.
import { map } from 'fieldwright';

export interface Source {
  QueueName: string;
  Region?: string;
  WaitSeconds: number;
  Received: number;
  ResumeToken?: string;
  Messages?: {
    Body: string;
    Attempts?: number;
    Receipt?: string;
    SentAt?: Date;
    GroupId?: string;
  }[];
  Failures?: { MessageId: string }[];
}

export const samples: Source[] = [
  {
    QueueName: 'thumbnails',
    Region: 'north-1',
    WaitSeconds: 20,
    Received: 3,
    ResumeToken: 'after-3',
    Failures: [{ MessageId: 'm-2' }],
    Messages: [
      {
        Body: 'ping:worker',
        Attempts: 1,
        Receipt: 'r-1',
        SentAt: new Date('2024-02-05T10:00:00Z'),
        GroupId: 'health',
      },
      {
        Body: 'resize:photo-77',
        Attempts: 2,
        Receipt: 'r-3',
        SentAt: new Date('2024-02-05T10:00:04Z'),
        GroupId: 'jobs',
      },
    ],
  },
  { QueueName: 'exports', WaitSeconds: 0, Received: 0 },
];

export const byHand = (source: Source) => ({
  queue: source.QueueName,
  ...(source.ResumeToken ? { resume: source.ResumeToken } : {}),
  failed: source.Failures?.map((failure) => failure.MessageId) ?? [],
  jobs: (source.Messages ?? [])
    .filter((message) => !message.Body.startsWith('ping:'))
    .map((message) => ({
      body: message.Body,
      attempts: message.Attempts ?? 0,
      receipt: message.Receipt,
      sentAt: message.SentAt?.toISOString(),
    })),
});

// biome-ignore format: one field to a line
export const chain = map<Source>()
  .pick({ queue: 'QueueName', resume: 'ResumeToken' })
  .pick({ failed: 'Failures.*.MessageId' }).default([])
  .pick({ jobs: 'Messages' }).default([]).filter((message) => !message.Body.startsWith('ping:'))
  .fields((job) => job.extend((message) => ({ body: message.Body, attempts: message.Attempts ?? 0, receipt: message.Receipt, sentAt: message.SentAt?.toISOString() })))
  .build();
