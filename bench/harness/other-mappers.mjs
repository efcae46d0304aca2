import { do_not_optimize } from 'mitata';
import { payloads, pullRequests, repeat, repositories, senders } from './data.mjs';
import { map, useTransform } from './library.mjs';

/**
 * An app has many mappers, and they share the library's code. Running these first stops V8 from
 * specialising that code for the one mapper that is measured.
 */
export function runOtherMappers() {
  const uses = [
    [senders, map().pick('type', 'url').field('node_id').rename('ref.node')],
    [senders, map().all().omit('gravatar_id').format('PascalCase')],
    [repositories, map().pick('name', 'owner.login').field('description').default('none')],
    [repositories, map().field('owner').omit('url').merge().field('forks').map(String)],
    [
      repositories,
      map()
        .compute('popular', (repository) => repository.watchers > 1)
        .group('links', (links) => links.pick('git_url', 'ssh_url'))
        .format('kebab-case'),
    ],
    [
      pullRequests,
      map()
        .field('assignees')
        .filter((user) => user.type === 'User')
        .fields((user) => user.pick('id', 'login'))
        .field('_links.*.href'),
    ],
    [payloads, map().pick('action', 'sender').path('org', 'organization.id').format('camelCase')],
  ];
  for (const [items, chain] of uses) {
    const rows = repeat(items, 3000);
    do_not_optimize(rows.map(chain.build()));
    do_not_optimize(rows.map(chain.build({ jit: false })));
    for (const item of items) {
      do_not_optimize(useTransform(item, chain.toFields(), chain.toOptions()).value);
    }
  }
}
