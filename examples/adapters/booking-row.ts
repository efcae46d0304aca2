// A database row with an outer join: a scope, numbers that come as text, and the root in a callback.
import { map } from 'fieldwright';

export interface Source {
  booking: {
    id: number;
    reference: string;
    remarks: string | null;
    state: 'held' | 'paid' | 'cancelled';
    adults: number;
    children: number;
    hotel_id: number;
    guest_id: number;
    deposit_amount: string | null;
    night_count: string;
    arrives_at: Date;
    leaves_at: Date;
    paid_at: Date | null;
    purged_at: Date | null;
    room_id: number | null;
    room_label: string | null;
    room_floor: number | null;
  };
  signedInGuest: number;
}

export const samples: Source[] = [
  {
    signedInGuest: 40,
    booking: {
      id: 1,
      reference: 'KX81',
      remarks: 'Late arrival',
      state: 'paid',
      adults: 2,
      children: 1,
      hotel_id: 6,
      guest_id: 40,
      deposit_amount: '120.00',
      night_count: '3',
      arrives_at: new Date('2024-09-06T14:00:00Z'),
      leaves_at: new Date('2024-09-09T10:00:00Z'),
      paid_at: new Date('2024-08-01T09:30:00Z'),
      purged_at: new Date('2025-09-09T00:00:00Z'),
      room_id: 214,
      room_label: 'Garden suite',
      room_floor: 2,
    },
  },
  {
    signedInGuest: 40,
    booking: {
      id: 2,
      reference: 'KX82',
      remarks: null,
      state: 'held',
      adults: 1,
      children: 0,
      hotel_id: 6,
      guest_id: 41,
      deposit_amount: null,
      night_count: '1',
      arrives_at: new Date('2024-10-01T14:00:00Z'),
      leaves_at: new Date('2024-10-02T10:00:00Z'),
      paid_at: null,
      purged_at: null,
      room_id: null,
      room_label: null,
      room_floor: null,
    },
  },
];

export const byHand = ({ booking, signedInGuest }: Source) => ({
  id: booking.id,
  reference: booking.reference,
  state: booking.state,
  adults: booking.adults,
  children: booking.children,
  hotelId: booking.hotel_id,
  arrivesAt: booking.arrives_at,
  leavesAt: booking.leaves_at,
  paidAt: booking.paid_at,
  nightCount: Number(booking.night_count),
  depositAmount: booking.deposit_amount === null ? null : Number(booking.deposit_amount),
  remarks: booking.remarks ?? undefined,
  room:
    booking.room_id === null
      ? null
      : { id: booking.room_id, label: booking.room_label, floor: booking.room_floor },
  isMine: booking.guest_id === signedInGuest,
});

// biome-ignore format: one field to a line
export const chain = map<Source>()
  .scope('booking')
  .pick('id', 'reference', 'state', 'adults', 'children', 'hotel_id', 'arrives_at', 'leaves_at', 'paid_at')
  .pick('night_count', 'deposit_amount').mapPresent(Number)
  .extend((booking, { root }) => ({
    remarks: booking.remarks ?? undefined,
    room: booking.room_id === null ? null : { id: booking.room_id, label: booking.room_label, floor: booking.room_floor },
    isMine: booking.guest_id === root.signedInGuest,
  }))
  .format('camelCase')
  .build();
