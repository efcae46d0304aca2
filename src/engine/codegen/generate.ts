import { fail } from '../failure.js';
import { shapeCode } from '../jit.js';
import type { List, Plan } from '../plan.js';
import { listCode } from './list.js';
import { nestingCode } from './nesting.js';
import { IS_OBJECT, refer } from './source.js';

/** A function for one list, which `fill` calls in place of its own loop. */
export const listFunction = (list: List): string =>
  `(f){let o,c=f.current;${listCode(list)}return o}`;

/**
 * A function for a whole call. It hands a missing model or a ref to `otherwise`.
 *
 * `Object(x)` is `x`. But V8 leaves out a call that has never run, and without that branch it need
 * not make the empty context either.
 */
export const mapperFunction = ({ top, options }: Plan, otherwise: unknown): string =>
  `(v,x){if(!${IS_OBJECT}||"__v_isRef"in v)return ${refer(otherwise)}(v,x);const f={run:{options:${refer(options)},context:typeof x=="object"&&x?Object(x):${options.context ? refer(options.context) : '{}'},shapeCode:${refer(shapeCode)}},depth:0};try{let p;${nestingCode(top, 'void 0', 'void 0')}}catch(e){v=${refer(fail)}(e,void 0,f.run)}return v}`;
