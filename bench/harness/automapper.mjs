import { createMap, createMapper, forMember, mapFrom } from '@automapper/core';
import { PojosMetadataMap, pojos } from '@automapper/pojos';

/** An AutoMapper mapper from `Source` to `Result`: `copied` keys by type, the rest by function. */
export function createAutoMapper(copied, computed) {
  PojosMetadataMap.create('Source', copied);
  PojosMetadataMap.create('Result', copied);
  const mapper = createMapper({ strategyInitializer: pojos() });
  const members = Object.entries(computed).map(([key, read]) =>
    forMember((result) => result[key], mapFrom(read)),
  );
  createMap(mapper, 'Source', 'Result', ...members);
  return mapper;
}
