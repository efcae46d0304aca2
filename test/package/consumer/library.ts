// A package that depends on fieldwright. Nothing is annotated, so each type must be nameable.
import { compile, fromSchema, map, useTransform } from 'fieldwright';
import {
  defaults,
  defaultsDeep,
  forEachRight,
  invert,
  invertBy,
  mapKeys,
  mapObject,
  mapObjectSkip,
  transform,
  withDefaults,
} from 'fieldwright/object';

export interface Pull {
  id: number;
  body: string | null;
  draft?: boolean;
  merged_at: string | null;
  user: { login: string; avatar_url: string };
  labels: { name: string; color: string }[];
}

export type Event =
  { action: 'opened'; title: string } | { action: 'closed'; reason: string | null };

interface Schema<Value> {
  '~standard': {
    version: 1;
    vendor: string;
    validate: (value: unknown) => { value: Value };
    types?: { input: Value; output: Value };
  };
}

declare const pull: Pull;
declare const userSchema: Schema<{ user_id: number; login: string }>;
declare const settings: { retries?: number; log?: { level?: string } };

export const started = map<Pull>();
export const closed = map<Pull>().pick('id', 'draft');
export const open = map<Pull>().pick('id').field('body');
export const nested = map<Pull>()
  .field('user')
  .rename('author')
  .fields((user) => user.pick('avatar_url'))
  .field('labels')
  .fields((label) => label.pick('name'))
  .field('merged_at')
  .mapPresent((text) => new Date(text))
  .format('camelCase');
export const rest = map<Pull>().all().omit('user', 'labels', 'merged_at');
export const matched = map<Event>().match('action', {
  opened: (event) => event.pick('title'),
  closed: (event) => event.field('reason').default('done'),
});
export const withContext = map<Pull, { locale: string }>().compute(
  'locale',
  (_, { context }) => context.locale,
);
export const checked = fromSchema(userSchema).pick('user_id').format('camelCase');
export const reversed = map<Pull>().field('user.login').rename('author').reverse();
export const withModel = map(pull).pick('id');

interface Tree {
  node_id: number;
  secret: string;
  parent_node: Tree | null;
  child_nodes: Tree[];
}

export const toTree = map<Tree>().all().format('camelCase').build();
export const toSafeTree = map<Tree>()
  .all()
  .omit('**.secret')
  .format('camelCase')
  .dropNulls()
  .build();

export const value = map([pull]).pick('id', 'user.login').value();
export const empty = closed.getEmpty();
export const toSummary = nested.build();
export const toUser = checked.build();
export const generic = <Row extends Pull>(rows: Row[]) => rows.map(closed.build());

export const toPage = <Item extends object>(page: { items: Item[]; next_page: number }) =>
  map(page).pick('items').field('next_page').rename('next').value();

export const compiled = compile<Pull, { id: number }>(['id']);
export const transformed = useTransform<Pull, { id: number }>(pull, ['id']);

export const inverted = invert({ open: 'o', closed: 'c' } as const);
export const grouped = invertBy({ a: 'x', b: 'x' } as const);
export const prefixed = mapKeys({ id: 1 }, (_, key) => `_${key}` as const);
export const skipped = mapObject({ id: 1 }, (key, id) => (id > 0 ? [key, id] : mapObjectSkip));
export const filled = defaults({} as { retries?: number }, { retries: 3 });
export const filledDeep = defaultsDeep(settings, { log: { level: 'info' } });
export const merged = withDefaults(settings, { retries: 3, log: { level: 'info' } });
export const keys = transform({ a: 1 }, (all, _, key) => all.push(key), [] as string[]);
export const visited = forEachRight([1, 2], () => {});

// In a generic function the result type is not yet worked out, so the declaration has to name it.
export const wrappers = {
  defaults: <T extends object>(object: T) => defaults(object, { page: 1 }),
  defaultsDeep: <T extends object>(object: T) => defaultsDeep(object, { page: 1 }),
  withDefaults: <T extends object>(object: T) => withDefaults(object, { page: 1 }),
  invert: <T extends Record<string, string>>(object: T) => invert(object),
  invertBy: <T extends Record<string, string>>(object: T) => invertBy(object),
  mapKeys: <T extends object>(object: T) => mapKeys(object, (_, key) => `_${key}`),
  mapObject: <T extends object>(object: T) => mapObject(object, (key, value) => [key, [value]]),
  transform: <T extends object>(object: T) => transform(object, () => {}),
  forEachRight: <T extends number[]>(items: T) => forEachRight(items, () => {}),
};
