// A catalogue's record: deep paths, a collected list, and a few plain expressions.
import { map } from 'fieldwright';

type Lines = { value: string; lang: string | null }[];

export interface Source {
  kind: 'record';
  id: string;
  permalink: string;
  withdrawn: boolean;
  entered_on: string;
  revised_on: string;
  jacket: { scan?: { href: string }; vendor?: { href: string; licence: string } } | null;
  metadata: {
    Title: { lines: Lines };
    Abstract?: { lines: Lines };
    Shelf: { location: { label: string; floor: number } | null };
    Subjects: { terms: { uri: string; label: string }[] };
    Loan: { period: { until: string; renewed: string | null } | null };
    Reference: { only: boolean };
  };
}

export const samples: Source[] = [
  {
    kind: 'record',
    id: 'b1002',
    permalink: 'https://example.com/b1002',
    withdrawn: false,
    entered_on: '2019-02-11',
    revised_on: '2024-05-20',
    jacket: { scan: { href: 'https://example.com/b1002.jpg' } },
    metadata: {
      Title: {
        lines: [
          { value: 'Tides', lang: 'en' },
          { value: 'a field guide', lang: null },
        ],
      },
      Abstract: { lines: [{ value: 'How the sea moves.', lang: 'en' }] },
      Shelf: { location: { label: 'Science', floor: 2 } },
      Subjects: {
        terms: [
          { uri: 's:1', label: 'oceans' },
          { uri: 's:2', label: 'moon' },
        ],
      },
      Loan: { period: { until: '2024-06-17', renewed: '2024-05-20' } },
      Reference: { only: false },
    },
  },
  {
    kind: 'record',
    id: 'b1003',
    permalink: 'https://example.com/b1003',
    withdrawn: true,
    entered_on: '2020-09-01',
    revised_on: '2020-09-01',
    jacket: null,
    metadata: {
      Title: { lines: [] },
      Shelf: { location: null },
      Subjects: { terms: [] },
      Loan: { period: null },
      Reference: { only: true },
    },
  },
];

const joined = (lines: Lines) => lines.map((line) => line.value).join(': ');

export const byHand = (source: Source) => ({
  id: source.id,
  permalink: source.permalink,
  withdrawn: source.withdrawn,
  subjects: source.metadata.Subjects.terms.map((term) => term.label),
  referenceOnly: source.metadata.Reference.only,
  dueBack: source.metadata.Loan.period?.until,
  revisedOn: source.revised_on,
  title: joined(source.metadata.Title.lines),
  abstract: joined(source.metadata.Abstract?.lines ?? []),
  shelf: source.metadata.Shelf.location?.label ?? 'Store',
  jacketUrl: source.jacket?.scan?.href ?? source.jacket?.vendor?.href ?? null,
});

// biome-ignore format: one field to a line
export const chain = map<Source>()
  .pick('id', 'permalink', 'withdrawn', {
    subjects: 'metadata.Subjects.terms.*.label',
    referenceOnly: 'metadata.Reference.only',
    dueBack: 'metadata.Loan.period.until',
    revisedOn: 'revised_on',
  })
  .extend(({ metadata, jacket }) => ({
    title: joined(metadata.Title.lines),
    abstract: joined(metadata.Abstract?.lines ?? []),
    shelf: metadata.Shelf.location?.label ?? 'Store',
    jacketUrl: jacket?.scan?.href ?? jacket?.vendor?.href ?? null,
  }))
  .build();
