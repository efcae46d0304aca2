import type { IContext } from '../../../types/field.js';
import { failCall } from '../failure.js';
import type { List, Plan } from '../plan.js';
import { listCode, MAX_ENTRIES } from './list.js';
import { nestingCode } from './nesting.js';
import { IS_OBJECT, link, refer } from './source.js';

export type Mapper = (model: unknown, context?: IContext) => unknown;

/** A function for one list, which `fill` calls in place of its own loop. */
export function generateList(list: List): List['code'] {
  if (list.entries.length > MAX_ENTRIES) return undefined;
  return link(() => `(f){let o,c=f.current;${listCode(list)}return o}`);
}

/** A function for a whole call. It hands a missing model or a ref to `otherwise`. */
export function generateMapper({ top, options }: Plan, otherwise: Mapper): Mapper {
  return link(
    () => `(v,x){if(!${IS_OBJECT}||v.__v_isRef===true)return ${refer(otherwise)}(v,x);
const f={run:{options:${refer(options)},context:typeof x=="object"&&x||${options.context ? refer(options.context) : '{}'},copies:undefined},depth:0};
try{let p;${nestingCode(top, 'undefined', 'undefined')}return v}catch(e){return ${refer(failCall)}(e,f.run)}}`,
  );
}
