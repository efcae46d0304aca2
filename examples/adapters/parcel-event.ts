// A carrier's tracking event: a tagged union, told apart by an ordinary `switch`.
import { map } from 'fieldwright';

interface Header {
  id: string;
  scanned_at: string;
  carrier_code: string;
  schema: string;
  resent?: number;
}

interface Parcel {
  tracking_no: string;
  depot: string;
}

export type Source = Header &
  (
    | { event: 'parcel.collected'; parcel: Parcel & { driver_note?: string } }
    | {
        event: 'parcel.delayed';
        parcel: Parcel & { delay: { cause: 'weather' | 'customs'; note: string | null } };
      }
    | {
        event: 'parcel.delivered';
        parcel: Parcel & { left_at: string; proof?: { photo: string; signed: boolean } };
      }
  );

export const samples: Source[] = [
  {
    id: 'scan-1',
    scanned_at: '2024-11-18T13:20:00Z',
    carrier_code: 'swift',
    schema: 'v3',
    resent: 1,
    event: 'parcel.delivered',
    parcel: {
      tracking_no: 'SW100',
      depot: 'east',
      left_at: 'porch',
      proof: { photo: 'https://example.com/sw100.jpg', signed: false },
    },
  },
  {
    id: 'scan-2',
    scanned_at: '2024-11-18T13:45:00Z',
    carrier_code: 'swift',
    schema: 'v3',
    event: 'parcel.delayed',
    parcel: { tracking_no: 'SW101', depot: 'port', delay: { cause: 'customs', note: null } },
  },
];

const toProgress = (scan: Source) => {
  switch (scan.event) {
    case 'parcel.collected':
      return { stage: 'collected' };
    case 'parcel.delayed':
      return {
        stage: 'delayed',
        atBorder: scan.parcel.delay.cause === 'customs',
        note: scan.parcel.delay.note ?? 'none',
      };
    case 'parcel.delivered':
      return { stage: 'delivered', leftAt: scan.parcel.left_at, photo: scan.parcel.proof?.photo };
  }
};

export const byHand = (source: Source) => ({
  id: source.id,
  carrier: source.carrier_code,
  trackingNo: source.parcel.tracking_no,
  scannedAt: new Date(source.scanned_at),
  ...toProgress(source),
});

// biome-ignore format: one field to a line
export const chain = map<Source>()
  .pick('id', { carrier: 'carrier_code', trackingNo: 'parcel.tracking_no' })
  .extend((scan) => ({ scannedAt: new Date(scan.scanned_at), ...toProgress(scan) }))
  .build();
