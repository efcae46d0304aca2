// All that generated code may call. It takes plain data, and knows nothing of plans, so that a
// mapper compiled at build time ships with no more than the parts that it uses.
export { checkDepth } from '../support/depth.js';
export { arrayLike, isArray, isObject, readKey } from '../support/objects.js';
export { unwrap } from '../support/ref.js';
export { defaultOf, respell } from './copy.js';
export { copyAll, passOpaque } from './copy-all.js';
export { withoutNulls } from './drop-nulls.js';
export { fail, failCall } from './failure.js';
export { mapItems } from './items.js';
export { locate } from './locate.js';
export { markMerged, markSpelled } from './marks.js';
export { eachMatch, trimmed } from './matches.js';
export { extension, hasKeys, merge, mergeLiteral } from './merge.js';
export { Omissions } from './omissions.js';
export { omitFromEach } from './omit.js';
export { asPlain, isOpaque, valuesOf } from './records.js';
export { missingValue } from './required.js';
export { followInnerRows, followRows } from './rows.js';
export { withhold, withSecrets } from './secrets.js';
export { caseOf, unknownTag } from './tags.js';
export { putNamed } from './write.js';
