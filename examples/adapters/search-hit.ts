// A search engine's hit: the stored document is merged in, and a tuple gets names.
import { map } from 'fieldwright';

export interface Source {
  index: string;
  ref: string | number;
  matched?: string[];
  ranking: { mode: 'distance'; sort: [number, number] };
  document: { title: string; brand: string; colour?: string; image?: string; inStock?: boolean };
}

export const samples: Source[] = [
  {
    index: 'products',
    ref: 8841,
    matched: ['title', 'brand'],
    ranking: { mode: 'distance', sort: [7.25, 1200] },
    document: {
      title: 'Trail lantern',
      brand: 'Northlight',
      colour: 'green',
      image: 'https://example.com/lantern.jpg',
      inStock: true,
    },
  },
  {
    index: 'products',
    ref: 'sku-19',
    ranking: { mode: 'distance', sort: [0, 45] },
    document: { title: 'Tent pegs', brand: 'Holdfast' },
  },
];

export const byHand = (source: Source) => ({
  ...source.document,
  ref: String(source.ref),
  matched: source.matched,
  rank: { score: source.ranking.sort[0], metres: source.ranking.sort[1] },
});

// biome-ignore format: one field to a line
export const chain = map<Source>()
  .field('document').merge()
  .field('ref').map(String)
  .pick('matched', { rank: { score: 'ranking.sort.0', metres: 'ranking.sort.1' } })
  .build();
